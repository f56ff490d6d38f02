package dev.clir.ner.internal.dates;

import static dev.clir.ner.internal.rules.RuleScanner.NONE;

import dev.clir.ner.internal.dates.BareDate.Unit;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords.Term;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The notation of dates and numbers in Chinese and Japanese. */
final class EasternNotation implements DateNotation {
  private static final int LAST_CENTURY = 21;

  /** No era that is counted in years has lasted longer. */
  private static final int LONGEST_ERA = 199;

  @Override
  public @Nullable BareDate moment(RuleScanner in) {
    BareDate moment = ArabicNumerals.date(in);
    moment = moment != null ? moment : ArabicNumerals.unspecified(in);
    moment = moment != null ? moment : era(in);
    moment = moment != null ? moment : century(in);
    moment = moment != null ? moment : year(in);
    moment = moment != null ? moment : ArabicNumerals.bareYear(in);
    if (moment != null) {
      return moment;
    }
    if (month(in) != NONE) {
      day(in);
      return BareDate.YEARLESS;
    }
    return in.take(Role.WEEKDAY) ? BareDate.YEARLESS : null;
  }

  @Override
  public @Nullable BareDate shortened(RuleScanner in, BareDate start) {
    int from = in.at;
    if (start.isBeforeChrist()) {
      return laterBeforeChrist(in, start);
    }
    if (start.unit() == Unit.MONTH || start.unit() == Unit.DAY) {
      int month = month(in);
      boolean day = day(in);
      if (month != NONE) {
        BareDate end = BareDate.month(Unit.MONTH, start.firstYear(), month);
        return end.first() >= start.first()
            ? end
            : BareDate.month(Unit.MONTH, start.firstYear() + 1, month);
      } else if (day) {
        return start;
      }
    }
    int number = HanNumerals.integer(in);
    if (number > 0 && number <= LONGEST_ERA && start.epoch() != 0) {
      BareDate inEra = counted(in, start.epoch() + number);
      if (inEra != null) {
        return inEra;
      }
    } else if (number > 0 && number < 100 && in.take(Role.THEN_DECADE)) {
      return BareDate.decade(start.firstYear() / 100 * 100 + number);
    }
    in.at = from;
    BareDate year = start.unit() == Unit.LONG ? null : ArabicNumerals.lastDigitsOfYear(in, start);
    return year != null && (in.take('年') || !in.sees(Role.UNIT)) ? year : in.backTo(from);
  }

  /** An era goes before the number, so it is the end of a range that omits it. */
  @Override
  public @Nullable BareDate elliptical(RuleScanner in, BareDate end) {
    return null;
  }

  /** The 400年 of 公元前500年至400年, the 3世紀 of 紀元前5世紀から前3世紀. */
  private static @Nullable BareDate laterBeforeChrist(RuleScanner in, BareDate start) {
    int from = in.at;
    in.take(Role.DOUBTFUL_BC);
    int number = HanNumerals.integer(in);
    BareDate end = null;
    if (number > 0) {
      end = in.take(Role.CENTURY) ? BareDate.century(number, true) : counted(in, 1 - number);
    }
    return end != null && end.last() > start.last() ? end : in.backTo(from);
  }

  /** Takes a word for BC. 前 is one only where it does not end another word, such as 目前. */
  private static boolean beforeChrist(RuleScanner in) {
    return in.take(Role.BC)
        || (!Character.isLetter(in.charAt(in.next() - 1)) && in.take(Role.DOUBTFUL_BC));
  }

  /** Numerals are also parts of words (四川, 一起), so one alone counts only before a unit. */
  @Override
  public @Nullable BigDecimal number(RuleScanner in) {
    int from = in.at;
    boolean announced = in.take(Role.COUNT);
    int start = in.next();
    BigDecimal value = HanNumerals.read(in);
    if (value == null) {
      return in.backTo(from);
    }
    if (RuleScanner.isDigit(in.charAt(start))) {
      return in.atBoundary() || in.sees(Role.UNIT) ? value : in.backTo(from);
    }
    boolean alone =
        !Character.isLetter(in.charAt(start - 1)) && !Character.isLetter(in.charAt(in.at));
    return announced || alone || in.at - start > 1 || in.sees(Role.UNIT) ? value : in.backTo(from);
  }

  /** 民國38年, 昭和三十年代, 令和元年, 明治時代. */
  private static @Nullable BareDate era(RuleScanner in) {
    int from = in.at;
    Term era = in.term(Role.ERA);
    if (era == null) {
      return null;
    }
    int afterName = in.at;
    int epoch = (int) era.value() - 1;
    int number = in.take('元') ? 1 : HanNumerals.integer(in);
    BareDate moment = number > 0 && number <= LONGEST_ERA ? counted(in, epoch + number) : null;
    if (moment != null) {
      return moment.inEra(epoch);
    }
    in.at = afterName;
    return in.take(Role.THEN_ERA) || in.sees(Role.THEN_PART)
        ? BareDate.years(Unit.LONG, (int) era.value(), (int) era.last())
        : in.backTo(from);
  }

  /** 19世紀, 18至19世紀, 公元前3世紀, 20世紀60年代. */
  private static @Nullable BareDate century(RuleScanner in) {
    int from = in.at;
    boolean beforeChrist = beforeChrist(in);
    if (!beforeChrist) {
      in.take(Role.YEAR);
    }
    BareDate millennium = millennium(in, beforeChrist);
    if (millennium != null) {
      return millennium;
    }
    int first = HanNumerals.integer(in);
    int last = first;
    if (first != NONE && in.take(Role.TO)) {
      if (beforeChrist && !in.take(Role.BC)) {
        in.take(Role.DOUBTFUL_BC);
      }
      last = HanNumerals.integer(in);
    }
    if (Math.min(first, last) < 1
        || Math.max(first, last) > LAST_CENTURY
        || !in.take(Role.CENTURY)) {
      return in.backTo(from);
    }
    BareDate century = BareDate.century(first, beforeChrist);
    if (last != first) {
      return century.through(BareDate.century(last, beforeChrist));
    }
    int end = in.at;
    in.take(Role.OF);
    int decade = HanNumerals.integer(in);
    if (decade >= 0 && decade < 100 && decade % 10 == 0 && in.take(Role.THEN_DECADE)) {
      int year = century.firstYear() + decade;
      return BareDate.years(Unit.LONG, year, year + 9);
    }
    in.at = end;
    return century;
  }

  /** The 3千紀 of 紀元前3千紀. Its digit is read alone, since 千 is a numeral too. */
  private static @Nullable BareDate millennium(RuleScanner in, boolean beforeChrist) {
    int from = in.at;
    in.take(Role.COUNT);
    char digit = in.charAt(in.next());
    int ordinal = RuleScanner.isDigit(digit) ? digit - '0' : HanNumerals.digit(digit);
    return ordinal > 0 && in.take(digit) && in.take(Role.MILLENNIUM)
        ? BareDate.period(1000, ordinal, beforeChrist)
        : in.backTo(from);
  }

  /** 1908年4月, 一九〇八年, 公元前221年, 1920年代, 六十年代; but 三年 and 两千年 are lengths of time. */
  private static @Nullable BareDate year(RuleScanner in) {
    int from = in.at;
    boolean doubtful = !in.sees(Role.BC);
    boolean beforeChrist = beforeChrist(in);
    boolean certain = beforeChrist || in.take(Role.YEAR);
    boolean decade = in.take(Role.DECADE);
    int start = in.next();
    int number = HanNumerals.integer(in);
    // 前10年 is "the first ten years".
    if (number < 1 || (beforeChrist && doubtful && number <= 100)) {
      return in.backTo(from);
    }
    if (beforeChrist && in.sees(Role.TO)) {
      return BareDate.year(1 - number); // 公元前500至400年
    }
    if (!beforeChrist
        && number % 10 == 0
        && (number < 100 || BareDate.isLikelyYear(number))
        && in.take(Role.THEN_DECADE)) {
      return BareDate.decade(number);
    }
    boolean round = HanNumerals.isPlace(in.charAt(in.at - 1)) && number % 100 == 0;
    boolean early = number > 100 && number < 1000 && number % 10 != 0 && in.at - start == 3;
    if (decade || !(certain || early || (BareDate.isLikelyYear(number) && !round))) {
      return in.backTo(from);
    }
    BareDate moment = counted(in, beforeChrist ? 1 - number : number);
    boolean yearsAgo = early && !certain && (in.sees(Role.THEN_BEFORE) || in.sees(Role.THEN_AFTER));
    return moment != null && !yearsAgo ? moment : in.backTo(from);
  }

  /** Reads what follows a year's number: 年代, or 年 and perhaps a month and day. */
  private static @Nullable BareDate counted(RuleScanner in, int year) {
    if (in.take(Role.THEN_DECADE)) {
      int first = year <= 0 ? year - 9 : year;
      return BareDate.years(Unit.LONG, first, first + 9);
    }
    if (!in.take('年')) {
      return null;
    }
    int end = in.at;
    in.take(Role.OF);
    int month = month(in);
    if (month == NONE) {
      in.at = end;
      return BareDate.year(year);
    }
    return BareDate.month(day(in) ? Unit.DAY : Unit.MONTH, year, month);
  }

  private static int month(RuleScanner in) {
    int from = in.at;
    Term named = in.term(Role.MONTH);
    if (named != null) {
      return (int) named.value();
    }
    int month = HanNumerals.integer(in);
    if (ArabicNumerals.isMonth(month) && in.take('月')) {
      in.takeAttached('份');
      return month;
    }
    in.at = from;
    return NONE;
  }

  private static boolean day(RuleScanner in) {
    int from = in.at;
    boolean day = ArabicNumerals.isDay(HanNumerals.integer(in)) && (in.take('日') || in.take('号'));
    in.at = day ? in.at : from;
    return day;
  }
}
