package dev.clir.dict.internal;

import static dev.clir.dict.internal.BuiltInSource.CLDR;
import static dev.clir.dict.internal.BuiltInSource.ECDICT;
import static dev.clir.dict.internal.BuiltInSource.EMOJI;
import static dev.clir.dict.internal.BuiltInSource.TATOEBA;

import dev.clir.core.Language;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What this module knows about a language.
 *
 * @param isTarget whether it is the language that dictionaries translate into
 * @param variants the other spellings under which its headwords are found
 * @param builtIn its dictionaries in the jar, in the order in which they are merged
 * @param cldrLocales the locales that its place names are taken from
 * @param freeDictNames what the title or file name of a FreeDict dictionary calls it
 * @param foreignHeadings the headings that mark a glossary's column of its words
 * @param englishHeadings its words for "English", which mark a glossary's English column
 */
public record DictionaryProfile(
    boolean isTarget,
    Variants variants,
    List<Weighted> builtIn,
    List<String> cldrLocales,
    List<String> freeDictNames,
    List<String> foreignHeadings,
    List<String> englishHeadings) {
  /** How the spelling of one word varies, beyond case and character width. */
  public enum Variants {
    NONE,
    /** Traditional and Simplified characters, which folding joins. */
    HAN_SCRIPTS,
    /** Accents are left off: pinguino. */
    DROPPED_ACCENTS,
    /** Accents are left off, but other accents make another word: cá may be ca, but not cà. */
    DISTINCTIVE_ACCENTS,
    /** Accents are left off, and an umlaut is usually typed as an e: muenchen. */
    UMLAUT_DIGRAPHS
  }

  /** A built-in source and its weight in a merge, where the main installed dictionary has 1. */
  public record Weighted(BuiltInSource source, double weight) {}

  // The Tatoeba table weighs less, as it was trained on few sentences. The emoji weigh more than
  // elsewhere, as no other built-in source has the usage of Taiwan and Hong Kong.
  private static final DictionaryProfile CHINESE =
      new DictionaryProfile(
          false,
          Variants.HAN_SCRIPTS,
          List.of(
              new Weighted(ECDICT, 1.8),
              new Weighted(TATOEBA, 0.7),
              new Weighted(CLDR, 0.4),
              new Weighted(EMOJI, 0.7)),
          List.of("zh_Hans", "zh_Hant_TW", "zh_Hant_HK"),
          List.of("chinese", "zho", "中文"),
          List.of("zh", "chinese", "中文", "汉语", "漢語"),
          List.of("英文", "英语", "英語"));

  private static final DictionaryProfile JAPANESE =
      new DictionaryProfile(
          false,
          Variants.NONE,
          List.of(new Weighted(TATOEBA, 0.8), new Weighted(CLDR, 0.4), new Weighted(EMOJI, 0.25)),
          List.of("ja"),
          List.of("japanese", "jpn", "日本語"),
          List.of("ja", "japanese", "日本語"),
          List.of("英語"));

  // The Tatoeba table weighs more, as the Spanish dictionaries are small.
  private static final DictionaryProfile SPANISH =
      new DictionaryProfile(
          false,
          Variants.DROPPED_ACCENTS,
          List.of(new Weighted(TATOEBA, 2), new Weighted(CLDR, 0.4), new Weighted(EMOJI, 0.25)),
          List.of("es", "es_419"),
          List.of("spanish", "spa", "español"),
          List.of("es", "spanish", "español"),
          List.of("inglés"));

  private static final DictionaryProfile GERMAN =
      new DictionaryProfile(
          false,
          Variants.UMLAUT_DIGRAPHS,
          List.of(new Weighted(TATOEBA, 0.8), new Weighted(CLDR, 0.4), new Weighted(EMOJI, 0.25)),
          List.of("de"),
          List.of("german", "deu", "deutsch"),
          List.of("de", "german", "deutsch"),
          List.of("englisch"));

  private static final DictionaryProfile ENGLISH =
      new DictionaryProfile(
          true,
          Variants.NONE,
          List.of(),
          List.of(),
          List.of("english", "eng"),
          List.of(),
          List.of("en", "eng", "english"));

  private static final Map<Language, DictionaryProfile> GENERIC = new ConcurrentHashMap<>();

  /** Returns a language's profile. */
  public static DictionaryProfile of(Language language) {
    return switch (language) {
      case CHINESE -> CHINESE;
      case JAPANESE -> JAPANESE;
      case SPANISH -> SPANISH;
      case GERMAN -> GERMAN;
      case ENGLISH -> ENGLISH;
      default -> GENERIC.computeIfAbsent(language, DictionaryProfile::generic);
    };
  }

  private static DictionaryProfile generic(Language language) {
    // In the Brahmic scripts and Hangul, what decomposition splits off is no accent.
    Variants variants =
        switch (language.script()) {
          case LATIN -> Variants.DISTINCTIVE_ACCENTS;
          case CYRILLIC, GREEK, ARABIC, HEBREW -> Variants.DROPPED_ACCENTS;
          default -> Variants.NONE;
        };
    String name = language.name().toLowerCase(Locale.ROOT);
    return new DictionaryProfile(
        false,
        variants,
        List.of(new Weighted(CLDR, 1), new Weighted(EMOJI, 0.4)),
        List.of(language.code()),
        List.of(name, Locale.forLanguageTag(language.code()).getISO3Language()),
        List.of(language.code(), name),
        List.of());
  }
}
