package dev.clir.embed.internal.tokenize;

/** Unicode's White_Space property, which {@link Character#isWhitespace} is not. */
final class WhiteSpace {
  private WhiteSpace() {}

  static boolean is(int c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  }

  /** Returns the offset after the white space that starts at an offset. */
  static int skip(String text, int from) {
    int at = from;
    while (at < text.length() && is(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns where the white space that ends a range starts. */
  static int skipBack(String text, int from, int to) {
    int at = to;
    while (at > from && is(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
