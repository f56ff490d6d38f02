package dev.clir.ibm1.internal;

import java.util.regex.Pattern;

/** Makes text safe to write as one line, or as one cell of a tab-separated line. */
public final class SingleLine {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private SingleLine() {}

  /** Returns the text trimmed, with a space for each run of line breaks or control characters. */
  public static String of(String text) {
    return BREAKS.matcher(text).replaceAll(" ").strip();
  }
}
