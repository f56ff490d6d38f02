package dev.clir.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.translit.NameModel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class CommandProfileTest {
  private static final String OTHER_CODES = "another code, such as fr";

  @Test
  void helpListsEveryLanguage() {
    Predicate<Language> all = language -> true;

    assertThat(CommandProfile.ALL_CODES).isEqualTo(ownThen(OTHER_CODES, all, Language::code));
    assertThat(CommandProfile.ALL_CODES_WITH_DEFAULT)
        .isEqualTo(ownThen(OTHER_CODES, all, CommandProfileTest::markedCode));
  }

  @Test
  void helpListsEveryForeignLanguage() {
    Predicate<Language> foreign = language -> CommandProfile.of(language).foreign();
    long generic = Arrays.stream(Language.values()).filter(Language::isGeneric).count();

    assertThat(CommandProfile.FOREIGN_CODES)
        .isEqualTo(ownThen(OTHER_CODES, foreign, Language::code));
    assertThat(CommandProfile.FOREIGN_CODES_WITH_DEFAULT)
        .isEqualTo(ownThen(OTHER_CODES, foreign, CommandProfileTest::markedCode));
    assertThat(CommandProfile.FOREIGN_NAMES)
        .isEqualTo(ownThen(generic + " other languages", foreign, CommandProfileTest::englishName));
  }

  @Test
  void helpListsTheLanguagesThatHaveEachKindOfModel() {
    assertThat(CommandProfile.TRANSLITERATED_CODES)
        .isEqualTo(list(CommandProfileTest::isTransliterated, Language::code));
    assertThat(CommandProfile.CUSTOM_SEGMENTER_CODES)
        .isEqualTo(list(language -> CommandProfile.of(language).customSegmenter(), Language::code));
    assertThat(CommandProfile.CUSTOM_NAME_MODEL_CODES)
        .isEqualTo(list(language -> CommandProfile.of(language).customNameModel(), Language::code));
  }

  /** Lists some languages in the form "a, b or c". */
  private static String list(Predicate<Language> included, Function<Language, String> label) {
    List<String> labels = Arrays.stream(Language.values()).filter(included).map(label).toList();
    return String.join(", ", labels).replaceFirst(", ([^,]*)$", " or $1");
  }

  /** Lists those of some languages that have their own resources, and then words for the rest. */
  private static String ownThen(
      String rest, Predicate<Language> included, Function<Language, String> label) {
    return list(included.and(language -> !language.isGeneric()), label).replace(" or ", ", ")
        + " or "
        + rest;
  }

  private static String markedCode(Language language) {
    return language.code() + (language == CommandProfile.DEFAULT_LANGUAGE ? " (default)" : "");
  }

  private static String englishName(Language language) {
    return Locale.forLanguageTag(language.code()).getDisplayLanguage(Locale.ENGLISH);
  }

  private static boolean isTransliterated(Language language) {
    try {
      return NameModel.shipped(language).language() == language;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
