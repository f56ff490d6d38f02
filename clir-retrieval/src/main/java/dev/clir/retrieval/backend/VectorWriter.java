package dev.clir.retrieval.backend;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * The vectors of an index, open for bringing them up to date with one snapshot's records. For use
 * by one thread. Closing it may discard what was added since the last {@link #checkpoint}.
 */
public interface VectorWriter extends Closeable {
  /** Returns the model of the vectors so far, finished or not; none if there are none to keep. */
  Optional<VectorHeader> header();

  /** Discards any vectors, and starts on those of a model. They are not searched until finished. */
  void start(VectorHeader header) throws IOException;

  /** Visits the {@link EmbeddedText#key} of each value that was there at the start. */
  void forEachKey(LongConsumer consumer) throws IOException;

  /** Adds values that are not there yet. */
  void add(List<EmbeddedText> values) throws IOException;

  /** Removes the values with these keys. */
  void remove(long[] keys) throws IOException;

  /** Makes what has been added durable, so that a run that is killed can be resumed. */
  void checkpoint() throws IOException;

  /** Records that every value of the snapshot has its vectors, and makes them searchable. */
  void finish() throws IOException;
}
