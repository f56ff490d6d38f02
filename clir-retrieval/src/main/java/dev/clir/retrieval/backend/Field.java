package dev.clir.retrieval.backend;

/** The searchable fields of a record. */
public enum Field {
  /** The stems of every field, with positions. Its length is the record's. */
  TEXT("text"),
  /** The same words unstemmed, capitalised where they look like names; see {@link AnalyzedWord}. */
  WORDS("words"),
  AUTHOR("author"),
  LOCATION("location"),
  /** The stems of the title. This field and those after it are not in an index of format 1. */
  TITLE("title"),
  /** The title as a {@link Heading}. */
  WHOLE_TITLE("whole_title"),
  /** The parts of a title that has a subtitle or an alternative title, as headings. */
  SUBTITLE("subtitle"),
  /** Each category as a {@link Heading}, and each of its parts. */
  SUBJECT("subject"),
  /** The location as a {@link Heading}, and each of its parts. */
  PLACE("place"),
  /** The authors' family names, in lower case and unstemmed, so that Adam is not Adams. */
  SURNAME("surname");

  private final String key;

  Field(String key) {
    this.key = key;
  }

  /** Returns the field's name in an index. */
  public String key() {
    return key;
  }

  /** Returns whether a term is a whole {@link Heading}, and not a word. */
  public boolean holdsHeadings() {
    return this == WHOLE_TITLE
        || this == SUBTITLE
        || this == SUBJECT
        || this == PLACE
        || this == SURNAME;
  }

  /** Returns the first format of the index that has this field. */
  public int since() {
    return this == TITLE || holdsHeadings() ? 2 : 1;
  }

  /** Returns whether the field knows how often a record has a term, and not only that it does. */
  public boolean countsOccurrences() {
    return this == TEXT || this == AUTHOR || this == LOCATION;
  }
}
