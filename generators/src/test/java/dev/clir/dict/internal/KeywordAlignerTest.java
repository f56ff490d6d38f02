package dev.clir.dict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.dict.internal.Annotations.Annotation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeywordAlignerTest {
  private static Annotation annotation(String name, String... keywords) {
    return new Annotation(name, List.of(keywords));
  }

  @Test
  void pairsNamesSharedKeywordsAndSynonyms() throws IOException {
    KeywordAligner aligner = new KeywordAligner(Language.FRENCH);
    aligner.add("1", annotation("bateau", "eau", "navire"), annotation("boat", "water"));
    aligner.add("2", annotation("poisson", "eau"), annotation("fish", "water"));
    aligner.add("3", annotation("taxi"), annotation("taxi"));

    Map<String, Map<String, Double>> rows = aligner.align();

    assertThat(rows).containsOnlyKeys("bateau", "poisson", "eau", "navire");
    assertThat(rows.get("poisson")).containsOnlyKeys("fish");
    assertThat(rows.get("eau")).containsOnlyKeys("water");
    assertThat(rows.get("navire")).containsKey("boat");
  }
}
