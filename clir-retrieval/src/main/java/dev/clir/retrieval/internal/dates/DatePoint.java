package dev.clir.retrieval.internal.dates;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A year, decade, century or millennium as it is written in English, alone or as one end of a
 * range. It may lack a unit or an era that the other end supplies: "5th–4th century BC".
 *
 * @param digits the number; MARC's unknown digits are left out, so "186-" has "186"
 * @param part the words that name a part of a century or millennium, or ""
 */
record DatePoint(String digits, Unit unit, Era era, String part) {
  /** What the number counts. */
  enum Unit {
    YEAR,
    /** "1920s". */
    DECADE,
    /** The leading digits of a year. */
    PREFIX,
    /** An ordinal number with no unit of its own. */
    ORDINAL,
    CENTURY,
    MILLENNIUM
  }

  enum Era {
    UNSTATED,
    BC,
    AD
  }

  private static final String BC = "b\\.? ?c(?:\\.? ?e)?(?![a-z])\\.?";
  private static final String AD = "(?:a\\.? ?d|c\\.? ?e)(?![a-z])\\.?";
  private static final String THIRD = "(?:early|beginning|start|middle|mid|late|end)";
  private static final String FRACTION =
      "(?:[1-4](?:st|nd|rd|th)|last|latter|final) (?:half|3rd|quarter)";
  private static final Pattern PART = Pattern.compile(THIRD + "|" + FRACTION);

  static final Pattern PATTERN =
      Pattern.compile(
          ("(?:\\b(?<part>" + THIRD + "(?:[- /]+(?:to[- ]|or )?" + THIRD + ")?|" + FRACTION + ")")
              + "[-, ]+(?:of )?(?:the )?)?"
              + ("(?:(?:(?<bcFirst>^" + BC + ")|(?<adFirst>\\b" + AD + ")) ?)?")
              + "(?<!\\d)(?:"
              + "(?<ordinal>[1-9]\\d?)(?:st|nd|rd|th)"
              + "(?:[- ]*(?:(?<century>c(?:ent[a-z]*)?\\b\\.?)|(?<millennium>mill[a-z]*\\.?)))?"
              + "|(?<prefix>[12](?:\\d\\d[-xu?_]|\\d[-xu?_]{2}|[-xu?_]{3})(?! ?\\d|[a-z]))"
              + "|(?<year>\\d{1,2},\\d{3}|\\d{1,5})(?!\\d)(?<decade>'?s\\b)?)"
              + ("(?:\\?? ?(?:(?<bc>" + BC + ")|(?<ad>" + AD + ")))?"));

  /** Returns the point that a matcher of {@link #PATTERN} has just matched. */
  static DatePoint of(Matcher match) {
    Era era = Era.UNSTATED;
    if (match.group("bc") != null || match.group("bcFirst") != null) {
      era = Era.BC;
    } else if (match.group("ad") != null || match.group("adFirst") != null) {
      era = Era.AD;
    }
    if (match.group("year") != null) {
      Unit unit = match.group("decade") == null ? Unit.YEAR : Unit.DECADE;
      return new DatePoint(match.group("year").replace(",", ""), unit, era, "");
    }
    if (match.group("prefix") != null) {
      return new DatePoint(match.group("prefix").replaceAll("\\D", ""), Unit.PREFIX, era, "");
    }
    Unit unit = match.group("millennium") != null ? Unit.MILLENNIUM : Unit.ORDINAL;
    String part = match.group("part");
    return new DatePoint(
        match.group("ordinal"),
        match.group("century") != null ? Unit.CENTURY : unit,
        era,
        part == null ? "" : part);
  }

  int number() {
    return Integer.parseInt(digits);
  }

  boolean isNumbered() {
    return unit == Unit.YEAR || unit == Unit.DECADE;
  }

  boolean isPeriod() {
    return unit == Unit.CENTURY || unit == Unit.MILLENNIUM;
  }

  /** Returns whether this is a date wherever it stands, and cannot be a day or a serial number. */
  boolean isCertain() {
    if (!isNumbered()) {
      return unit != Unit.ORDINAL;
    }
    return era == Era.UNSTATED
        ? digits.length() == 4 && number() >= 1000 && number() < 3000
        : number() > 0 && (era == Era.BC || number() < 3000);
  }

  /** Returns this start of a range with the unit and the era that only its end states. */
  DatePoint before(DatePoint end) {
    Unit shared = unit == Unit.ORDINAL && end.isPeriod() ? end.unit : unit;
    // In "Dynasty 5 - 2400 BC" the 5 is no year.
    boolean inOrder = end.era != Era.BC || shared != end.unit || number() >= end.number();
    return new DatePoint(digits, shared, era == Era.UNSTATED && inOrder ? end.era : era, part);
  }

  /** Returns this end of a range in full, or null if it cannot end a range from that start. */
  @Nullable DatePoint after(DatePoint start) {
    if (start.era == Era.BC) {
      Unit shared = unit == Unit.ORDINAL && start.isPeriod() ? start.unit : unit;
      Era implied = number() <= start.number() ? Era.BC : Era.AD;
      // "1479–58 BC" is abbreviated, and "332–30 BC" and "1200–50 BC" are not.
      boolean abbreviated =
          era != Era.AD
              && start.digits.length() == 4
              && digits.length() == 2
              && isNumbered()
              && number() < start.number() % 100;
      String full = abbreviated ? start.digits.substring(0, 2) + digits : digits;
      DatePoint end = new DatePoint(full, shared, era == Era.UNSTATED ? implied : era, part);
      return end.isCertain() ? end : null;
    }
    if (!isNumbered() || !start.isNumbered() || digits.length() > 4) {
      return isCertain() ? this : null;
    }
    if (digits.length() >= start.digits.length()) {
      return this;
    }
    int modulus = (int) Math.pow(10, digits.length());
    int first = start.number();
    int year = first - first % modulus + number();
    if (first - year > modulus * 3 / 4) {
      year += modulus; // 1798–02
    }
    return digits.length() > 2 ? null : new DatePoint(Integer.toString(year), unit, era, part);
  }

  /** The 19th century is 1800 to 1899, and the 5th century BC is 500 to 401 BC. */
  Months months() {
    int length =
        switch (unit) {
          case YEAR, ORDINAL -> 1;
          case DECADE -> era == Era.BC && number() % 100 == 0 ? 100 : 10;
          case PREFIX -> (int) Math.pow(10, 4 - digits.length());
          case CENTURY -> 100;
          case MILLENNIUM -> 1000;
        };
    int lowest = isNumbered() ? number() : length * (isPeriod() ? number() - 1 : number());
    int first = era != Era.BC ? lowest : (isPeriod() ? 1 : 2) - lowest - length;
    int from = length;
    int to = 0;
    for (Matcher words = PART.matcher(part); words.find(); ) {
      int count = words.group().endsWith("half") ? 2 : words.group().endsWith("quarter") ? 4 : 3;
      int index = Math.min(count, index(words.group()));
      from = Math.min(from, length * (index - 1) / count);
      to = Math.max(to, (length * index + count - 1) / count);
    }
    return part.isEmpty()
        ? Months.years(first, first + length - 1)
        : Months.years(first + from, first + to - 1);
  }

  /** Returns which part the words name, from 1. The last is any number that is large enough. */
  private static int index(String words) {
    if (Character.isDigit(words.charAt(0))) {
      return words.charAt(0) - '0';
    }
    return List.of("early", "beginning", "start").contains(words)
        ? 1
        : words.startsWith("mid") ? 2 : Integer.MAX_VALUE;
  }
}
