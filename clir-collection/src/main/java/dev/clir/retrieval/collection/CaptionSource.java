package dev.clir.retrieval.collection;

import java.io.IOException;

/** A stream of records, delivered one at a time so that a collection need not fit in memory. */
@FunctionalInterface
public interface CaptionSource {
  /** Receives records. */
  @FunctionalInterface
  interface Sink {
    void accept(Caption caption) throws IOException;
  }

  /**
   * Passes every record to the sink, in order.
   *
   * @throws dev.clir.core.InputException naming the file and line, at a record that is malformed
   */
  void forEach(Sink sink) throws IOException;

  /** Returns records that are already in memory. */
  static CaptionSource of(Iterable<Caption> captions) {
    return sink -> {
      for (Caption caption : captions) {
        sink.accept(caption);
      }
    };
  }
}
