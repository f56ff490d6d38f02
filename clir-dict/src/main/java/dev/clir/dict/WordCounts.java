package dev.clir.dict;

/**
 * The document frequencies of words and phrases in an English collection. Terms are given
 * unstemmed.
 */
public interface WordCounts {
  /** Returns the number of documents. */
  long documents();

  /** Returns the number of documents that hold a word or phrase. */
  long frequency(String english);

  /** Returns the number of documents that hold both. */
  long together(String a, String b);
}
