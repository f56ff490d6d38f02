package dev.clir.retrieval.query;

import dev.clir.retrieval.internal.dates.Months;
import dev.clir.retrieval.internal.dates.WrittenDates;
import java.time.YearMonth;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A run of months, both ends included. Years are ISO years, in which 1 BC is the year 0.
 *
 * @param from the first month; {@link #EARLIEST} if the range has no start
 * @param to the last month; {@link #LATEST} if the range has no end
 */
public record DateRange(YearMonth from, YearMonth to) {
  /** The start of a range that is open towards the past. */
  public static final YearMonth EARLIEST = YearMonth.of(-9999, 1);

  /** The end of a range that is open towards the future. */
  public static final YearMonth LATEST = YearMonth.of(9999, 12);

  private static final int MAX_LENGTH = 100;

  /** Checks that the range runs forwards, between {@link #EARLIEST} and {@link #LATEST}. */
  public DateRange {
    if (Objects.requireNonNull(from).isAfter(to)) {
      throw new IllegalArgumentException("the dates run backwards: " + from + " to " + to);
    }
    if (from.isBefore(EARLIEST) || to.isAfter(LATEST)) {
      throw new IllegalArgumentException("a year has at most four digits: " + from + " to " + to);
    }
  }

  /** Returns January of the first year to December of the last. */
  public static DateRange years(int first, int last) {
    return new DateRange(YearMonth.of(first, 1), YearMonth.of(last, 12));
  }

  /**
   * Reads a range whose ends are each a year (1908, 44 BC, -43), a month (1908-04), a decade
   * (1920s, 192X, 192-), or a century or a part of one (late 19th century). The range runs from the
   * start of one to the end of the other. A null or blank end is open.
   *
   * @throws IllegalArgumentException if an end is anything else, or the range runs backwards
   */
  public static DateRange parse(@Nullable String from, @Nullable String to) {
    return new DateRange(parse(from, 1, EARLIEST), parse(to, 12, LATEST));
  }

  private static YearMonth parse(@Nullable String text, int month, YearMonth open) {
    if (text == null || text.isBlank()) {
      return open;
    }
    Matcher date =
        Pattern.compile("(-?[0-9]{1,4})(?:-(0?[1-9]|1[0-2])(?:-[0-3][0-9])?)?")
            .matcher(text.strip());
    if (date.matches()) {
      return YearMonth.of(
          Integer.parseInt(date.group(1)),
          date.group(2) == null ? month : Integer.parseInt(date.group(2)));
    }
    Months months = text.length() > MAX_LENGTH ? null : WrittenDates.single(text);
    if (months == null) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a date; write 1908 or 1908-04, 44 BC, 1920s or late 19th century");
    }
    return month == 1 ? months.from() : months.to();
  }

  /** Returns whether the two ranges share a month. */
  public boolean overlaps(DateRange other) {
    return !from.isAfter(other.to) && !other.from.isAfter(to);
  }

  /** Returns whether all of the other range lies in this one. */
  public boolean contains(DateRange other) {
    return !from.isAfter(other.from) && !other.to.isAfter(to);
  }

  /** Returns, for instance, "1908", "1908-04", "1920 to 1929", "until 1899" or "from 1901". */
  @Override
  public String toString() {
    boolean wholeYears = from.getMonthValue() == 1 && to.getMonthValue() == 12;
    String first = wholeYears ? Integer.toString(from.getYear()) : from.toString();
    String last = wholeYears ? Integer.toString(to.getYear()) : to.toString();
    if (from.equals(EARLIEST)) {
      return "until " + last;
    }
    if (to.equals(LATEST)) {
      return "from " + first;
    }
    return first.equals(last) ? first : first + " to " + last;
  }
}
