package dev.clir.retrieval.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that a query asks for, and the English that may stand for it. Immutable. */
public final class Concept {
  /** What a concept says about a picture. A role favours records, and never excludes any. */
  public enum Role {
    /** Something that the record's text should mention. */
    TEXT,
    /** As {@link #TEXT}, with credit for a match in the author field. */
    AUTHOR,
    /** As {@link #TEXT}, with credit for a match in the location field. */
    LOCATION,
    /** As {@link #TEXT}, with credit for a record dated within {@link Concept#dates()}. */
    DATE,
    /** Words in quotation marks. A record that has them together outranks any that does not. */
    PHRASE,
    /** A record's id, which its one alternative gives. That record outranks all others. */
    ID,
    /**
     * The query as a whole, to be searched by meaning. Translation gives it no alternatives; a
     * search fills in the texts of the collection that are closest to it.
     */
    MEANING
  }

  /** How the alternatives' statistics combine. */
  public enum Grouping {
    /**
     * One term whose frequencies are the weighted sums of the alternatives': the probabilistic
     * structured query of Darwish and Oard (2003).
     */
    WEIGHTED,
    /**
     * One term whose document frequency is that of the union of the alternatives, after Pirkola
     * (1998).
     */
    SYNONYMS,
    /** A bag of words: each alternative scores on its own. */
    SEPARATE
  }

  private final String text;
  private final int start;
  private final int end;
  private final double weight;
  private final List<Alternative> alternatives;
  private final Grouping grouping;
  private final Role role;
  private final @Nullable DateRange dates;

  private Concept(
      String text,
      int start,
      int end,
      double weight,
      List<Alternative> alternatives,
      Grouping grouping,
      Role role,
      @Nullable DateRange dates) {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + " to " + end);
    }
    this.text = Objects.requireNonNull(text);
    this.start = start;
    this.end = end;
    this.weight = checkWeight(weight);
    this.alternatives = List.copyOf(alternatives);
    this.grouping = Objects.requireNonNull(grouping);
    this.role = Objects.requireNonNull(role);
    this.dates = dates;
  }

  /** Returns a {@link Grouping#WEIGHTED} concept of weight 1 for a span of the query. */
  public static Concept of(String text, int start, int end, List<Alternative> alternatives) {
    return new Concept(text, start, end, 1, alternatives, Grouping.WEIGHTED, Role.TEXT, null);
  }

  static double checkWeight(double weight) {
    if (!(weight > 0) || Double.isInfinite(weight)) {
      throw new IllegalArgumentException("a weight must be finite and positive: " + weight);
    }
    return weight;
  }

  /** Returns the words that this concept stands for, as the user wrote them. */
  public String text() {
    return text;
  }

  /** Returns where the words start in the query, in UTF-16 units. Concepts may overlap. */
  public int start() {
    return start;
  }

  /** Returns where the words end; equal to the start for a concept that was not typed. */
  public int end() {
    return end;
  }

  /** Returns the factor on this concept's score. */
  public double weight() {
    return weight;
  }

  /** Returns the alternatives. */
  public List<Alternative> alternatives() {
    return alternatives;
  }

  /** Returns how the alternatives combine. */
  public Grouping grouping() {
    return grouping;
  }

  /** Returns the concept's role. */
  public Role role() {
    return role;
  }

  /** Returns the dates, which are present exactly when the role is {@link Role#DATE}. */
  public Optional<DateRange> dates() {
    return Optional.ofNullable(dates);
  }

  /** Returns this concept with another weight, which must be finite and positive. */
  public Concept withWeight(double weight) {
    return new Concept(text, start, end, weight, alternatives, grouping, role, dates);
  }

  /** Returns this concept with other alternatives. */
  public Concept withAlternatives(List<Alternative> alternatives) {
    return new Concept(text, start, end, weight, alternatives, grouping, role, dates);
  }

  /** Returns this concept with another grouping. */
  public Concept withGrouping(Grouping grouping) {
    return new Concept(text, start, end, weight, alternatives, grouping, role, dates);
  }

  /**
   * Returns this concept in another role.
   *
   * @throws IllegalArgumentException for {@link Role#DATE}, which {@link #withDates} gives
   */
  public Concept withRole(Role role) {
    if (role == Role.DATE) {
      throw new IllegalArgumentException("a date needs its range: use withDates");
    }
    return new Concept(text, start, end, weight, alternatives, grouping, role, null);
  }

  /** Returns this concept as a date. */
  public Concept withDates(DateRange dates) {
    return new Concept(
        text, start, end, weight, alternatives, grouping, Role.DATE, Objects.requireNonNull(dates));
  }

  private List<Object> fields() {
    return List.of(text, start, end, weight, alternatives, grouping, role, dates());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Concept that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return text + "^" + (float) weight + (dates == null ? "" : " " + dates) + " " + alternatives;
  }
}
