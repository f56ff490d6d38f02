package dev.clir.retrieval;

import dev.clir.dict.WordCounts;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.index.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.ToLongFunction;

/** An index's word counts, as of its last refresh. */
record IndexCounts(SearchIndex index) implements WordCounts {
  @Override
  public long documents() {
    return count(Vocabulary::documents);
  }

  @Override
  public long frequency(String english) {
    return count(vocabulary -> vocabulary.frequency(english));
  }

  @Override
  public long together(String a, String b) {
    return count(vocabulary -> vocabulary.together(a, b));
  }

  private long count(ToLongFunction<Vocabulary> counter) {
    try (Snapshot snapshot = index.snapshot()) {
      return counter.applyAsLong(Vocabulary.of(snapshot));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
