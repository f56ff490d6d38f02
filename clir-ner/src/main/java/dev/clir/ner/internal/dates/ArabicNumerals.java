package dev.clir.ner.internal.dates;

import static dev.clir.ner.internal.rules.RuleScanner.NONE;

import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.dates.BareDate.Unit;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Parses dates and numbers in Arabic digits, which all the languages share. */
final class ArabicNumerals {
  /** Longer runs are codes, and would be slow to convert. */
  private static final int MAX_DIGITS = 40;

  private static final int FIRST_UNSPECIFIED_DECADE = 130;

  private ArabicNumerals() {}

  /** Reads 1,234.5, or 1.234,5 where the decimal mark is a comma. */
  static @Nullable BigDecimal number(RuleScanner in) {
    boolean decimalComma = in.profile.has(Trait.DECIMAL_COMMA);
    char grouping = decimalComma ? '.' : ',';
    int start = in.next();
    int end = run(in, start);
    if (end == start) {
      return null;
    }
    StringBuilder digits = new StringBuilder().append(in.text, start, end);
    boolean grouped = end - start <= 3 && in.charAt(start) != '0';
    while (grouped && in.charAt(end) == grouping && run(in, end + 1) == end + 4) {
      digits.append(in.text, end + 1, end + 4);
      end += 4;
      grouped = digits.length() <= MAX_DIGITS;
    }
    char point = in.charAt(end);
    if ((point == '.' || (decimalComma && point == ',')) && run(in, end + 1) > end + 1) {
      int fraction = end + 1;
      end = run(in, fraction);
      digits.append('.').append(in.text, fraction, end);
    }
    if (digits.length() > MAX_DIGITS) {
      return null;
    }
    in.at = end;
    return new BigDecimal(digits.toString());
  }

  /** Reads 1934-07-17, 17.07.1934, 07/1934 and their like. */
  static @Nullable BareDate date(RuleScanner in) {
    int from = in.at;
    int a = in.integer(1, 4);
    char mark = in.charAt(in.at);
    if (a == NONE || (mark != '-' && mark != '/' && mark != '.')) {
      return in.backTo(from);
    }
    int second = in.at + 1;
    int b = after(in, mark);
    int afterSecond = in.at;
    int c = after(in, mark);
    if (BareDate.isLikelyYear(a) && isMonth(b) && isDay(c)) {
      return BareDate.month(Unit.DAY, a, b);
    }
    if (BareDate.isLikelyYear(c) && isDay(a) && isDay(b) && (isMonth(a) || isMonth(b))) {
      // 4/7/1934 is in July in Britain and in April in America.
      boolean doubtful =
          in.profile.has(Trait.MONTH_BEFORE_DAY) && isMonth(a) && isMonth(b) && a != b;
      return doubtful ? BareDate.year(c) : BareDate.month(Unit.DAY, c, isMonth(b) ? b : a);
    }
    in.at = afterSecond;
    if (c == NONE && isMonth(a) && BareDate.isLikelyYear(b) && mark == '/') {
      return BareDate.month(Unit.MONTH, b, a);
    }
    // 1934-07 is a month, but 1901-02 is two years.
    boolean month = afterSecond == second + 2 && isMonth(b) && b <= a % 100 && mark != '.';
    return c == NONE && BareDate.isLikelyYear(a) && month
        ? BareDate.month(Unit.MONTH, a, b)
        : in.backTo(from);
  }

  /** Reads a year whose last digits are unknown, as EDTF and MARC write it: 186X, 18uu, 186-. */
  static @Nullable BareDate unspecified(RuleScanner in) {
    int from = in.at;
    int start = in.next();
    int known = in.integer(2, 3);
    if (known == NONE) {
      return null;
    }
    int length = 1;
    char mark = in.charAt(in.at);
    for (; in.at < start + 4 && in.charAt(in.at) == mark; in.at++) {
      length *= 10;
    }
    // The hyphens of "120-foot" and "120- 130" stand for no digit.
    boolean ended =
        !Character.isLetterOrDigit(in.charAt(in.at)) || (mark != '-' && in.atBoundary());
    // Nor does that of "150- und 200-Meter-Lauf", and "100x" is a magnification.
    boolean quantity =
        length == 10
            && (known < FIRST_UNSPECIFIED_DECADE
                || (mark == '-' && (in.sees(Role.AND) || in.sees(Role.TO))));
    boolean valid =
        !quantity
            && "xu-".indexOf(mark) >= 0
            && in.at == start + 4
            && ended
            && !RuleScanner.isDigit(in.charAt(in.next()))
            && BareDate.isLikelyYear(known * length);
    if (!valid) {
      return in.backTo(from);
    }
    in.takeAttached('?');
    return BareDate.years(Unit.LONG, known * length, known * length + length - 1);
  }

  /** Reads the digits of a year, which before Christ may be grouped: 10,000. */
  static int yearNumber(RuleScanner in) {
    int year = in.integer(1, 5);
    char grouping = in.profile.has(Trait.DECIMAL_COMMA) ? '.' : ',';
    if (year > 0 && year < 100 && in.charAt(in.at) == grouping && run(in, in.at + 1) == in.at + 4) {
      return 1000 * year + after(in, grouping);
    }
    return year;
  }

  /** Reads four digits that could be a year. */
  static @Nullable BareDate bareYear(RuleScanner in) {
    int from = in.at;
    int year = in.integer(4, 4);
    return BareDate.isLikelyYear(year) && in.atBoundary() && !in.inLongerNumber()
        ? BareDate.years(Unit.BARE_YEAR, year, year)
        : in.backTo(from);
  }

  /** Reads the 41 of 1830–41, or the 7 of 1796–7. */
  static @Nullable BareDate lastDigitsOfYear(RuleScanner in, BareDate start) {
    int from = in.at;
    int first = in.next();
    int digits = in.integer(1, 2);
    if (digits == NONE || !in.atBoundary() || in.inLongerNumber()) {
      return in.backTo(from);
    }
    int modulus = in.at - first == 1 ? 10 : 100;
    int year = start.firstYear() / modulus * modulus + digits;
    if (year <= start.firstYear()) {
      year += modulus; // 1899–01
      if (year - start.firstYear() > modulus / 4) {
        return in.backTo(from);
      }
    }
    return BareDate.year(year);
  }

  static boolean isMonth(int number) {
    return number >= 1 && number <= 12;
  }

  static boolean isDay(int number) {
    return number >= 1 && number <= 31;
  }

  private static int after(RuleScanner in, char mark) {
    return RuleScanner.isDigit(in.charAt(in.at + 1)) && in.takeAttached(mark)
        ? in.integer(1, 4)
        : NONE;
  }

  private static int run(RuleScanner in, int start) {
    int end = start;
    while (RuleScanner.isDigit(in.charAt(end))) {
      end++;
    }
    return end;
  }
}
