package dev.clir.retrieval.query;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An English word or phrase that may stand for a concept. Immutable. */
public final class Alternative {
  private final String text;
  private final double weight;
  private final Origin origin;
  private final List<String> sources;

  private Alternative(String text, double weight, Origin origin, List<String> sources) {
    this.text = Objects.requireNonNull(text);
    this.weight = Concept.checkWeight(weight);
    this.origin = Objects.requireNonNull(origin);
    this.sources = List.copyOf(sources);
  }

  /**
   * Returns an alternative.
   *
   * @throws IllegalArgumentException unless the weight is finite and positive
   */
  public static Alternative of(String text, double weight, Origin origin) {
    return new Alternative(text, weight, origin, List.of());
  }

  /** Returns an alternative that remembers the dictionaries or tables that gave it. */
  public static Alternative of(String text, double weight, Origin origin, List<String> sources) {
    return new Alternative(text, weight, origin, sources);
  }

  /**
   * Returns plain English, never query syntax. It is stemmed as the index is when it is matched.
   */
  public String text() {
    return text;
  }

  /** Returns how much one occurrence counts as an occurrence of the concept. */
  public double weight() {
    return weight;
  }

  /** Returns the kind of evidence for this alternative. */
  public Origin origin() {
    return origin;
  }

  /** Returns the names of the dictionaries or tables that gave it, if any did. */
  public List<String> sources() {
    return sources;
  }

  /** Returns this alternative with another weight. */
  public Alternative withWeight(double weight) {
    return new Alternative(text, weight, origin, sources);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alternative that
        && text.equals(that.text)
        && weight == that.weight
        && origin == that.origin
        && sources.equals(that.sources);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, weight, origin, sources);
  }

  @Override
  public String toString() {
    return text + "^" + (float) weight;
  }
}
