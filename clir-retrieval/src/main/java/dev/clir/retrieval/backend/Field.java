package dev.clir.retrieval.backend;

/** The searchable fields of a record. */
public enum Field {
  /** The stems of every field, with positions. Its length is the record's. */
  TEXT("text"),
  /** The same words unstemmed, capitalised where they look like names; see {@link AnalyzedWord}. */
  WORDS("words"),
  AUTHOR("author"),
  LOCATION("location");

  private final String key;

  Field(String key) {
    this.key = key;
  }

  /** Returns the field's name in an index. */
  public String key() {
    return key;
  }
}
