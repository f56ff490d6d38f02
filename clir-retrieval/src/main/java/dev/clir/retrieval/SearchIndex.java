package dev.clir.retrieval;

import dev.clir.dict.WordCounts;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * Indexed records that a {@link Searcher} can search, such as a {@link CaptionIndex}. Thread-safe.
 * Only clir's own modules implement this interface.
 */
public interface SearchIndex extends Closeable {
  /** Returns the number of records. */
  long size() throws IOException;

  /** Returns the record with an id. */
  Optional<Caption> find(String id) throws IOException;

  /** Returns a live view of how many records contain a word, for choosing among translations. */
  default WordCounts wordCounts() {
    return new IndexCounts(this);
  }

  /**
   * Makes later searches see what has been committed since the index was opened. Searches under way
   * finish on the records that they began with.
   *
   * @return whether anything had changed
   */
  boolean refresh() throws IOException;

  /** Expert: returns a view for one search, in the back-end API. The caller closes it. */
  Snapshot snapshot() throws IOException;
}
