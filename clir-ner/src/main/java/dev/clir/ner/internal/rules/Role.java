package dev.clir.ner.internal.rules;

/**
 * The function of a word in a date, a number or a name. The files {@code CODE-rules.txt} list them.
 */
public enum Role {
  // Relations that go before a date. BEFORE and AFTER leave the date out; the others include it.
  BEFORE,
  AFTER,
  UNTIL,
  SINCE,
  BETWEEN,
  FROM,
  CIRCA,
  /** Part of a century, decade or year. Its value 13 means the first of three parts. */
  PART,

  // The same, after a date.
  THEN_BEFORE,
  THEN_AFTER,
  THEN_UNTIL,
  THEN_SINCE,
  THEN_BETWEEN,
  THEN_CIRCA,
  THEN_PART,

  // Joiners.
  TO,
  AND,
  OF,
  ARTICLE,
  /** A preposition that makes a date likely, and is not part of it. */
  IN,

  // The calendar.
  /** Says that a year follows: "the year", 公元. */
  YEAR,
  /** Follows a year, and adds nothing: года, 년. */
  THEN_YEAR,
  BC,
  AD,
  /** Means BC only at the start of a word, and before a year or century: 前. */
  DOUBTFUL_BC,
  /** A reign or period, whose values are its first and last years. */
  ERA,
  /** Makes a date of an era's name: 時代. */
  THEN_ERA,
  MONTH,
  /** A month's name that is also a word or a given name. */
  DOUBTFUL_MONTH,
  WEEKDAY,
  CENTURY,
  MILLENNIUM,
  /** Says that a decade follows: "los años". */
  DECADE,
  /** Makes a decade of a number: "s", "er Jahre", 年代. */
  THEN_DECADE,
  /** A decade in one word: "sixties". */
  NAMED_DECADE,

  // Numbers.
  NUMBER,
  /** A word that is a number only beside others: "un millón", but not "un perro". */
  BOUND_NUMBER,
  /** A hundred, a thousand or more, which multiplies what goes before. */
  SCALE,
  ORDINAL,
  /** Makes an ordinal of digits: "th". */
  THEN_ORDINAL,
  /** Says that a number follows: 第. */
  COUNT,
  /** A measure word or unit, which shows that a number is a quantity. */
  UNIT,
  /** A word that only looks like a number or a relation word: 三明治, 前往. */
  IDIOM,

  // Names.
  /** A lower-case word inside a person's name. */
  PARTICLE,
  /** A lower-case word that joins the parts of a place's or an organisation's name. */
  LINK,
  /** A link that may also stand before a surname: "von". */
  NOBLE,
  /** A word that ends a place's name after a link: "Irlanda del Norte". */
  REGION,
  /** A word whose full stop does not end a sentence. */
  ABBREVIATION,
  TITLE,
  PLACE,
  /** The end of a compound that names a place: "-straße". */
  PLACE_ENDING,
  /** A keyword that goes before a place's name: 聖. */
  BEFORE_PLACE,
  ORGANISATION,
  /** A word that goes only before a common noun: "ein". */
  INDEFINITE,
  /** A preposition that is mostly followed by a place. */
  AT,
  /** A word that is never a name, however it is written. */
  NOT_NAME;

  boolean opensDateOrNumber() {
    return switch (this) {
      case BEFORE, AFTER, UNTIL, SINCE, BETWEEN, FROM, CIRCA, PART -> true;
      case YEAR, BC, DOUBTFUL_BC, AD, ERA, MONTH, WEEKDAY, CENTURY, DECADE, NAMED_DECADE -> true;
      case NUMBER, BOUND_NUMBER, SCALE, ORDINAL, COUNT, IDIOM -> true;
      default -> false;
    };
  }
}
