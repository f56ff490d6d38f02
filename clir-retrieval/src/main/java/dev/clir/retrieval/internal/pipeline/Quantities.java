package dev.clir.retrieval.internal.pipeline;

import dev.clir.ner.Entity;
import dev.clir.ner.Period;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Origin;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the dates and numbers that the recogniser found. */
final class Quantities {
  /** Low enough to beat any other reading of the same words. */
  private static final double DATE_COST = -20;

  /** Smaller numbers are words in every dictionary, and often articles. */
  private static final BigDecimal LARGE = BigDecimal.TEN;

  private Quantities() {}

  static void add(Analysis analysis) {
    for (Entity entity : analysis.entities()) {
      DateRange range = entity.period().map(Quantities::range).orElse(null);
      if (range != null) {
        addDate(analysis, entity, range);
      }
      entity.value().ifPresent(value -> addNumber(analysis, entity, value));
    }
  }

  /**
   * A date that names one year is that year in a caption's text as well. A range is of use only
   * among dated records; elsewhere it is left to be read word by word.
   */
  private static void addDate(Analysis analysis, Entity entity, DateRange range) {
    boolean oneYear = range.from().getYear() == range.to().getYear();
    List<Alternative> text = oneYear ? number(Integer.toString(range.from().getYear())) : List.of();
    DateRange always = new DateRange(DateRange.EARLIEST, DateRange.LATEST);
    if (analysis.settings().fields()
        && (analysis.snapshot().documents(new Feature.Dated(range, false)) > 0
            || analysis.snapshot().documents(new Feature.Dated(always, false)) > 0)) {
      analysis
          .lattice()
          .add(new Reading(entity.start(), entity.end(), Kind.DATE, DATE_COST, text, range));
    } else if (oneYear && range.from().until(range.to(), ChronoUnit.MONTHS) == 11) {
      analysis
          .lattice()
          .add(new Reading(entity.start(), entity.end(), Kind.NUMBER, DATE_COST, text));
    }
  }

  /** 二十五 and "dreißig" are looked for in digits. */
  private static void addNumber(Analysis analysis, Entity entity, BigDecimal value) {
    String digits = value.stripTrailingZeros().toPlainString();
    if (value.compareTo(LARGE) > 0 && analysis.vocabulary().frequency(digits) > 0) {
      analysis
          .lattice()
          .add(
              new Reading(
                  entity.start(), entity.end(), Kind.NUMBER, Reading.WORD_COST, number(digits)));
    }
  }

  private static List<Alternative> number(String digits) {
    return List.of(Alternative.of(digits, 1, Origin.QUERY));
  }

  private static @Nullable DateRange range(Period period) {
    YearMonth from = period.first().orElse(DateRange.EARLIEST);
    YearMonth to = period.last().orElse(DateRange.LATEST);
    return from.isBefore(DateRange.EARLIEST) || to.isAfter(DateRange.LATEST) || from.isAfter(to)
        ? null
        : new DateRange(from, to);
  }
}
