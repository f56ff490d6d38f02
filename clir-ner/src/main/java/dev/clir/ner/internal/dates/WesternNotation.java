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
    moment = moment != null ? moment : ArabicNumerals.unspecified(in);
    moment = moment != null ? moment : century(in);
    moment = moment != null ? moment : millennium(in);
    moment = moment != null ? moment : decade(in);
    moment = moment != null ? moment : dayOrMonth(in);
    moment = moment != null ? moment : year(in);
    return moment != null || !in.take(Role.WEEKDAY) ? moment : BareDate.YEARLESS;
  }

  @Override
  public @Nullable BareDate shortened(RuleScanner in, BareDate start) {
    if (start.unit() == Unit.LONG && in.profile.has(Trait.CENTURY_BEFORE_NUMBER)) {
      return bareCentury(in, start);
    }
    if (start.isBeforeChrist()) {
      return null;
    }
    int from = in.at;
    int early = start.unit() == Unit.YEAR ? in.integer(3, 3) : NONE;
    if (early > start.firstYear() && in.atBoundary() && !in.sees(Role.UNIT)) {
      return BareDate.year(early); // AD 98–117
    }
    in.at = from;
    boolean year = start.unit() == Unit.YEAR || start.unit() == Unit.BARE_YEAR;
    return year ? ArabicNumerals.lastDigitsOfYear(in, start) : null;
  }

  @Override
  public @Nullable BareDate elliptical(RuleScanner in, BareDate end) {
    int years = (end.last() - end.first() + 1) / 12;
    int from = in.at;
    if (end.unit() == Unit.LONG && (years == 100 || years == 1000)) {
      boolean word = in.sees(Role.ORDINAL);
      int ordinal = ordinal(in);
      boolean marked = word || !RuleScanner.isDigit(in.charAt(in.at - 1));
      return ordinal != NONE && marked
          ? BareDate.period(years, ordinal, end.isBeforeChrist())
          : in.backTo(from);
    }
    // Of the years AD, only those that need their era to be taken for years: "50 to 100 AD".
    int year = end.unit() == Unit.YEAR ? ArabicNumerals.yearNumber(in) : NONE;
    boolean valid = end.isBeforeChrist() || end.firstYear() < BareDate.EARLIEST_YEAR || year >= 100;
    return year > 0 && valid && !in.sees(Role.THEN_ORDINAL)
        ? BareDate.year(end.isBeforeChrist() ? 1 - year : year)
        : in.backTo(from);
  }

  /** The XIX of "finales del siglo XVIII a principios del XIX". */
  private static @Nullable BareDate bareCentury(RuleScanner in, BareDate start) {
    int from = in.at;
    int ordinal = roman(in);
    boolean beforeChrist = in.take(Role.BC) || (!in.take(Role.AD) && start.isBeforeChrist());
    BareDate century = BareDate.century(ordinal, beforeChrist);
    return ordinal > 0 && century.last() >= start.first() ? century : in.backTo(from);
  }

  /** "3rd millennium BC", "2. Jahrtausend v. Chr.", "III milenio a. C.". */
  private static @Nullable BareDate millennium(RuleScanner in) {
    int from = in.at;
    int ordinal = ordinal(in);
    in.takeAttached('-');
    if (ordinal == NONE || !in.take(Role.MILLENNIUM)) {
      return in.backTo(from);
    }
    return BareDate.period(1000, ordinal, era(in));
  }

  /** Takes an era's name, if one follows, and returns whether it is BC. */
  private static boolean era(RuleScanner in) {
    boolean beforeChrist = in.take(Role.BC);
    if (!beforeChrist) {
      in.take(Role.AD);
    }
    return beforeChrist;
  }

  @Override
  public @Nullable BigDecimal number(RuleScanner in) {
    return NumberWords.read(in);
  }

  /** "19th century", "18. und 19. Jahrhundert", "siglo XIX". */
  private static @Nullable BareDate century(RuleScanner in) {
    int from = in.at;
    boolean wordFirst =
        in.profile.has(Trait.CENTURY_BEFORE_NUMBER)
            || (in.profile.has(Trait.CENTURY_ON_EITHER_SIDE) && in.sees(Role.CENTURY));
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
    boolean beforeChrist = era(in);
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
    } else if (in.profile.has(Trait.CENTURY_ON_EITHER_SIDE)) {
      number = markedRoman(in);
    }
    if (number < 1 || number > LAST_CENTURY) {
      in.at = from;
      return NONE;
    }
    return number;
  }

  /** A Roman numeral, which may have the ending of an ordinal: XIXe. */
  private static int markedRoman(RuleScanner in) {
    int start = in.next();
    for (in.at = start; "ivx".indexOf(in.charAt(in.at)) >= 0; ) {
      in.at++;
    }
    int number = ROMAN.indexOf(in.text.substring(start, in.at)) + 1;
    in.take(Role.THEN_ORDINAL);
    return in.atBoundary() ? number : NONE;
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
    if (marked && year > 0 && year % 10 == 0 && in.take(Role.BC)) {
      return BareDate.years(Unit.LONG, 1 - year - (year % 100 == 0 ? 99 : 9), 1 - year);
    }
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
    boolean announced = in.take(Role.YEAR);
    boolean annoDomini = in.take(Role.AD);
    int start = in.next();
    int year = ArabicNumerals.yearNumber(in);
    if (year > 0 && !in.inLongerNumber()) {
      if (in.take(Role.BC)) {
        return BareDate.year(1 - year);
      }
      boolean plain = in.at - start <= 4;
      boolean certain = annoDomini || (announced && year >= 70);
      if (plain && (in.take(Role.AD) || (certain && in.atBoundary()))) {
        return BareDate.year(year);
      }
    }
    in.at = from;
    BareDate bare = ArabicNumerals.bareYear(in);
    return bare != null && in.take(Role.THEN_YEAR) ? BareDate.year(bare.firstYear()) : bare;
  }
}
