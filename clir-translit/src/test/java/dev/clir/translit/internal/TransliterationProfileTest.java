package dev.clir.translit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.translit.NameModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TransliterationProfileTest {
  @ParameterizedTest
  @EnumSource
  void everyLanguageHasItsModelOrIsRefused(Language language) {
    try {
      TransliterationProfile.of(language);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageContaining("'" + language.code() + "' are not transliterated");
      return;
    }
    assertThat(NameModel.shipped(language).language()).isEqualTo(language);
  }
}
