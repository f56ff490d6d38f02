package dev.clir.retrieval.internal.language;

/** Says which spans of one query could spell a foreign word by sound, and at what cost. */
public interface SoundSpans {
  /**
   * Returns whether the character at an offset can occur in a transliteration; false if out of
   * range.
   */
  boolean isPhonetic(int at);

  /** Returns whether a span of phonetic characters has the shape of a word. */
  boolean isWord(int start, int end);

  /** Returns whether a span could be two words that meet at an offset: 范|戴克, ニュー|ヨーク. */
  boolean maySplit(int start, int boundary, int end);

  /** Returns the cost of a span as a foreign word that nothing in the collection sounds like. */
  double cost(int start, int end);

  /** Returns whether a span's characters alone show that it is a foreign word. */
  boolean isClearlyForeign(int start, int end);
}
