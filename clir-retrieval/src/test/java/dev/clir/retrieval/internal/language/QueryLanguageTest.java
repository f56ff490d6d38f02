package dev.clir.retrieval.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QueryLanguageTest {
  /** A language whose word lists are missing fails here. */
  @ParameterizedTest
  @EnumSource
  void everyLanguageHasItsProfileAndData(Language language) {
    QueryLanguage profile = QueryLanguage.of(language);

    assertThat(profile.language()).isEqualTo(language);
    assertThat(profile.framingRows())
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.get(0)).isIn("start", "end");
              assertThat(row.get(1)).isIn("always", "named");
            });
    assertThat(profile.phraseWordRows())
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.get(0)).isIn("article", "link", "never"));
    assertThat(profile.usualWordLines().isEmpty()).isNotEqualTo(profile.isForeign());
  }
}
