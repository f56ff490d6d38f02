package dev.clir.ner.internal.dates;

import dev.clir.ner.internal.EntityProfile.Trait;
import dev.clir.ner.internal.dates.BareDate.Unit;
import dev.clir.ner.internal.rules.Role;
import dev.clir.ner.internal.rules.RuleScanner;
import dev.clir.ner.internal.rules.RuleWords.Term;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses a date together with its relation words, such as "before" and "circa". One grammar serves
 * every language, since each puts a word either before the date or after it:
 *
 * <pre>
 * date  = [relation] point [joiner point] [relation]
 * point = [circa] [part] moment [part] [circa]
 * </pre>
 */
public final class DateGrammar {
  /** A date's first and last month. An open end is null; a date without a year has neither. */
  public record Months(@Nullable YearMonth first, @Nullable YearMonth last) {}

  /** How far "circa" reaches to each side of a year, in months. */
  private static final int CIRCA = 5 * 12;

  /** The open ends of an interval in EDTF. */
  private static final String OPEN_START = "../";

  private static final String OPEN_END = "/..";

  private static final Role[] OPENERS = {
    Role.BETWEEN, Role.BEFORE, Role.AFTER, Role.UNTIL, Role.SINCE, Role.FROM
  };
  private static final Role[] CLOSERS = {
    Role.THEN_BETWEEN, Role.THEN_BEFORE, Role.THEN_AFTER, Role.THEN_UNTIL, Role.THEN_SINCE
  };

  private final RuleScanner in;
  private final DateNotation notation;
  private boolean approximate;

  /** Creates a grammar that reads from a scanner, in the notation of its language. */
  public DateGrammar(RuleScanner in) {
    this.in = in;
    this.notation = in.profile.isSpaced() ? new WesternNotation() : new EasternNotation();
  }

  /** Returns false for most offsets where no date or number starts: a quick first test. */
  public boolean mayStart() {
    char c = in.charAt(in.at);
    return c != ' '
        && in.atBoundary()
        && (RuleScanner.isDigit(c)
            || c == '\''
            || in.text.startsWith(OPEN_START, in.at)
            || HanNumerals.isNumeral(c)
            || ("ivx".indexOf(c) >= 0 && in.profile.has(Trait.CENTURY_ON_EITHER_SIDE))
            || in.ruleWords.mayOpenDateOrNumber(in.text, in.at));
  }

  /** Reads the number at the cursor, or returns null and leaves the cursor where it was. */
  public @Nullable BigDecimal readNumber() {
    return notation.number(in);
  }

  /** Skips a character, or a whole run of numerals: if 三四 is no number, neither is its tail. */
  public void skip() {
    boolean numeral = HanNumerals.isNumeral(in.charAt(in.at++));
    while (numeral && HanNumerals.isNumeral(in.charAt(in.at))) {
      in.at++;
    }
  }

  /** Reads the date at the cursor, or returns null and leaves the cursor where it was. */
  public @Nullable Months read() {
    int from = in.at;
    approximate = false;
    Role opener = in.sees(Role.YEAR) ? null : longest(OPENERS);
    if (opener != null) {
      in.take(Role.ARTICLE);
    } else if (takeLiteral(OPEN_START)) {
      opener = Role.UNTIL;
    }
    BareDate moment = ellipticalRange(opener == Role.BETWEEN);
    moment = moment != null ? moment : point(notation::moment);
    if (moment == null || (moment.unit() == Unit.YEARLESS && opener != null)) {
      return in.backTo(from);
    }
    if (moment.unit() == Unit.YEARLESS) {
      return new Months(null, null);
    }
    BareDate end = rangeEnd(moment, opener == Role.BETWEEN);
    if (moment.unit() == Unit.BARE_YEAR && isQuantity(end == null ? moment : end, from, opener)) {
      return in.backTo(from);
    }
    moment = end == null ? moment : moment.through(end);
    Role closer = in.sees(Role.IDIOM) ? null : longest(CLOSERS);
    closer = closer == null && takeLiteral(OPEN_END) ? Role.THEN_SINCE : closer;
    if (moment.unit() == Unit.RANGE) {
      // In "from 1900 to 1910" the words that would leave an end open only mark the two ends.
      opener = opener == Role.BEFORE || opener == Role.AFTER ? opener : null;
      closer = closer == Role.THEN_BEFORE || closer == Role.THEN_AFTER ? closer : null;
    } else if (closer == null && (opener == Role.FROM || opener == Role.BETWEEN)) {
      return in.backTo(from); // "works from 1988" are of that year, and "from" is no part of it
    }
    return months(moment, closer != null ? closer : opener);
  }

  private Months months(BareDate moment, @Nullable Role relation) {
    int first = moment.first();
    int last = moment.last();
    // Before or after a single day includes that day's own month.
    int gap = moment.unit() == Unit.DAY ? 0 : 1;
    int margin = approximate && last - first == 11 ? CIRCA : 0;
    return switch (relation == null ? Role.BETWEEN : relation) {
      case BEFORE, THEN_BEFORE -> new Months(null, BareDate.toYearMonth(first - gap));
      case AFTER, THEN_AFTER -> new Months(BareDate.toYearMonth(last + gap), null);
      case UNTIL, THEN_UNTIL -> new Months(null, BareDate.toYearMonth(last));
      case SINCE, THEN_SINCE -> new Months(BareDate.toYearMonth(first), null);
      default ->
          new Months(BareDate.toYearMonth(first - margin), BareDate.toYearMonth(last + margin));
    };
  }

  /** Reads a range whose start cannot be read until its end is known: "500 to 400 BC". */
  private @Nullable BareDate ellipticalRange(boolean between) {
    int from = in.at;
    BareDate start = point(DateGrammar::anyNumber);
    boolean and = start != null && in.take(Role.AND);
    BareDate range = null;
    if (start != null && (and || in.take(Role.TO) || in.takeAttached('/'))) {
      in.take(Role.ARTICLE);
      int second = in.at;
      BareDate whole = point(notation::moment, false);
      in.at = second;
      BareDate end = point(notation::moment);
      int after = in.at;
      if (whole != null && end != null && (!and || between || whole.unit() == Unit.LONG)) {
        in.at = from;
        start = point(scanner -> notation.elliptical(scanner, whole));
        range = start != null && start.first() <= end.last() ? start.through(end) : null;
        in.at = after;
      }
    }
    if (range == null) {
      approximate = false;
      in.at = from;
    }
    return range;
  }

  /** Passes over a cardinal or ordinal number, whose meaning is not yet known. */
  private static @Nullable BareDate anyNumber(RuleScanner in) {
    if (!in.take(Role.ORDINAL)) {
      if (ArabicNumerals.yearNumber(in) == RuleScanner.NONE) {
        return null;
      }
      in.take(Role.THEN_ORDINAL);
    }
    return BareDate.YEARLESS;
  }

  private boolean takeLiteral(String text) {
    boolean seen = in.text.startsWith(text, in.at);
    in.at += seen ? text.length() : 0;
    return seen;
  }

  private @Nullable BareDate point(Function<RuleScanner, @Nullable BareDate> reader) {
    return point(reader, true);
  }

  private @Nullable BareDate point(
      Function<RuleScanner, @Nullable BareDate> reader, boolean narrowToPart) {
    int from = in.at;
    boolean circa = in.take(Role.CIRCA);
    Term part = in.term(Role.PART);
    Term lastPart = null;
    if (part != null) {
      in.takeAttached('-');
      lastPart = secondPart();
      in.take(Role.OF);
    }
    if (circa || part != null) {
      in.take(Role.ARTICLE);
    }
    BareDate moment = reader.apply(in);
    if (moment == null) {
      return in.backTo(from);
    }
    int end = in.at;
    if (part == null) {
      in.take(Role.OF);
      part = in.sees(Role.IDIOM) ? null : in.term(Role.THEN_PART);
      in.at = part == null ? end : in.at;
    }
    approximate |= circa;
    approximate |= in.take(Role.THEN_CIRCA);
    if (part == null || !narrowToPart) {
      return moment;
    }
    BareDate narrowed = moment.part(part.value());
    return lastPart == null || moment.unit() == Unit.YEARLESS
        ? narrowed
        : narrowed.through(moment.part(lastPart.value()));
  }

  /** Reads the "to late" of "mid to late 19th century". */
  private @Nullable Term secondPart() {
    int from = in.at;
    in.take(Role.TO);
    in.takeAttached('-');
    Term part = in.term(Role.PART);
    if (part == null) {
      return in.backTo(from);
    }
    in.takeAttached('-');
    return part;
  }

  /** Reads "to 1910". "And" makes a range only inside "between". */
  private @Nullable BareDate rangeEnd(BareDate start, boolean between) {
    int from = in.at;
    boolean and = in.take(Role.AND);
    // 18世紀末19世紀初 has no joiner.
    boolean adjacent = !and && !in.take(Role.TO) && !in.takeAttached('/');
    if (adjacent && (start.unit() != Unit.LONG || in.profile.isSpaced())) {
      return null;
    }
    in.take(Role.ARTICLE);
    int second = in.at;
    BareDate end = point(notation::moment);
    if (adjacent) {
      return end != null && end.unit() == Unit.LONG && end.first() == start.last() + 1
          ? end
          : in.backTo(from);
    }
    boolean partial = end == null || end.unit() == Unit.YEARLESS || end.last() < start.first();
    if (partial || end == null || isShortDecade(end, start) || start.isBeforeChrist()) {
      int afterPoint = in.at;
      in.at = second;
      BareDate shortened = point(scanner -> notation.shortened(scanner, start));
      in.at = shortened == null ? afterPoint : in.at;
      end = shortened == null ? end : shortened;
    }
    if (end == null || end.unit() == Unit.YEARLESS) {
      return in.backTo(from);
    }
    // "Finales del siglo XVIII y principios del XIX" is one stretch of time.
    boolean continuous = end.unit() == Unit.LONG && end.first() == start.last() + 1;
    return !and || between || continuous || in.sees(Role.THEN_BETWEEN) ? end : in.backTo(from);
  }

  /** The 30年代 of 1820年代至30年代 is in the century, or the era, of the start. */
  private static boolean isShortDecade(BareDate end, BareDate start) {
    return end.unit() == Unit.LONG && start.unit() == Unit.LONG;
  }

  /** "1200 metres" and "about 2000 people" are not years; "in 2000 people" has one. */
  private boolean isQuantity(BareDate last, int start, @Nullable Role opener) {
    if (last.unit() != Unit.BARE_YEAR) {
      return false;
    }
    if (in.follows(Role.IN, start) && !in.follows(Role.OF, start)) {
      return false;
    }
    if (in.sees(Role.UNIT) || "$€£¥#".indexOf(in.charAt(start - 1)) >= 0) {
      return true;
    }
    return opener == null
        && last.firstYear() % 500 == 0
        && Character.isLetter(in.charAt(in.next()))
        && !in.sees(Role.IN)
        && !in.follows(Role.IN, start);
  }

  /** Takes the longest term that has one of the roles, and returns its role. */
  private @Nullable Role longest(Role[] roles) {
    int from = in.at;
    int end = from;
    Role found = null;
    for (Role role : roles) {
      in.at = from;
      if (in.take(role) && in.at > end) {
        end = in.at;
        found = role;
      }
    }
    in.at = end;
    return found;
  }
}
