package dev.clir.dict;

/** How many documents of an English collection hold a word or phrase, given as it is written. */
public interface WordCounts {
  /** Returns the number of documents. */
  long documents();

  /** Returns the number of documents that hold a word or phrase. */
  long frequency(String english);

  /** Returns the number of documents that hold both. */
  long together(String a, String b);
}
