package dev.clir.core;

import dev.clir.core.internal.TextCost;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A language that queries may be written in. The first five have resources of their own, and the
 * others are {@linkplain #isGeneric generic}. A release may add constants at the end.
 */
public enum Language {
  /** Chinese, in either script. */
  CHINESE("zh", UnicodeScript.HAN, TextCost.CHINESE, true),
  JAPANESE("ja", UnicodeScript.HAN, TextCost.JAPANESE, false),
  SPANISH("es", UnicodeScript.LATIN, TextCost.ALPHABETIC, false),
  GERMAN("de", UnicodeScript.LATIN, TextCost.ALPHABETIC, false),
  ENGLISH("en", UnicodeScript.LATIN, TextCost.ALPHABETIC, false),

  ARABIC("ar", UnicodeScript.ARABIC),
  BULGARIAN("bg", UnicodeScript.CYRILLIC),
  CATALAN("ca", UnicodeScript.LATIN),
  CZECH("cs", UnicodeScript.LATIN),
  DANISH("da", UnicodeScript.LATIN),
  GREEK("el", UnicodeScript.GREEK),
  ESTONIAN("et", UnicodeScript.LATIN),
  PERSIAN("fa", UnicodeScript.ARABIC),
  FINNISH("fi", UnicodeScript.LATIN),
  FRENCH("fr", UnicodeScript.LATIN),
  GALICIAN("gl", UnicodeScript.LATIN),
  GUJARATI("gu", UnicodeScript.GUJARATI),
  HEBREW("he", UnicodeScript.HEBREW),
  HINDI("hi", UnicodeScript.DEVANAGARI),
  CROATIAN("hr", UnicodeScript.LATIN),
  HUNGARIAN("hu", UnicodeScript.LATIN),
  ARMENIAN("hy", UnicodeScript.ARMENIAN),
  INDONESIAN("id", UnicodeScript.LATIN),
  ITALIAN("it", UnicodeScript.LATIN),
  GEORGIAN("ka", UnicodeScript.GEORGIAN),
  KOREAN("ko", UnicodeScript.HANGUL),
  /** Kurmanji. */
  KURDISH("ku", UnicodeScript.LATIN),
  LITHUANIAN("lt", UnicodeScript.LATIN),
  LATVIAN("lv", UnicodeScript.LATIN),
  MACEDONIAN("mk", UnicodeScript.CYRILLIC),
  MONGOLIAN("mn", UnicodeScript.CYRILLIC),
  MARATHI("mr", UnicodeScript.DEVANAGARI),
  MALAY("ms", UnicodeScript.LATIN),
  BURMESE("my", UnicodeScript.MYANMAR),
  /** Bokmål. */
  NORWEGIAN("nb", UnicodeScript.LATIN),
  DUTCH("nl", UnicodeScript.LATIN),
  POLISH("pl", UnicodeScript.LATIN),
  PORTUGUESE("pt", UnicodeScript.LATIN),
  ROMANIAN("ro", UnicodeScript.LATIN),
  RUSSIAN("ru", UnicodeScript.CYRILLIC),
  SLOVAK("sk", UnicodeScript.LATIN),
  SLOVENIAN("sl", UnicodeScript.LATIN),
  ALBANIAN("sq", UnicodeScript.LATIN),
  SERBIAN("sr", UnicodeScript.CYRILLIC),
  SWEDISH("sv", UnicodeScript.LATIN),
  THAI("th", UnicodeScript.THAI),
  TURKISH("tr", UnicodeScript.LATIN),
  UKRAINIAN("uk", UnicodeScript.CYRILLIC),
  URDU("ur", UnicodeScript.ARABIC),
  VIETNAMESE("vi", UnicodeScript.LATIN);

  /** Withdrawn codes, and those of close variants, that browsers and older JDKs still send. */
  private static final Map<String, String> ALIASES =
      Map.of("iw", "he", "in", "id", "mo", "ro", "no", "nb", "nn", "nb", "kmr", "ku");

  private final String code;
  private final UnicodeScript script;

  /** The model that recognises this language's text when an encoding is detected. */
  final TextCost textModel;

  /** Whether folding turns Traditional characters into Simplified ones. */
  final boolean simplifiesHan;

  Language(String code, UnicodeScript script) {
    this(code, script, TextCost.ALPHABETIC, false);
  }

  Language(String code, UnicodeScript script, TextCost textModel, boolean simplifiesHan) {
    this.code = code;
    this.script = script;
    this.textModel = textModel;
    this.simplifiesHan = simplifiesHan;
  }

  /** Returns the two-letter ISO 639-1 code. */
  public String code() {
    return code;
  }

  /** Returns the script that it is expected in. Japanese, which has three, gives Han. */
  public UnicodeScript script() {
    return script;
  }

  /**
   * Returns whether it shares its code with the other generic languages, and has only a few rows of
   * data and a small dictionary of everyday words. Chinese, Japanese, Spanish, German and English
   * are not generic: they have their own morphology, entity rules and dictionaries.
   */
  public boolean isGeneric() {
    return compareTo(ENGLISH) > 0;
  }

  /**
   * Returns the language with the given code. Case, script and region are ignored, so {@code zh-TW}
   * and {@code ZH_Hans} are both Chinese. Aliases such as {@code no} and {@code iw} are accepted.
   *
   * @throws IllegalArgumentException listing the supported codes, if there is no such language
   */
  public static Language fromCode(String code) {
    String primary = code.strip().toLowerCase(Locale.ROOT).split("[-_]", 2)[0];
    for (Language language : values()) {
      if (language.code.equals(ALIASES.getOrDefault(primary, primary))) {
        return language;
      }
    }
    throw new IllegalArgumentException(
        "unsupported language '"
            + code
            + "'; use one of "
            + Arrays.stream(values()).map(Language::code).collect(Collectors.joining(", ")));
  }
}
