package dev.clir.ner.internal.dates;

import java.time.YearMonth;

/**
 * A date before any relation word has been applied to it.
 *
 * @param first its first month, counted from January of the ISO year 0
 * @param last its last month, included
 * @param epoch the year before the first of the era in which it was written, or 0
 */
record BareDate(Unit unit, int first, int last, int epoch) {
  /** The precision with which a date was given. */
  enum Unit {
    /** A day or month in no particular year. */
    YEARLESS,
    DAY,
    MONTH,
    /** Digits with nothing to show that they are a year. */
    BARE_YEAR,
    YEAR,
    /** A decade, century or era, or a part of one. */
    LONG,
    /** Two dates and the time between them. */
    RANGE
  }

  static final BareDate YEARLESS = new BareDate(Unit.YEARLESS, 0, 0, 0);
  static final int EARLIEST_YEAR = 1000;
  static final int LATEST_YEAR = 2099;

  /** The century of a decade that gives no century: "the sixties". */
  static final int USUAL_CENTURY = 1900;

  static boolean isLikelyYear(int number) {
    return number >= EARLIEST_YEAR && number <= LATEST_YEAR;
  }

  static BareDate years(Unit unit, int first, int last) {
    return new BareDate(unit, 12 * first, 12 * last + 11, 0);
  }

  static BareDate year(int year) {
    return years(Unit.YEAR, year, year);
  }

  static BareDate month(Unit unit, int year, int month) {
    return new BareDate(unit, 12 * year + month - 1, 12 * year + month - 1, 0);
  }

  /** "The 1800s" is a century; from "the 1900s" on, the same form mostly means a decade. */
  static BareDate decade(int year) {
    int first = year < 100 ? USUAL_CENTURY + year : year;
    return years(Unit.LONG, first, first + (first % 100 == 0 && first < USUAL_CENTURY ? 99 : 9));
  }

  /** The 19th century is 1800 to 1899, as catalogues count it. */
  static BareDate century(int ordinal, boolean beforeChrist) {
    return period(100, ordinal, beforeChrist);
  }

  /** Returns a century or a millennium, given its length in years. */
  static BareDate period(int length, int ordinal, boolean beforeChrist) {
    int first = beforeChrist ? 1 - length * ordinal : length * (ordinal - 1);
    return years(Unit.LONG, first, first + length - 1);
  }

  boolean isBeforeChrist() {
    return unit != Unit.YEARLESS && firstYear() <= 0 && last < 12;
  }

  int firstYear() {
    return Math.floorDiv(first, 12);
  }

  BareDate inEra(int epoch) {
    return new BareDate(unit, first, last, epoch);
  }

  /** Returns the time from this date to another, whichever is first. */
  BareDate through(BareDate other) {
    return new BareDate(
        Unit.RANGE, Math.min(first, other.first), Math.max(last, other.last), epoch);
  }

  /**
   * Returns a part, rounded outwards to whole years if this is ten years or more.
   *
   * @param code ten times the part's number plus the number of parts: 13 is the first third
   */
  BareDate part(long code) {
    if (unit == Unit.YEARLESS || first == last) {
      return this;
    }
    int index = (int) code / 10;
    int parts = (int) code % 10;
    int step = last - first >= 119 ? 12 : 1;
    int steps = (last - first + 1) / step;
    int from = steps * (index - 1) / parts;
    int to = (steps * index + parts - 1) / parts;
    return new BareDate(Unit.LONG, first + from * step, first + to * step - 1, epoch);
  }

  static YearMonth toYearMonth(int month) {
    return YearMonth.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1);
  }
}
