package dev.clir.segment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A token or a segmentation, with the probability that the model gives it. Immutable.
 *
 * @param <T> what is scored
 */
public final class Scored<T> {
  private final T value;
  private final double probability;

  Scored(T value, double probability) {
    this.value = value;
    this.probability = probability;
  }

  /** Returns the token or the segmentation. */
  public T value() {
    return value;
  }

  /** Returns a number from 0 to 1. That of a whole long text may round to 0. */
  public double probability() {
    return probability;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scored<?> that
        && value.equals(that.value)
        && Double.compare(probability, that.probability) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, probability);
  }

  @Override
  public String toString() {
    return value + ":" + probability;
  }
}
