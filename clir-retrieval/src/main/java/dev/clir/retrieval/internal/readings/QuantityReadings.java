package dev.clir.retrieval.internal.readings;

import dev.clir.ner.Entity;
import dev.clir.ner.Period;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.DateRange;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the dates and numbers that the recogniser found.
 *
 * @param dateField whether a date is matched against the records' dates, and not only as text
 */
public record QuantityReadings(boolean dateField, Parameters params) implements ReadingSource {
  private static final DateRange ANY_DATE = new DateRange(DateRange.EARLIEST, DateRange.LATEST);

  @Override
  public String name() {
    return "quantities";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    List<Reading> readings = new ArrayList<>();
    for (Entity entity : context.entities()) {
      entity
          .period()
          .flatMap(QuantityReadings::range)
          .flatMap(range -> readDate(entity, range, context.snapshot()))
          .ifPresent(readings::add);
      entity.value().flatMap(value -> readNumber(entity, value, context)).ifPresent(readings::add);
    }
    return readings;
  }

  /**
   * A date within one year also matches that year in a caption's text. A range is of use only among
   * dated records; elsewhere it is left to be read word by word. So is a year BC, whose digits
   * would match the same year AD.
   */
  private Optional<Reading> readDate(Entity entity, DateRange range, Snapshot snapshot) {
    int year = range.from().getYear();
    List<Alternative> text =
        year > 0 && year == range.to().getYear()
            ? Alternatives.asTyped(Integer.toString(year))
            : List.of();
    Reading number =
        Reading.of(
            entity.start(), entity.end(), Kind.NUMBER, params.get(Parameter.DATE_COST), text);
    if (dateField
        && (snapshot.documents(new Feature.Dated(range, false)) > 0
            || snapshot.documents(new Feature.Dated(ANY_DATE, false)) > 0)) {
      return Optional.of(number.withDates(range));
    }
    return year > 0 && range.equals(DateRange.years(year, year))
        ? Optional.of(number)
        : Optional.empty();
  }

  /** 二十五 and "dreißig" are searched for in digits. Numbers up to ten are in every dictionary. */
  private static Optional<Reading> readNumber(
      Entity entity, BigDecimal value, QueryContext context) {
    String digits = value.stripTrailingZeros().toPlainString();
    if (value.compareTo(BigDecimal.TEN) <= 0 || context.wordCounts().frequency(digits) == 0) {
      return Optional.empty();
    }
    List<Alternative> text = Alternatives.asTyped(digits);
    return Optional.of(
        Reading.of(entity.start(), entity.end(), Kind.NUMBER, Reading.WORD_COST, text));
  }

  private static Optional<DateRange> range(Period period) {
    YearMonth from = period.first().orElse(DateRange.EARLIEST);
    YearMonth to = period.last().orElse(DateRange.LATEST);
    return from.isBefore(DateRange.EARLIEST) || to.isAfter(DateRange.LATEST) || from.isAfter(to)
        ? Optional.empty()
        : Optional.of(new DateRange(from, to));
  }
}
