package dev.clir.retrieval.query;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that the person who typed a query should be told about how it was read. Immutable. */
public final class Note {
  /** What a note says. */
  public enum Kind {
    /** The text was taken for a misspelling or a romanisation of the {@link Note#detail}. */
    SPELLING,
    /** The text was understood as the {@link Note#detail}, which the collection lacks. */
    ABSENT,
    /** The text is in a generic or unknown language, and most of its words were not understood. */
    LANGUAGE
  }

  private final Kind kind;
  private final String text;
  private final String detail;

  private Note(Kind kind, String text, String detail) {
    this.kind = Objects.requireNonNull(kind);
    this.text = Objects.requireNonNull(text);
    this.detail = Objects.requireNonNull(detail);
  }

  /** Returns a note. */
  public static Note of(Kind kind, String text, String detail) {
    return new Note(kind, text, detail);
  }

  /** Returns what the note says. */
  public Kind kind() {
    return kind;
  }

  /** Returns the words of the query that it is about, as they were typed. */
  public String text() {
    return text;
  }

  /** Returns what they were read as; empty for {@link Kind#LANGUAGE}. */
  public String detail() {
    return detail;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Note that
        && kind == that.kind
        && text.equals(that.text)
        && detail.equals(that.detail);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, text, detail);
  }

  /** Returns the note as an English sentence. */
  @Override
  public String toString() {
    return switch (kind) {
      case SPELLING -> "read '" + text + "' as '" + detail + "'";
      case ABSENT -> "the collection has nothing for '" + text + "' (" + detail + ")";
      case LANGUAGE ->
          "'"
              + text
              + "' seems to be in a language of which clir knows few words or none; to search it by"
              + " meaning, run 'clir resources install meaning' and index again";
    };
  }
}
