package dev.clir.retrieval.internal.rank;

import static dev.clir.retrieval.query.DateRange.EARLIEST;
import static dev.clir.retrieval.query.DateRange.LATEST;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.query.DateRange;
import java.time.YearMonth;
import java.util.List;

/**
 * The document frequency of a range of dates. Records with an open end are left out: "after 1750"
 * overlaps every later year, and would make each of them look common.
 */
final class DateFrequency {
  private DateFrequency() {}

  /** Takes the number of all the records that overlap the range, which stands if all are open. */
  static long of(DateRange range, long overlapping, Snapshot snapshot) {
    long closed = overlapping;
    for (YearMonth end : List.of(EARLIEST, LATEST)) {
      Feature open = new Feature.Dated(new DateRange(end, end), false);
      if (snapshot.documents(open) > 0) {
        closed -= snapshot.documentsWithBoth(open, new Feature.Dated(range, false));
      }
    }
    return closed > 0 ? closed : overlapping;
  }
}
