package dev.clir.retrieval.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QueryLanguageTest {
  /** A language whose word lists are missing fails here. */
  @ParameterizedTest
  @EnumSource(names = {"CHINESE", "JAPANESE", "SPANISH", "GERMAN", "ENGLISH"})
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

  /** Each kind of row is parsed when it is first used, so a malformed one fails here. */
  @ParameterizedTest
  @EnumSource(
      names = {"CHINESE", "JAPANESE", "SPANISH", "GERMAN", "ENGLISH"},
      mode = EnumSource.Mode.EXCLUDE)
  void everyGenericLanguageHasItsRows(Language language) {
    QueryLanguage profile = QueryLanguage.of(language);
    Token word = Segmenters.forLanguage(language).segment("Dundee").get(0);

    assertThat(profile.rarity()).isBetween(0.0, 5.0);
    assertThat(profile.exclusion().matcher("Dundee").find()).isFalse();
    assertThat(profile.cognateSpellings(word)).startsWith("dundee");
    assertThat(profile.framingRows())
        .allSatisfy(row -> assertThat(row.get(1)).isIn("always", "named"));
  }
}
