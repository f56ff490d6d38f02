package dev.clir.retrieval.internal.dates;

import java.time.YearMonth;

/**
 * A range of months, both ends included, counted from January of the ISO year 0, which is 1 BC. An
 * end is clamped to the years -9999 and 9999, which also stand for an open end.
 */
public record Months(int first, int last) {
  private static final int MIN = -9999 * 12;
  private static final int MAX = 9999 * 12 + 11;

  static final Months ALL = new Months(MIN, MAX);

  /** Clamps the ends. A range that runs backwards becomes its first month. */
  public Months {
    first = Math.max(MIN, Math.min(MAX, first));
    last = Math.max(first, Math.min(MAX, last));
  }

  static Months years(int first, int last) {
    return new Months(12 * first, Math.max(MIN + 11, 12 * Math.max(first, last) + 11));
  }

  static Months month(int year, int month) {
    return new Months(12 * year + month - 1, 12 * year + month - 1);
  }

  static Months until(int last) {
    return new Months(MIN, last);
  }

  static Months since(int first) {
    return new Months(first, MAX);
  }

  /** Returns this range, extended to the end of another if that is later. */
  Months through(Months other) {
    return new Months(first, Math.max(last, other.last));
  }

  boolean contains(Months other) {
    return first <= other.first && other.last <= last;
  }

  public YearMonth from() {
    return yearMonth(first);
  }

  public YearMonth to() {
    return yearMonth(last);
  }

  private static YearMonth yearMonth(int month) {
    return YearMonth.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1);
  }
}
