package dev.clir.retrieval;

import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one concept of a query added to a hit's score, and where it occurs in the record. Immutable.
 */
public final class ConceptMatch {
  private final int conceptIndex;
  private final Concept concept;
  private final double score;
  private final List<Span> spans;

  ConceptMatch(int conceptIndex, Concept concept, double score, List<Span> spans) {
    this.conceptIndex = conceptIndex;
    this.concept = concept;
    this.score = score;
    this.spans = List.copyOf(spans);
  }

  /** Returns the concept's place among those of {@link SearchResult#query()}. */
  public int conceptIndex() {
    return conceptIndex;
  }

  /** Returns the concept. */
  public Concept concept() {
    return concept;
  }

  /** Returns the concept's share of the hit's score. */
  public double score() {
    return score;
  }

  /**
   * Returns the words that matched or, if none did, the few most closely associated. Never empty.
   */
  public List<Span> spans() {
    return spans;
  }

  @Override
  public String toString() {
    return concept.text() + "=" + spans;
  }

  /** Words of a record that matched. Immutable. */
  public static final class Span {
    private final String field;
    private final int index;
    private final int start;
    private final String text;
    private final @Nullable Alternative alternative;

    Span(String field, int index, int start, String text, @Nullable Alternative alternative) {
      this.field = field;
      this.index = index;
      this.start = start;
      this.text = text;
      this.alternative = alternative;
    }

    /** Returns title, description, categories, author, location, date or id. */
    public String field() {
      return field;
    }

    /** Returns which of the categories holds the words; 0 in the other fields. */
    public int index() {
      return index;
    }

    /** Returns where the words start in the field, in UTF-16 units. */
    public int start() {
      return start;
    }

    /** Returns where they end, exclusive. */
    public int end() {
      return start + text.length();
    }

    /** Returns the words as the record has them. */
    public String text() {
      return text;
    }

    /**
     * Returns the alternative that they match; none for an id, or for a date that matches by its
     * range.
     */
    public Optional<Alternative> alternative() {
      return Optional.ofNullable(alternative);
    }

    /** Returns whether the words only co-occur with the concept's, and do not translate it. */
    public boolean isAssociated() {
      return alternative != null && alternative.origin() == Origin.ASSOCIATION;
    }

    /** Returns whether an encoder found the words close to the query, which need not share any. */
    public boolean isCloseInMeaning() {
      return alternative != null && alternative.origin() == Origin.MEANING;
    }

    @Override
    public String toString() {
      return field + ":" + text;
    }
  }
}
