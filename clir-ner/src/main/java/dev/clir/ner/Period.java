package dev.clir.ner;

import java.time.YearMonth;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A range of months that includes both its ends, one of which may be open. Years are ISO years, in
 * which 1 BC is the year 0. Immutable.
 */
public final class Period {
  private final @Nullable YearMonth first;
  private final @Nullable YearMonth last;

  private Period(@Nullable YearMonth first, @Nullable YearMonth last) {
    this.first = first;
    this.last = last;
  }

  /**
   * Returns the months from first to last.
   *
   * @throws IllegalArgumentException if last is before first
   */
  public static Period between(YearMonth first, YearMonth last) {
    if (last.isBefore(first)) {
      throw new IllegalArgumentException(last + " is before " + first);
    }
    return new Period(first, last);
  }

  /** Returns a month and all later ones. */
  public static Period since(YearMonth first) {
    return new Period(Objects.requireNonNull(first), null);
  }

  /** Returns a month and all earlier ones. */
  public static Period until(YearMonth last) {
    return new Period(null, Objects.requireNonNull(last));
  }

  /** Returns the first month, unless the period has no beginning. */
  public Optional<YearMonth> first() {
    return Optional.ofNullable(first);
  }

  /** Returns the last month, unless the period has no end. */
  public Optional<YearMonth> last() {
    return Optional.ofNullable(last);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Period that
        && Objects.equals(first, that.first)
        && Objects.equals(last, that.last);
  }

  @Override
  public int hashCode() {
    return Objects.hash(first, last);
  }

  /** Returns the ISO 8601 interval, such as {@code 1920-01/1929-12} or {@code ../1899-12}. */
  @Override
  public String toString() {
    return Objects.toString(first, "..") + "/" + Objects.toString(last, "..");
  }
}
