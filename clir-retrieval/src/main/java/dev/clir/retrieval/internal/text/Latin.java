package dev.clir.retrieval.internal.text;

/** The Latin script. */
public final class Latin {
  /** The first code point after the Latin Extended-B block. */
  private static final char END = 0x250;

  private Latin() {}

  public static boolean isLetterOrDigit(char c) {
    return c < END && Character.isLetterOrDigit(c);
  }

  /** Returns whether an offset, which is not at either end of the text, is inside a Latin word. */
  public static boolean isInsideWord(String text, int at) {
    return isLetterOrDigit(text.charAt(at - 1)) && isLetterOrDigit(text.charAt(at));
  }
}
