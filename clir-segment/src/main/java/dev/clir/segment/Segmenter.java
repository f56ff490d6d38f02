package dev.clir.segment;

import java.util.List;

/** Splits text into tokens. Implementations are thread-safe and keep nothing between calls. */
@FunctionalInterface
public interface Segmenter {
  /**
   * Returns the tokens in order. They hold no white space, do not overlap, and cover everything
   * else except invisible characters (such as a byte-order mark) between tokens. Punctuation marks
   * are tokens. Any string is valid, and a surrogate pair is never split.
   */
  List<Token> segment(String text);
}
