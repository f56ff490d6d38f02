package dev.clir.retrieval.collection.internal.format;

import java.util.regex.Pattern;

/** Adds and removes the leading apostrophe that keeps a spreadsheet from running a cell. */
public final class FormulaEscaping {
  /** Text that already has apostrophes gets one more, so that removing one always restores it. */
  private static final Pattern RISKY = Pattern.compile("['\\s]*+[=+\\-@]");

  private FormulaEscaping() {}

  public static String escape(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unescape(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
