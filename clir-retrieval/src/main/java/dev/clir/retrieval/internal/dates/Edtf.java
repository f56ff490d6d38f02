package dev.clir.retrieval.internal.dates;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Extended Date/Time Format of ISO 8601-2, in lower case: dates with unspecified digits,
 * intervals and sets. Qualifiers (?, ~, %) do not widen a date, a season is its year, since the
 * hemisphere is unknown, and a set runs from its earliest member to its latest.
 */
final class Edtf {
  /** Drafts of the standard, like MARC, wrote an unspecified digit as u. */
  private static final Pattern DATE =
      Pattern.compile(
          "(-?)(\\d[\\dxu]{3})(?:-([\\dxu]{2})(-[0-3xu][\\dxu](?:t[\\d:.]+(?:z|[-+][\\d:]+)?)?)?)?");

  private static final Pattern QUALIFIER = Pattern.compile("[?~%]");
  private static final Pattern OPEN = Pattern.compile("|\\.\\.|open|unknown|9999|uuuu|xxxx");
  private static final Pattern SET = Pattern.compile("\\[(.*)]|\\{(.*)}");

  /** Without other signs of EDTF, 1908-10 may as well be three years. */
  private static final Pattern YEAR_AND_NUMBER = Pattern.compile("[\\[?]*(\\d{4})-(\\d\\d)[]?]*");

  private static final int LAST_YEAR = 2999;
  private static final int FIRST_SEASON = 21;
  private static final int LAST_SEASON = 41;

  private Edtf() {}

  /** Returns null unless the whole text is EDTF. */
  static @Nullable Months read(String text) {
    Matcher doubtful = YEAR_AND_NUMBER.matcher(text);
    if (doubtful.matches()
        && Integer.parseInt(doubtful.group(2)) > Integer.parseInt(doubtful.group(1)) % 100) {
      return null;
    }
    String bare = QUALIFIER.matcher(text).replaceAll("");
    Matcher set = SET.matcher(bare);
    if (!set.matches()) {
      return interval(bare, bare.contains("/") ? "/" : "..");
    }
    Months all = null;
    for (String member : bare.substring(1, bare.length() - 1).split(",", -1)) {
      Months months = interval(member.strip(), member.contains("/") ? "/" : "..");
      if (months == null) {
        return null;
      }
      all =
          all == null
              ? months
              : all.first() < months.first() ? all.through(months) : months.through(all);
    }
    return all;
  }

  private static @Nullable Months interval(String text, String separator) {
    int at = text.indexOf(separator);
    if (at < 0) {
      return date(text);
    }
    Months start = end(text.substring(0, at).strip());
    Months end = end(text.substring(at + separator.length()).strip());
    if (start == null || end == null || (start.equals(Months.ALL) && end.equals(Months.ALL))) {
      return null;
    }
    return end.last() < start.first() ? start : new Months(start.first(), end.last());
  }

  private static @Nullable Months end(String text) {
    return OPEN.matcher(text).matches() ? Months.ALL : date(text);
  }

  /** Reads a single date. */
  static @Nullable Months date(String text) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return null;
    }
    int low = Integer.parseInt(date.group(2).replace('x', '0').replace('u', '0'));
    int high = Integer.parseInt(date.group(2).replace('x', '9').replace('u', '9'));
    boolean negative = !date.group(1).isEmpty();
    if (!negative && (high == 0 || low > LAST_YEAR)) {
      return null; // Databases write 0000 and 9999 for "unknown".
    }
    Months years = negative ? Months.years(-high, -low) : Months.years(low, high);
    String digits = date.group(3);
    if (digits == null || !digits.chars().allMatch(Character::isDigit)) {
      return years;
    }
    int month = Integer.parseInt(digits);
    if (month >= 1 && month <= 12) {
      return new Months(years.first() + month - 1, years.last() - 12 + month);
    }
    boolean season = month >= FIRST_SEASON && month <= LAST_SEASON && date.group(4) == null;
    return season ? years : null;
  }
}
