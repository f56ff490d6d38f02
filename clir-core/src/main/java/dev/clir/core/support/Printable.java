package dev.clir.core.support;

import java.util.regex.Pattern;

/** Sanitises users' text for output, so that neither a terminal nor a spreadsheet interprets it. */
public final class Printable {
  /** Control characters, line separators and bidirectional overrides. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]+");

  private static final Pattern FORMULA = Pattern.compile(" *[=+\\-@\"]");

  private Printable() {}

  /** Returns the text on one line, with a space for each run of unsafe characters. */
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
