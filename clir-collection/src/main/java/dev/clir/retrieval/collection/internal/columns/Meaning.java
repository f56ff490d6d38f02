package dev.clir.retrieval.collection.internal.columns;

import dev.clir.retrieval.collection.internal.records.StandardField;

/**
 * A field that a column may fill.
 *
 * @param rank the order in which a row's columns are tried for the field, lowest first
 * @param group columns of one group are joined, whereas the others only stand in for them
 * @param check what a value has to look like
 */
public record Meaning(
    StandardField field, int rank, String group, Certainty certainty, Check check, Part part) {
  /** The group of the columns that always go into their field. */
  static final String MAIN = "";

  /** The meaning of a column that is stored but never searched. */
  public static final Meaning NONE = main(StandardField.NONE);

  /** How far a column's name is trusted. */
  enum Certainty {
    /** The user or the format's specification says so, or the name is a customary one. */
    EXACT,
    /** Every word of the name is understood. */
    LIKELY,
    /** It holds only if no row of the sample has both this column and a better one. */
    POSSIBLE,
    /** As above, and only if the source has no other title or description. */
    LAST_RESORT
  }

  /** A test of a value. */
  enum Check {
    ANY,
    NOT_ADDRESS,
    WORDS,
    TERM,
    PROSE,
    DATE,
    APPROXIMATE_DATE,
    FILE,
    PICTURE,
    MAYBE_PICTURE,
    PICTURE_OR_PATH,
    PAGE;

    /** Returns whether the column's name, and not its values alone, points to the field. */
    boolean isBackedByName() {
      return this != PROSE && this != APPROXIMATE_DATE && this != PICTURE;
    }

    boolean accepts(String value) {
      return switch (this) {
        case ANY -> true;
        case NOT_ADDRESS -> !Values.isWebAddress(value) && !value.equals("NULL");
        case WORDS -> Values.isWords(value);
        case TERM -> Values.isWords(value) && !Values.isProse(value);
        case PROSE -> Values.isProse(value);
        case DATE -> Values.isDate(value);
        case APPROXIMATE_DATE -> Values.isApproximateDate(value);
        case FILE -> Values.isFile(value);
        case PICTURE -> Values.isPicture(value);
        case MAYBE_PICTURE -> Values.mayBePicture(value);
        case PICTURE_OR_PATH -> Values.isPicture(value) || !Values.isWebAddress(value);
        case PAGE -> Values.isPage(value);
      };
    }
  }

  /** Whether a column is half of a pair: a date's start and end, or a given name and a surname. */
  enum Part {
    WHOLE,
    FIRST,
    SECOND
  }

  /** Returns the meaning of a column that always goes into a field. */
  public static Meaning main(StandardField field) {
    return new Meaning(field, 0, MAIN, Certainty.EXACT, Check.ANY, Part.WHOLE);
  }

  /** Returns the meaning of a column that is used in rows that have none of a lower rank. */
  public static Meaning fallback(StandardField field, int rank) {
    return new Meaning(field, rank, "#" + rank, Certainty.EXACT, Check.ANY, Part.WHOLE);
  }

  /** Returns this meaning for the start of a range of dates. */
  public Meaning start() {
    return new Meaning(field, rank, group, certainty, check, Part.FIRST);
  }

  /** Returns this meaning for the end of a range of dates. */
  public Meaning end() {
    return new Meaning(field, rank, group, certainty, check, Part.SECOND);
  }

  Meaning with(Certainty certainty, Check check) {
    return new Meaning(field, rank, group, certainty, check, part);
  }

  Meaning ranked(int rank, String group) {
    return new Meaning(field, rank, group, certainty, check, part);
  }

  /** Returns whether the name alone is enough, whatever kind of text the values are. */
  boolean isCustomary() {
    return check == Check.ANY || check == Check.NOT_ADDRESS;
  }

  boolean isDoubtful() {
    return certainty == Certainty.POSSIBLE || certainty == Certainty.LAST_RESORT;
  }
}
