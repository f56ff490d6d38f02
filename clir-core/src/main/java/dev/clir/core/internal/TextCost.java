package dev.clir.core.internal;

import java.lang.Character.UnicodeScript;

/**
 * A rough language model that gives the cost (-log2 p) of a text in bits: low for real words, high
 * for bytes read in the wrong encoding. Chinese and Japanese characters cost what {@link
 * CharacterModel} has counted. Other characters have rough costs by kind, with a penalty for
 * contexts that real writing never has.
 */
public enum TextCost {
  CHINESE,
  JAPANESE,
  /** Any language that is written in letters. */
  ALPHABETIC;

  public static final char UNDECODABLE = '\uFFFD';

  private static final String USUAL_MARKS = "’‘“”–—…£°\u00A0";
  private static final String USUAL_LETTERS = "éáíóúñüöäßèçà";
  private static final String OTHER_MARKS = "¿¡«»„©®™€½¼¾×·•§ºª²³µ´¥±";
  private static final String RARE_LETTERS = "ÿýþðžƒ";

  public static double inAnyLanguage(String text) {
    return Math.min(CHINESE.of(text), JAPANESE.of(text));
  }

  public double of(String text) {
    double bits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char before = i == 0 ? '\n' : text.charAt(i - 1);
      char after = i + 1 == text.length() ? '\n' : text.charAt(i + 1);
      if (isControl(c) || c == UNDECODABLE) {
        bits += 30;
      } else if (c < 0x80) {
        bits += c == '\n' || c == ' ' || isAsciiLetter(c) ? 4.5 : 7;
        bits += before >= 0x80 && "@[\\^_`{|}~".indexOf(c) >= 0 ? 3 : 0;
      } else if (Character.isSurrogate(c)) {
        bits += 12;
      } else if (isEastAsian(c)) {
        bits += eastAsian(before, c) + latinNeighbourCost(before) + latinNeighbourCost(after);
        bits += isHalfWidthKana(c) && before < 0x80 && after < 0x80 ? 10 : 0;
      } else {
        bits += Character.isLetter(c) ? letter(before, c, after) : mark(before, c, after);
        boolean twoLong = before == '\n' && (i + 2 >= text.length() || text.charAt(i + 2) == '\n');
        bits += twoLong && after >= 'A' && !Character.isLetter(c) ? 7 : 0; // ‘D is 船 in Shift_JIS
      }
    }
    return bits;
  }

  private double eastAsian(char before, char c) {
    if (c >= 0xAC00 && c <= 0xD7A3) {
      return this == ALPHABETIC ? 10.5 : 18; // Hangul
    }
    double bits = this == ALPHABETIC ? 22 : CharacterModel.cost(this == JAPANESE, before, c);
    if (this == JAPANESE && isHalfWidthKana(c)) {
      return isHalfWidthKana(before) ? Math.min(bits, 6.5) : bits;
    }
    return bits;
  }

  private static boolean isHalfWidthKana(char c) {
    return c >= 'ｦ' && c <= 'ﾟ';
  }

  /** Han characters do occur next to Latin letters, as in T恤, but seldom lower-case ones. */
  private static double latinNeighbourCost(char neighbour) {
    return !isAsciiLetter(neighbour) ? 0 : neighbour >= 'a' ? 5 : 2;
  }

  private double letter(char before, char c, char after) {
    UnicodeScript script = UnicodeScript.of(c);
    boolean upper = Character.isUpperCase(c);
    double bits = upper && Character.isLowerCase(before) ? 9 : 0;
    if (script != UnicodeScript.LATIN) {
      bits += isAsciiLetter(before) || isAsciiLetter(after) ? 10 : 0;
      boolean inWord = script != UnicodeScript.COMMON && UnicodeScript.of(before) == script;
      bits += isCommonLetter(c) || (inWord && c > 0x530) ? 0 : 14;
      return bits + (!inWord ? (c == 'µ' ? 2 : 14) : upper ? 8 : this == ALPHABETIC ? 5 : 7);
    }
    char lower = Character.toLowerCase(c);
    if (USUAL_LETTERS.indexOf(lower) >= 0) {
      bits += 5;
    } else {
      bits += RARE_LETTERS.indexOf(lower) >= 0 ? 13 : c < 0x180 ? 8 : 20;
    }
    bits += upper && !isAsciiCapital(before) && !isAsciiCapital(after) ? 3 : 0;
    bits += before >= 0x80 && Character.isLetter(before) ? 3 : 0;
    return bits + (isAsciiLetter(before) || isAsciiLetter(after) || c == 'à' ? 0 : 8);
  }

  /** Greek, Russian, Hebrew and Arabic letters, without their rare extensions. */
  private static boolean isCommonLetter(char c) {
    return c == 'µ'
        || (c >= 0x386 && c <= 0x3CE)
        || (c >= 0x400 && c <= 0x45F)
        || (c >= 0x5D0 && c <= 0x5EA)
        || (c >= 0x620 && c <= 0x64A);
  }

  private double mark(char before, char c, char after) {
    if (isEastAsian(before) || isEastAsian(after)) {
      return Math.min(16, eastAsian(before, c));
    }
    double bits =
        USUAL_MARKS.indexOf(c) >= 0
            ? 5
            : OTHER_MARKS.indexOf(c) >= 0 ? 8 : c < 0x100 || c >= 0x2000 ? 15 : 24;
    bits += before >= 0x80 ? 6 : 0;
    if ("’´\u00A0–—…".indexOf(c) >= 0) {
      return bits;
    }
    boolean opens = "¿¡‘„£".indexOf(c) >= 0;
    return bits + (Character.isLetter(before) && (opens || Character.isLetter(after)) ? 7 : 0);
  }

  private static boolean isEastAsian(char c) {
    return c >= 0x2E80;
  }

  public static boolean isControl(char c) {
    return c < ' ' ? c != '\n' && c != '\r' && c != '\t' : c >= 0x7F && c < 0xA0;
  }

  public static boolean isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || isAsciiCapital(c);
  }

  private static boolean isAsciiCapital(char c) {
    return c >= 'A' && c <= 'Z';
  }
}
