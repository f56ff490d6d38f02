package dev.clir.retrieval.collection;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a cell. */
final class Formulas {
  /** Text that already has apostrophes gets one more, so that removing one always restores it. */
  private static final Pattern RISKY = Pattern.compile("['\\s]*+[=+\\-@]");

  private Formulas() {}

  static String guard(String text) {
    return RISKY.matcher(text).lookingAt() ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
