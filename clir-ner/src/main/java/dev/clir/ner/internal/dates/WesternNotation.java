package dev.clir.ner.internal.dates;

import static dev.clir.ner.internal.rules.RuleScanner.NONE;

import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.dates.BareDate.Unit;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords.Term;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The notation of dates and numbers in languages that use the Latin alphabet. */
final class WesternNotation implements DateNotation {
  private static final int LAST_CENTURY = 21;
  private static final List<String> ROMAN =
      List.of(
          "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi"
              .split(" ", -1));

  @Override
  public @Nullable BareDate moment(RuleScanner in) {
    BareDate moment = ArabicNumerals.date(in);
    moment = moment != null ? moment : century(in);
    moment = moment != null ? moment : decade(in);
    moment = moment != null ? moment : dayOrMonth(in);
    moment = moment != null ? moment : year(in);
    return moment != null || !in.take(Role.WEEKDAY) ? moment : BareDate.YEARLESS;
  }

  @Override
  public @Nullable BareDate shortened(RuleScanner in, BareDate start) {
    boolean year = start.unit() == Unit.YEAR || start.unit() == Unit.BARE_YEAR;
    return year ? ArabicNumerals.lastDigitsOfYear(in, start) : null;
  }

  @Override
  public @Nullable BigDecimal number(RuleScanner in) {
    return NumberWords.read(in);
  }

  /** "19th century", "18. und 19. Jahrhundert", "siglo XIX". */
  private static @Nullable BareDate century(RuleScanner in) {
    int from = in.at;
    boolean wordFirst = in.profile.has(Trait.CENTURY_BEFORE_NUMBER);
    if (wordFirst && !in.take(Role.CENTURY)) {
      return null;
    }
    int first = ordinal(in);
    if (first == NONE) {
      return in.backTo(from);
    }
    int afterFirst = in.at;
    int last = NONE;
    if (in.take(Role.TO) || in.take(Role.AND)) {
      in.take(Role.ARTICLE);
      last = ordinal(in);
    }
    in.at = last == NONE ? afterFirst : in.at;
    if (!wordFirst) {
      in.takeAttached('-');
      if (!in.take(Role.CENTURY)) {
        return in.backTo(from);
      }
    }
    boolean beforeChrist = in.take(Role.BC);
    if (!beforeChrist) {
      in.take(Role.AD);
    }
    BareDate century = BareDate.century(first, beforeChrist);
    return last == NONE ? century : century.through(BareDate.century(last, beforeChrist));
  }

  private static int ordinal(RuleScanner in) {
    int from = in.at;
    Term word = in.term(Role.ORDINAL);
    int number = word != null ? (int) word.value() : in.integer(1, 2);
    if (number != NONE) {
      in.take(Role.THEN_ORDINAL);
    } else if (in.profile.has(Trait.CENTURY_BEFORE_NUMBER)) {
      word = in.term(Role.NUMBER);
      number = word != null ? (int) word.value() : roman(in);
    }
    if (number < 1 || number > LAST_CENTURY) {
      in.at = from;
      return NONE;
    }
    return number;
  }

  private static int roman(RuleScanner in) {
    int start = in.next();
    for (in.at = start; RuleScanner.isAlphabetic(in.charAt(in.at)); ) {
      in.at++;
    }
    return ROMAN.indexOf(in.text.substring(start, in.at)) + 1;
  }

  /** "1920s", "the '60s", "sixties", "años sesenta", "década de 1920", "1920er Jahre". */
  private static @Nullable BareDate decade(RuleScanner in) {
    int from = in.at;
    int start = in.next();
    // People are "in their 60s" too.
    boolean definite =
        !in.profile.has(Trait.DECADE_NEEDS_ARTICLE) || in.follows(Role.ARTICLE, start);
    Term named = in.term(Role.NAMED_DECADE);
    if (named != null) {
      return definite ? BareDate.decade((int) named.value()) : in.backTo(from);
    }
    boolean announced = in.take(Role.DECADE);
    definite |= in.take('\'');
    Term word = announced ? in.term(Role.NUMBER) : null;
    int year = word != null ? (int) word.value() : in.integer(2, 4);
    boolean marked = in.next() == in.at && in.take(Role.THEN_DECADE);
    boolean valid = BareDate.isLikelyYear(year) || (definite && year >= 10 && year < 100);
    if (!valid || year % 10 != 0 || !(announced || marked) || !in.atBoundary()) {
      return in.backTo(from);
    }
    int end = in.at;
    BareDate century = year < 100 && in.take(Role.OF) ? century(in) : null;
    in.at = century == null ? end : in.at;
    return century == null
        ? BareDate.decade(year)
        : BareDate.years(Unit.LONG, century.firstYear() + year, century.firstYear() + year + 9);
  }

  /** "17 July 1934", "July 17th, 1934", "abril de 2002", "April to June 1908", "4 July". */
  private static @Nullable BareDate dayOrMonth(RuleScanner in) {
    int from = in.at;
    int start = in.next();
    boolean day = day(in);
    if (day) {
      int afterDay = in.at;
      in.at = (in.take(Role.TO) || in.take(Role.AND)) && day(in) ? in.at : afterDay;
      in.take(Role.OF);
    }
    boolean doubtful = in.sees(Role.DOUBTFUL_MONTH);
    Term month = in.term(Role.MONTH);
    if (month == null) {
      return in.backTo(from);
    }
    day = day || (in.profile.has(Trait.MONTH_BEFORE_DAY) && day(in));
    int end = in.at;
    Term lastMonth = null;
    if (in.take(Role.TO) || in.take(Role.AND)) {
      if (day(in)) {
        in.take(Role.OF);
      }
      lastMonth = in.term(Role.MONTH);
    }
    in.at = lastMonth == null ? end : in.at;
    if (!in.take(Role.OF) && !in.take(',')) {
      in.takeAttached('.');
    }
    BareDate year = year(in);
    if (year == null) {
      in.at = end;
      return day || !doubtful || in.follows(Role.IN, start) ? BareDate.YEARLESS : in.backTo(from);
    }
    int number = (int) month.value();
    if (lastMonth == null) {
      return BareDate.month(day ? Unit.DAY : Unit.MONTH, year.firstYear(), number);
    }
    int firstYear = year.firstYear() - (number > lastMonth.value() ? 1 : 0);
    return BareDate.month(Unit.MONTH, firstYear, number)
        .through(BareDate.month(Unit.MONTH, year.firstYear(), (int) lastMonth.value()));
  }

  private static boolean day(RuleScanner in) {
    int from = in.at;
    Term word = in.term(Role.ORDINAL);
    if (ArabicNumerals.isDay(word != null ? (int) word.value() : in.integer(1, 2))) {
      if (in.next() == in.at) {
        in.take(Role.THEN_ORDINAL);
      }
      if (in.atBoundary()) {
        return true;
      }
    }
    in.at = from;
    return false;
  }

  /** "1908", "the year 800", "44 BC", "AD 79". */
  private static @Nullable BareDate year(RuleScanner in) {
    int from = in.at;
    boolean certain = in.take(Role.YEAR) || in.take(Role.AD);
    int year = in.integer(1, 4);
    if (year > 0 && !in.inLongerNumber()) {
      if (in.take(Role.BC)) {
        return BareDate.year(1 - year);
      }
      if (in.take(Role.AD) || (certain && year >= 70 && in.atBoundary())) {
        return BareDate.year(year);
      }
    }
    in.at = from;
    return ArabicNumerals.bareYear(in);
  }
}
