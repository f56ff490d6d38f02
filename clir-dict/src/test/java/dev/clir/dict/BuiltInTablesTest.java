package dev.clir.dict;

import static dev.clir.dict.Fixtures.english;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInTablesTest {
  @ParameterizedTest
  @CsvSource({
    "SPANISH, naufragio, wreck, stewardess",
    "JAPANESE, ピカソ, Picasso, 91",
    "GERMAN, Weltkrieg, war, ii",
    "CHINESE, 宠物, pet, various",
    "JAPANESE, ねこ, cat, bath"
  })
  void aWordDoesNotTranslateAsItsNeighbours(
      Language language, String word, String right, String neighbour) {
    assertThat(english(Dictionaries.builtIn(language), word))
        .anyMatch(right::equalsIgnoreCase)
        .noneMatch(neighbour::equalsIgnoreCase);
  }

  @ParameterizedTest
  @CsvSource({"うみ, sea", "やま, mountain", "にじ, rainbow", "うま, horse", "さかな, fish"})
  void hiraganaFindsTheCommonestHomophone(String word, String english) {
    assertThat(english(Dictionaries.builtIn(Language.JAPANESE), word)).startsWith(english);
  }

  @ParameterizedTest
  @CsvSource({
    "CHINESE, 機車, motorcycle",
    "SPANISH, pavo real, peacock",
    "GERMAN, Nashorn, rhinoceros"
  })
  void emojiNamesGiveEverydayNouns(Language language, String word, String english) {
    assertThat(Dictionaries.builtIn(language).lookup(word))
        .anyMatch(t -> t.english().equals(english) && t.sources().contains("emoji"));
  }
}
