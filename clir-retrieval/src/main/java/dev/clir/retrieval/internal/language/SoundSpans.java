package dev.clir.retrieval.internal.language;

/** Says which spans of one query could spell a foreign word by sound, and at what cost. */
public interface SoundSpans {
  /** Returns whether there is a character at an offset, and transliterations use such. */
  boolean isSound(int at);

  /** Returns whether a span of such characters has the shape of a word. */
  boolean isWord(int start, int end);

  /** Returns whether a span could be two words that meet at an offset: 范|戴克, ニュー|ヨーク. */
  boolean maySplit(int start, int boundary, int end);

  /** Returns the cost of a span as a foreign word that nothing in the collection sounds like. */
  double cost(int start, int end);

  /** Returns whether a span's characters alone show that it is a foreign word. */
  boolean isClearlyForeign(int start, int end);
}
