package dev.clir.segment;

import java.util.List;

/** Cuts text into tokens. Implementations are thread-safe and keep nothing between calls. */
@FunctionalInterface
public interface Segmenter {
  /**
   * Returns the tokens in order. They do not overlap, and cover everything but white space;
   * punctuation marks are tokens. Any string is valid.
   */
  List<Token> segment(String text);
}
