package dev.clir.retrieval.pipeline;

import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.DateRange;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way to read a span of a query: the English that it may stand for, at a cost. Immutable. */
public final class Reading {
  /**
   * The cost of a word that the segmenter found and the dictionary knows. It is the fixed origin of
   * the scale, and every other cost is tuned relative to it.
   */
  public static final double WORD_COST = 3;

  /** What a span is taken to be. */
  public enum Kind {
    /** A content word. The shorter words within it get a little of its weight. */
    WORD,
    /** A name. The words within it get none of its weight. */
    NAME,
    /**
     * Several words as one phrase of the collection. It is searched for as well as the words, which
     * keep much of their weight.
     */
    PHRASE,
    /** A preposition, which weighs less than a content word. */
    RELATION,
    /** A function word, which is given no alternatives and so is not searched for. */
    FUNCTION,
    /** A number. */
    NUMBER,
    /** A date; see {@link Reading#withDates}. */
    DATE,
    /** A word without a translation. */
    UNKNOWN
  }

  private final int start;
  private final int end;
  private final Kind kind;
  private final double cost;
  private final List<Alternative> alternatives;
  private final @Nullable DateRange dates;
  private final @Nullable String spelling;

  private Reading(
      int start,
      int end,
      Kind kind,
      double cost,
      List<Alternative> alternatives,
      @Nullable DateRange dates,
      @Nullable String spelling) {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("not a span: " + start + " to " + end);
    }
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("a cost must be finite: " + cost);
    }
    this.start = start;
    this.end = end;
    this.kind = Objects.requireNonNull(kind);
    this.cost = cost;
    this.alternatives = List.copyOf(alternatives);
    this.dates = dates;
    this.spelling = spelling;
  }

  /**
   * Returns a reading of a span of {@link QueryContext#text}.
   *
   * @throws IllegalArgumentException if the span is empty, the cost is not finite, or the kind is
   *     {@link Kind#DATE}, which {@link #withDates} gives
   */
  public static Reading of(
      int start, int end, Kind kind, double cost, List<Alternative> alternatives) {
    if (kind == Kind.DATE) {
      throw new IllegalArgumentException("a date needs its range: use withDates");
    }
    return new Reading(start, end, kind, cost, alternatives, null, null);
  }

  /** Returns where the span starts, in UTF-16 units. */
  public int start() {
    return start;
  }

  /** Returns where the span ends, exclusive. */
  public int end() {
    return end;
  }

  /** Returns what the span is taken to be. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the negative log of the reading's odds. Of two readings of one span, the one that costs
   * 1 less is <i>e</i> times as likely. Costs add up along a path through the query. Passing over a
   * character that is no letter or digit costs nothing, so a reading of a symbol needs a negative
   * cost.
   */
  public double cost() {
    return cost;
  }

  /** Returns the English, with probabilities that sum to about 1. */
  public List<Alternative> alternatives() {
    return alternatives;
  }

  /** Returns the dates that the span names, if it was read as a date. */
  public Optional<DateRange> dates() {
    return Optional.ofNullable(dates);
  }

  /** Returns the spelling that the span was taken for, if it was not read as typed. */
  public Optional<String> spelling() {
    return Optional.ofNullable(spelling);
  }

  /** Returns this reading at another cost. */
  public Reading withCost(double cost) {
    return new Reading(start, end, kind, cost, alternatives, dates, spelling);
  }

  /** Returns this reading with other English. */
  public Reading withAlternatives(List<Alternative> alternatives) {
    return new Reading(start, end, kind, cost, alternatives, dates, spelling);
  }

  /** Returns this reading as one that takes the span for another spelling. The user is told so. */
  public Reading withSpelling(String spelling) {
    return new Reading(
        start, end, kind, cost, alternatives, dates, Objects.requireNonNull(spelling));
  }

  /** Returns this reading as a {@link Kind#DATE} that favours the records within a range. */
  public Reading withDates(DateRange dates) {
    return new Reading(
        start, end, Kind.DATE, cost, alternatives, Objects.requireNonNull(dates), spelling);
  }

  @Override
  public String toString() {
    return start + "-" + end + " " + kind + " " + (float) cost + " " + alternatives;
  }
}
