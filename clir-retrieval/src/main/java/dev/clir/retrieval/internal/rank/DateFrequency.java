package dev.clir.retrieval.internal.rank;

import static dev.clir.retrieval.query.DateRange.EARLIEST;
import static dev.clir.retrieval.query.DateRange.LATEST;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.query.DateRange;
import java.time.YearMonth;

/**
 * The document frequency of a range of dates. Records with an open end are left out: "after 1750"
 * overlaps every later year, and would make each of them look common.
 */
final class DateFrequency {
  private static final YearMonth FIRST = EARLIEST.plusMonths(1);
  private static final YearMonth LAST = LATEST.minusMonths(1);

  private DateFrequency() {}

  /** Takes the number of all the records that overlap the range, which stands if all are open. */
  static long of(DateRange range, long overlapping, Snapshot snapshot) {
    if (!reaches(EARLIEST, snapshot) && !reaches(LATEST, snapshot)) {
      return overlapping;
    }
    long closed =
        within(FIRST, LAST, snapshot)
            - within(FIRST, range.from().minusMonths(1), snapshot)
            - within(range.to().plusMonths(1), LAST, snapshot);
    return closed > 0 ? closed : overlapping;
  }

  private static boolean reaches(YearMonth end, Snapshot snapshot) {
    return snapshot.documents(new Feature.Dated(new DateRange(end, end), false)) > 0;
  }

  private static long within(YearMonth from, YearMonth to, Snapshot snapshot) {
    return from.isAfter(to)
        ? 0
        : snapshot.documents(new Feature.Dated(new DateRange(from, to), true));
  }
}
