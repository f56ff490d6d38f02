package dev.clir.retrieval.backend;

import dev.clir.retrieval.query.DateRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates as cataloguers write them in English: "c.1830–41", "1920s", "17 July 1934", "late
 * 19th century", "1934-07-17". Of several ("1912, printed 1970") the first counts.
 *
 * <p>clir-ner's date recogniser does another job: it finds dates in running text, in any query
 * language, and takes "c.1900" for ten years and "1800s" for a century. This class reads a field
 * that is known to be a date, takes those for a year and a decade, and its results are part of the
 * index format.
 */
final class CatalogueDates {
  private static final int MAX_LENGTH = 200;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String MONTH = "\\b(" + String.join("|", MONTHS) + ")[a-z]*\\b";
  private static final String TO = "\\s*(?:-|/|to|or|and)\\s*(?:ca?\\.?|circa|\\?)?\\s*";

  private static final Pattern ISO =
      Pattern.compile("(?<![\\d-])(\\d{4})([-:/.]?)(0[1-9]|1[0-2])\\2[0-3]\\d(?!\\d)");
  private static final Pattern ISO_MONTH = Pattern.compile("(\\d{4})[-/](0[1-9]|1[0-2])");
  private static final Pattern NUMERIC =
      Pattern.compile("(?<!\\d)(?:(\\d{1,2})[-/.])?(\\d{1,2})[-/.](\\d{4})(?!\\d)");
  private static final Pattern CENTURY =
      Pattern.compile(
          "(?:(early|mid|late)[- ]+)?(\\d{1,2})(?:st|nd|rd|th)(?:"
              + TO
              + "(?:[a-z]+ )?(\\d{1,2})(?:st|nd|rd|th))?[- ]+c");
  private static final Pattern YEARS =
      Pattern.compile(
          "(?<!\\d)([12]\\d{3})(?!\\d)('?s\\b)?(?:"
              + TO
              + "(?:(?:\\d{1,2} )?[a-z]+ (?=\\d{4}))?(\\d{4}|\\d{1,2})(?!\\d)('?s\\b)?)?");
  private static final Pattern MONTH_NAME = Pattern.compile(MONTH);

  /** A catalogue has few distinct dates. */
  private static final BoundedCache<String, Optional<DateRange>> CACHE =
      BoundedCache.ofHeap(128, (text, range) -> 96 + BoundedCache.bytes(text));

  private CatalogueDates() {}

  /** Returns the range, or null if the text gives none. */
  static @Nullable DateRange parse(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return null;
    }

    return CACHE
        .get(text, key -> Optional.ofNullable(read(EnglishAnalysis.plain(key).strip())))
        .orElse(null);
  }

  private static @Nullable DateRange read(String text) {
    Matcher iso = ISO.matcher(text);
    if (iso.find()) {
      YearMonth first = YearMonth.of(number(iso, 1), number(iso, 3));
      YearMonth last = iso.find() ? YearMonth.of(number(iso, 1), number(iso, 3)) : first;
      return new DateRange(first, last.isBefore(first) ? first : last);
    }
    // "1908-04" is a month, but "1908-10" reads just as well as three years, and they include it.
    Matcher isoMonth = ISO_MONTH.matcher(text);
    if (isoMonth.matches() && number(isoMonth, 2) <= number(isoMonth, 1) % 100) {
      return month(number(isoMonth, 1), number(isoMonth, 2));
    }
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      return numeric(numeric);
    }
    Matcher years = YEARS.matcher(text);
    if (years.find()) {
      return years(text, years);
    }
    Matcher century = CENTURY.matcher(text);
    return century.find() ? centuries(century) : null;
  }

  /** In 03/04/1934 either number may be the month, so only the year is certain. */
  private static DateRange numeric(Matcher date) {
    int year = number(date, 3);
    int second = number(date, 2);
    int first = date.group(1) == null ? second : number(date, 1);
    int month = Math.min(first, second);
    boolean certain =
        (first == second || Math.max(first, second) > 12) && month >= 1 && month <= 12;
    return certain ? month(year, month) : DateRange.years(year, year);
  }

  private static DateRange years(String text, Matcher years) {
    int first = number(years, 1);
    int last = years.group(2) == null ? first : first + 9;
    String end = years.group(3);
    if (end != null) {
      int unit = (int) Math.pow(10, end.length());
      int year = first - first % unit + Integer.parseInt(end);
      if (year < first && end.length() < 4 && first - year > unit * 3 / 4) {
        year += unit; // 1798–02
      }
      last = Math.max(last, years.group(4) == null ? year : year + 9);
    }
    last = Math.min(last, DateRange.LATEST.getYear());
    if (first == last) {
      Matcher month = MONTH_NAME.matcher(text.substring(0, years.start()));
      if (month.find()) {
        int from = MONTHS.indexOf(month.group(1)) + 1;
        int to = month.find() ? MONTHS.indexOf(month.group(1)) + 1 : from;
        return new DateRange(YearMonth.of(first, from), YearMonth.of(first, Math.max(from, to)));
      }
    }
    return DateRange.years(first, last);
  }

  private static DateRange centuries(Matcher century) {
    int start = 100 * (number(century, 2) - 1);
    int third = century.group(1) == null ? -1 : "eml".indexOf(century.group(1).charAt(0));
    int first = start + 33 * Math.max(0, third);
    int last = third < 0 ? start + 99 : first + 33;
    if (century.group(3) != null) {
      last = Math.max(last, 100 * number(century, 3) - 1);
    }
    return DateRange.years(first, last);
  }

  private static DateRange month(int year, int month) {
    return new DateRange(YearMonth.of(year, month), YearMonth.of(year, month));
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
