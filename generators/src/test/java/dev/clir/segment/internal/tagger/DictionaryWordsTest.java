package dev.clir.segment.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DictionaryWordsTest {
  @Test
  void glossesLoseTheirNotesAndParticles() throws IOException {
    String csv =
        """
        red,,"a ""warm"" colour, as of blood","a. 红色的, (旧时)赤色\\nn. 紅葡萄酒",,,,,500,600,,,
        Clyde,,,n. 克莱德（男子名）,,,,,0,0,,,
        """;
    Map<String, Integer> words =
        DictionaryWords.read(TextSource.of("ecdict.csv", csv), TextSource.of("names", "克雷\tCray"));
    assertThat(words.keySet().stream().filter(word -> word.length() > 1))
        .containsExactlyInAnyOrder("红色", "赤色", "红葡萄酒", "克莱德");
    assertThat(WordValues.nameLevel(words.get("克"))).isPositive();
    assertThat(WordValues.nameLevel(words.get("色"))).isZero();
  }

  @Test
  void onlyWellAttestedAffixesAreRejoined() {
    Map<String, Integer> attested = Map.of("电视台", 3, "历史上", 3, "节目部", 1);
    assertThat(TaggerModelGenerator.rejoin(List.of("历史", "上", "电视", "台", "节目", "部"), attested))
        .containsExactly("历史", "上", "电视台", "节目", "部");
  }
}
