package dev.clir.retrieval.backend;

import dev.clir.retrieval.internal.dates.WrittenDates;
import dev.clir.retrieval.query.DateRange;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's date field, as {@link WrittenDates} describes.
 *
 * <p>clir-ner's date recogniser does another job: it finds dates in running text, in any query
 * language, and takes "c.1900" for ten years and "1800s" for a century. This class reads a field
 * that is known to be a date, and takes those for a year and a decade.
 *
 * <p>An index stores the result. One that an earlier release wrote may hold another range than this
 * class gives for the same text, so no code may rely on the two being equal.
 */
final class CatalogueDates {
  private static final int MAX_LENGTH = 200;

  /** A catalogue has few distinct dates. */
  private static final BoundedCache<String, Optional<DateRange>> CACHE =
      BoundedCache.ofHeap(128, (text, range) -> 96 + BoundedCache.bytes(text));

  private CatalogueDates() {}

  /** Returns the range, or null if the text gives none. */
  static @Nullable DateRange parse(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return null;
    }
    return CACHE.get(text, CatalogueDates::read).orElse(null);
  }

  private static Optional<DateRange> read(String text) {
    return Optional.ofNullable(WrittenDates.first(EnglishAnalysis.plain(text)))
        .map(months -> new DateRange(months.from(), months.to()));
  }
}
