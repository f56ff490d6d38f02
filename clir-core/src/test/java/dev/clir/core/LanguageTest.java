package dev.clir.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource({
    "pt-BR, PORTUGUESE",
    "no, NORWEGIAN",
    "iw, HEBREW",
    "in_ID, INDONESIAN",
    "IT, ITALIAN"
  })
  void resolvesTagsAndAliases(String code, Language language) {
    assertThat(Language.fromCode(code)).isEqualTo(language);
  }

  @Test
  void theLanguagesWithTheirOwnResourcesComeFirst() {
    assertThat(Arrays.stream(Language.values()).takeWhile(language -> !language.isGeneric()))
        .map(Language::code)
        .containsExactly("zh", "ja", "es", "de", "en");
  }

  @Test
  void anUnknownCodeGetsTheList() {
    assertThatThrownBy(() -> Language.fromCode("sw"))
        .hasMessageContainingAll("'sw'", "zh, ja", "fr");
  }
}
