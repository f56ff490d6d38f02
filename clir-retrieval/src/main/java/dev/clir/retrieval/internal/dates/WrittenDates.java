package dev.clir.retrieval.internal.dates;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates as cataloguers write them: in English ("c.1830–41", "late 5th century B.C.", "before
 * 1900"), in EDTF, or in the forms of MARC ("[187-?]", "1003 [1594-1595]"). Of several dates
 * ("1912, printed 1970") the first counts.
 */
public final class WrittenDates {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final String MONTH = "\\b(" + String.join("|", MONTHS) + ")[a-z]*\\b";
  private static final Pattern MONTH_NAME = Pattern.compile(MONTH);
  private static final String CIRCA = "(?:(?:circa|about|around|approx\\.?|ca?\\.?|[?~]) ?)";

  private static final Pattern ISO =
      Pattern.compile("(?<![\\d-])(\\d{4})([-:/.]?)(0[1-9]|1[0-2])\\2[0-3]\\d(?!\\d)");
  private static final Pattern SLASHED_MONTH = Pattern.compile("(\\d{4})/(0[1-9]|1[0-2])");
  private static final Pattern NUMERIC =
      Pattern.compile("(?:(\\d{1,2})[-/.])?(\\d{1,2})[-/.](\\d{4})");

  /** What joins the ends of a range. The end's day and month are passed over. */
  private static final Pattern TO =
      Pattern.compile(
          "\\?? ?(?:--?|/|to|or|and|through) ?(?:the )?"
              + (CIRCA + "*(?:(?:\\d{1,2} )?(?!bc|ad|ce)[a-z]+ (?=\\d{4}))?"));

  /** A number of three digits is a year only where the text has nothing else. */
  private static final Pattern EARLY_YEARS =
      Pattern.compile(
          "(?:(?:before|after|between) )?"
              + (CIRCA + "*[1-9]\\d\\ds?(?:" + TO.pattern() + "\\d{1,4}s?)?\\??"));

  private static final Pattern OPENER =
      Pattern.compile(
          "(?:\\b(?:(?<since>not before|not? earlier than|(?:in|on) or after|since)"
              + "|(?<until>not after|not? later than|(?:in|on) or before|until|up to|^by)"
              + "|(?<before>before|prior to|earlier than|pre|ante)"
              + "|after|later than|post)[- ]*|(?<less>^< ?)|^> ?)"
              + ("(?:the )?(?<vague>" + CIRCA + "+|early |mid[- ]|late )?")
              + ("(?<day>\\d{1,2}[a-z]* )?(?:"
                  + MONTH
                  + "\\.? (?<dayAfter>\\d{1,2}[a-z]*,? )?)?$"));
  private static final Pattern CLOSER =
      Pattern.compile(
          "\\??,? ?(?:(?:or|and) (?:(?<until>earlier|before)|later|after)\\b(?! ?\\d)|onwards?\\b"
              + "|(?:-|to) ?(?:the )?(?:present|date|ongoing)\\b|- ?\\??$)");
  private static final Pattern SECOND_BOUND =
      Pattern.compile("[-,;/ ]*(?:and |but )?(?=(?:not after|before) )");

  /** MARC gives the Gregorian or the corrected date in brackets, after the date as printed. */
  private static final Pattern SUPPLIED =
      Pattern.compile(
          "(?<!\\d)\\d+(?:-\\d+)?(?:,? i\\. ?e\\.,? (.*)|[a-z. ]{0,7}\\[(?:i\\. ?e\\.,?|that is,?)? ?"
              + ("(" + CIRCA + "?[12]\\d[-\\d]{2}[^]]*)])"));

  /** MARC's field 008: the type of date, then two years. */
  private static final Pattern FIXED_FIELD = Pattern.compile("[cdikmq]([\\du]{4})([\\du]{4})");

  private static final Pattern HIJRI =
      Pattern.compile(
          "\\ba\\.? ?h\\.? ?(\\d{1,4})(?:-\\d+)?|(?<!\\d)(\\d{1,4})(?:-\\d+)? ?a\\.? ?h\\b\\.?");

  private static final List<String> ORDINALS =
      List.of(
          ("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
                  + " thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
                  + " twentieth twenty-first")
              .split(" ", -1));
  private static final Pattern ORDINAL =
      Pattern.compile("\\b(?:" + String.join("|", ORDINALS) + ")\\b");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
  private static final Pattern BRACKET = Pattern.compile("[\\[\\]]");
  private static final Pattern LEADING_CIRCA = Pattern.compile("^" + CIRCA + "+");

  /** A date and where it stands in the text. */
  private record Found(Months months, int start, int end, Kind kind) {}

  private enum Kind {
    DAY,
    YEAR,
    PERIOD,
    RANGE
  }

  private WrittenDates() {}

  /** Returns the first date in a text, or null if it has none. */
  public static @Nullable Months first(String written) {
    String text = normalize(written);
    Matcher fixed = FIXED_FIELD.matcher(text);
    Months coded = Edtf.read(fixed.matches() ? fixed.group(1) + "/" + fixed.group(2) : text);
    coded = coded != null ? coded : numeric(text);
    if (coded != null) {
      return coded;
    }
    Matcher supplied = SUPPLIED.matcher(text);
    if (supplied.find() && find(text.substring(0, supplied.start())) == null) {
      Months corrected = inWords(supplied.group(supplied.group(1) != null ? 1 : 2));
      if (corrected != null) {
        return corrected;
      }
    }
    Matcher hijri = HIJRI.matcher(text);
    if (!hijri.find()) {
      return inWords(text);
    }
    int year = number(hijri, hijri.group(1) != null ? 1 : 2);
    Months gregorian = inWords(hijri.replaceAll(""));
    return gregorian != null ? gregorian : hijri(year);
  }

  /** Returns the date that a whole text is, or null if it is a range or has anything else. */
  public static @Nullable Months single(String written) {
    String text = BRACKET.matcher(normalize(written)).replaceAll("");
    text = LEADING_CIRCA.matcher(text).replaceFirst("");
    Matcher point = DatePoint.PATTERN.matcher(text);
    if (point.lookingAt() && text.substring(point.end()).matches("[?~%]?")) {
      DatePoint date = DatePoint.of(point);
      return date.isCertain() ? date.months() : null;
    }
    return text.matches(".*(?:[xu].*|-(?:0\\d|1[0-2])[?~%])")
        ? Edtf.date(text.replaceAll("[?~%]", ""))
        : null;
  }

  private static String normalize(String written) {
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    text = DASH.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("-").strip();
    return ORDINAL
        .matcher(text)
        .replaceAll(
            word -> {
              int number = ORDINALS.indexOf(word.group()) + 1;
              return number + (number == 3 ? "rd" : "th");
            });
  }

  /** In 03/04/1934 either number may be the month, so only the year is certain. */
  private static @Nullable Months numeric(String text) {
    Matcher slashed = SLASHED_MONTH.matcher(text);
    if (slashed.matches() && number(slashed, 2) <= number(slashed, 1) % 100) {
      return Months.month(number(slashed, 1), number(slashed, 2));
    }
    Matcher date = NUMERIC.matcher(text);
    if (!date.matches()) {
      return null;
    }
    int year = number(date, 3);
    int second = number(date, 2);
    int first = date.group(1) == null ? second : number(date, 1);
    int month = Math.min(first, second);
    boolean certain =
        (first == second || Math.max(first, second) > 12) && month >= 1 && month <= 12;
    return certain ? Months.month(year, month) : Months.years(year, year);
  }

  /** A lunar year is 0.970229 solar years, and the first began in July 622. */
  private static Months hijri(int year) {
    double start = 622.54 + 0.970229 * (year - 1);
    return Months.years((int) start, (int) (start + 0.970229));
  }

  /** Reads the first date with the words that leave one of its ends open. */
  private static @Nullable Months inWords(String bracketed) {
    String text = BRACKET.matcher(bracketed).replaceAll("");
    Found found = find(text);
    if (found == null) {
      return null;
    }
    Months date = found.months;
    Matcher opener = OPENER.matcher(text).region(0, found.start);
    if (!opener.find()) {
      Matcher closer = CLOSER.matcher(text).region(found.end, text.length());
      if (!closer.lookingAt()) {
        return date;
      }
      return closer.group("until") != null ? Months.until(date.last()) : Months.since(date.first());
    }
    // "Before 1900" leaves 1900 out. Before a day, or an uncertain date, may still be within it.
    boolean exact =
        (found.kind == Kind.YEAR || found.kind == Kind.PERIOD)
            && opener.group("vague") == null
            && opener.group("day") == null
            && opener.group("dayAfter") == null;
    boolean before = opener.group("before") != null || opener.group("less") != null;
    if (before || opener.group("until") != null) {
      return Months.until(before && exact ? date.first() - 1 : date.last());
    }
    if (text.substring(found.start, found.end).contains("before")) {
      return date; // after 1850 and before 1900
    }
    int first = opener.group("since") == null && exact ? date.last() + 1 : date.first();
    Matcher second = SECOND_BOUND.matcher(text).region(found.end, text.length());
    Months bound = second.lookingAt() ? inWords(text.substring(second.end())) : null;
    return bound == null ? Months.since(first) : new Months(first, bound.last());
  }

  private static @Nullable Found find(String text) {
    Matcher iso = ISO.matcher(text);
    if (iso.find()) {
      int start = iso.start();
      int end = iso.end();
      Months days = Months.month(number(iso, 1), number(iso, 3));
      if (iso.find()) {
        days = days.through(Months.month(number(iso, 1), number(iso, 3)));
        end = iso.end();
      }
      return new Found(days, start, end, Kind.DAY);
    }
    Found found = find(text, 0);
    // "19th century, c.1850" narrows the century down, and "19th century, cast 1970" does not.
    Found next = found != null && found.kind == Kind.PERIOD ? find(text, found.end) : null;
    return found != null && next != null && found.months.contains(next.months) ? next : found;
  }

  private static @Nullable Found find(String text, int from) {
    Matcher match = DatePoint.PATTERN.matcher(text);
    for (int at = from; match.find(at); at = match.end()) {
      Matcher to = TO.matcher(text).region(match.end(), text.length());
      Matcher second = DatePoint.PATTERN.matcher(text).useAnchoringBounds(false);
      boolean joined = to.lookingAt() && second.region(to.end(), text.length()).lookingAt();
      DatePoint start = DatePoint.of(match);
      start = joined ? start.before(DatePoint.of(second)) : start;
      if (!start.isCertain() && !EARLY_YEARS.matcher(text).matches()) {
        continue;
      }
      DatePoint end = joined ? DatePoint.of(second).after(start) : null;
      Months months = end == null ? start.months() : start.months().through(end.months());
      if (months.last() - months.first() == 11) {
        months = namedMonths(text.substring(0, match.start()), months);
      }
      Kind kind = start.isPeriod() ? Kind.PERIOD : end == null ? Kind.YEAR : Kind.RANGE;
      return new Found(months, match.start(), end == null ? match.end() : second.end(), kind);
    }
    return null;
  }

  /** Narrows a year to the month, or the two months, that the text before it names. */
  private static Months namedMonths(String text, Months year) {
    Matcher month = MONTH_NAME.matcher(text);
    if (!month.find()) {
      return year;
    }
    int from = MONTHS.indexOf(month.group(1));
    int to = month.find() ? MONTHS.indexOf(month.group(1)) : from;
    return new Months(year.first() + from, year.first() + to);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
