package dev.clir.retrieval.backend;

import dev.clir.core.InputException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The vectors of an index's distinct values, open for reading. Thread-safe. They are keyed by their
 * text and know nothing of records, so they stay valid whatever happens to the records.
 *
 * <p>A look-up that fails throws an {@link InputException} or an {@link
 * java.io.UncheckedIOException}, and a search then goes on by words alone.
 */
public interface VectorIndex {
  /** Returns the model that made the vectors. */
  VectorHeader header();

  /** Returns false if the records have changed since, so that some values may have no vector. */
  boolean isCurrent();

  /** Returns the number of values. */
  long size();

  /** Returns up to so many values that are closest to a vector, in order. It may miss a few. */
  List<EmbeddedText.Neighbour> nearest(byte[] vector, int count);

  /** Returns those of the texts that have vectors. */
  Map<String, EmbeddedText> find(Collection<String> texts);

  /** Returns the error for an index that has no vectors. */
  static InputException missing(String name) {
    return InputException.in(
        name, "the index has no vectors", "run 'clir index' on it to add them");
  }

  /** Returns the error for vectors that no {@link VectorWriter} has finished yet. */
  static InputException unfinished(String name) {
    return InputException.in(
        name,
        "the index's vectors are not complete",
        "wait for 'clir index' to finish, or run it again to resume");
  }
}
