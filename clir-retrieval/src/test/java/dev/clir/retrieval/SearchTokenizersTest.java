package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.TranslationTable;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTokenizersTest {
  @ParameterizedTest
  @CsvSource({
    "CHINESE, 頭髮和學生。, 头发 和 学生",
    "JAPANESE, 犬が走った。, 犬 が 走る た",
    "SPANISH, ¿Dos PERROS?, dos perros",
    "GERMAN, Die Brücken!, die brücken",
    "ENGLISH, Two Dogs., two dogs"
  })
  void givesTheWordsThatSearchLooksUp(Language language, String text, String words) {
    assertThat(String.join(" ", SearchTokenizers.of(language).tokenize(text))).isEqualTo(words);
  }

  @Test
  void poolsEnglishInflectionsUnderARealSpelling() throws IOException {
    try (ParallelCorpus corpus =
        SearchTokenizers.corpusReader(Language.CHINESE)
            .read(List.of("马", "馬", "马。"), List.of("Ponies", "the pony", "a pony."))) {
      assertThat(Model1.trainer().train(corpus).translations("马"))
          .map(TranslationTable.Translation::english)
          .containsExactly("pony", "the", "a");
    }
  }
}
