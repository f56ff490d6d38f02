package dev.clir.ner.internal;

import dev.clir.core.Language;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How one language writes names, dates and numbers. This is the only class of the module that tells
 * languages apart.
 *
 * <p>Every language also has {@code rules/CODE-rules.txt}. One whose names are marked by capitals
 * has {@code capitals/CODE-casing.bin}, and any other has {@code foreign/CODE-keywords.tsv}. The
 * generic languages have sections of {@code rules/generic-rules.txt} instead, and borrow the casing
 * of English.
 *
 * @param inflections the endings that make another form of a common word
 * @param numberInfix what joins units to tens if a number is one word (einundzwanzig), else empty
 */
public record EntityProfile(
    NameMarking nameMarking, Set<Trait> traits, List<String> inflections, String numberInfix) {

  /**
   * How the writing system shows that a word is a name, or a foreign one. This also decides the
   * default engine.
   */
  public enum NameMarking {
    CAPITALS,
    /** Chinese characters that are used for their sound. */
    PHONETIC_HAN,
    KATAKANA
  }

  /** A convention that only some languages have. */
  public enum Trait {
    /** Common nouns are capitalised, so a capital does not prove a name. */
    CAPITALIZES_NOUNS,
    /** Text comes in two scripts, so the words of the rules must be folded to match it. */
    HAS_TWO_SCRIPTS,
    /** 1.234,5 rather than 1,234.5. */
    DECIMAL_COMMA,
    /** "And" stands between tens and units: "treinta y dos". */
    AND_BEFORE_UNITS,
    /** A number may omit its last place value: 两百五 is 250. */
    OMITS_LAST_PLACE,
    /** The month may come before the day: "July 17th". So 4/7/1934 is ambiguous. */
    MONTH_BEFORE_DAY,
    /** A century's number, a cardinal or a Roman numeral too, follows the noun: "siglo XIX". */
    CENTURY_BEFORE_NUMBER,
    /** It may be a Roman numeral, and stand before the noun or after: "XIX век", "secolo XIX". */
    CENTURY_ON_EITHER_SIDE,
    /** A decade without an article may be an age: "in their 60s". */
    DECADE_NEEDS_ARTICLE
  }

  /** Returns a language's profile. */
  public static EntityProfile of(Language language) {
    return switch (language) {
      case CHINESE ->
          new EntityProfile(
              NameMarking.PHONETIC_HAN,
              EnumSet.of(Trait.HAS_TWO_SCRIPTS, Trait.OMITS_LAST_PLACE),
              List.of(),
              "");
      case JAPANESE -> new EntityProfile(NameMarking.KATAKANA, Set.of(), List.of(), "");
      case SPANISH ->
          new EntityProfile(
              NameMarking.CAPITALS,
              EnumSet.of(Trait.DECIMAL_COMMA, Trait.AND_BEFORE_UNITS, Trait.CENTURY_BEFORE_NUMBER),
              List.of("s", "es"),
              "");
      case GERMAN ->
          new EntityProfile(
              NameMarking.CAPITALS,
              EnumSet.of(Trait.CAPITALIZES_NOUNS, Trait.DECIMAL_COMMA),
              List.of("n", "e", "en", "es", "er"),
              "und");
      case ENGLISH ->
          new EntityProfile(
              NameMarking.CAPITALS,
              EnumSet.of(Trait.MONTH_BEFORE_DAY, Trait.DECADE_NEEDS_ARTICLE),
              List.of("s", "ed", "ing", "ers"),
              "");
      default ->
          new EntityProfile(
              NameMarking.CAPITALS,
              EnumSet.of(Trait.DECIMAL_COMMA, Trait.CENTURY_ON_EITHER_SIDE),
              List.of(),
              "");
    };
  }

  /** Returns whether the language has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns whether the language is written in letters, with spaces between words. */
  public boolean isSpaced() {
    return nameMarking == NameMarking.CAPITALS;
  }
}
