package dev.clir.core.support;

import java.text.Normalizer;

/** Normalises the cell values and column names that people type. */
public final class Cells {
  private static final int QUOTED_LENGTH = 60;

  private Cells() {}

  /** Returns the text with accents composed and no space, of any width, at either end. */
  public static String tidy(String text) {
    String trimmed = trim(text);
    for (int i = 0; i < trimmed.length(); i++) {
      if (trimmed.charAt(i) >= 0x300) {
        return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  /** Returns the text with no space, of any width, at either end. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns whether a character is white space, no-break spaces, NUL and a BOM included. */
  public static boolean isSpace(char c) {
    return c <= ' '
        ? c == 0 || Character.isWhitespace(c)
        : c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85 || c == 0xFEFF);
  }

  /** Returns a column's name as it is compared: its letters and digits, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : tidy(name).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Returns a value in quotes for an error message, cut short if it is long. */
  public static String quote(String value) {
    return value.codePointCount(0, value.length()) <= QUOTED_LENGTH
        ? "'" + value + "'"
        : "'" + value.substring(0, value.offsetByCodePoints(0, QUOTED_LENGTH)) + "...'";
  }
}
