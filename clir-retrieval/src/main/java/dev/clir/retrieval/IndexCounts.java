package dev.clir.retrieval;

import dev.clir.dict.WordCounts;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.ToLongFunction;

/** An index's word counts, as of its last refresh. */
record IndexCounts(SearchIndex index) implements WordCounts {
  @Override
  public long documents() {
    return count(TermStatistics::documents);
  }

  @Override
  public long frequency(String english) {
    return count(terms -> terms.frequency(english));
  }

  @Override
  public long together(String a, String b) {
    return count(terms -> terms.together(a, b));
  }

  private long count(ToLongFunction<TermStatistics> counter) {
    try (Snapshot snapshot = index.snapshot()) {
      return counter.applyAsLong(snapshot.terms());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
