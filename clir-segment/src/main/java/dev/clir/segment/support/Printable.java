package dev.clir.segment.support;

import java.util.regex.Pattern;

/** Keeps users' text as text, wherever it is printed. */
public final class Printable {
  /** Controls, which could drive a terminal or break a row, and marks that reorder a line. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]+");

  private static final Pattern FORMULA = Pattern.compile(" *[=+\\-@\"]");

  private Printable() {}

  /** Returns the text on one line, with nothing that a terminal would obey. */
  public static String line(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }

  /**
   * Returns the text as a TSV cell. An apostrophe goes before text that a spreadsheet would run as
   * a formula, or would unquote and then run.
   */
  public static String cell(String text) {
    String line = line(text);
    return FORMULA.matcher(line).lookingAt() ? "'" + line : line;
  }
}
