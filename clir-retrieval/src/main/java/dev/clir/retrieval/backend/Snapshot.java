package dev.clir.retrieval.backend;

import dev.clir.core.InputException;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.eval.Ranked;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/**
 * A point-in-time view of an index. Thread-safe. Statistics are asked for deep inside the query
 * pipeline, so failures are thrown as {@link java.io.UncheckedIOException}.
 */
public interface Snapshot extends Closeable {
  /** A record and its score. */
  record Scored(Caption caption, float score) {}

  /** A page of records, with warnings if it may be incomplete. */
  record Page(List<Scored> records, List<String> warnings) {}

  /** Returns the analyser that the records went through. */
  CaptionAnalyzer analyzer();

  /** Returns the index's {@link IndexFormat}, which may be an older one. */
  int format();

  /** Returns the statistics of English words and phrases, as they are written. */
  default TermStatistics terms() {
    return derived(TermStatistics.class, TermStatistics::new);
  }

  /** Returns the number of records. No statistic counts one that was deleted or replaced. */
  long documents();

  /** Returns the total length of their {@link Field#TEXT}. */
  long length();

  /** Returns false if no record has terms in a field, which spares looking any up. */
  boolean has(Field field);

  /** Fetches the statistics of features in one batch, before they are asked for one by one. */
  default void prefetch(Collection<? extends Feature> features) {}

  /**
   * Returns whether each look-up is a round trip, so that even an uncertain {@link #prefetch} pays.
   */
  default boolean isRemote() {
    return false;
  }

  /** Returns the number of records that contain a feature. */
  long documents(Feature feature);

  /** Returns the number of times that a feature occurs. */
  long occurrences(Feature feature);

  /** Returns the number of records that contain any of the features. */
  long documentsWithAny(List<? extends Feature> features);

  /** Returns the number of records that contain both features. */
  long documentsWithBoth(Feature a, Feature b);

  /**
   * Visits a field's terms in order, each with its document frequency. A back end need not list
   * headings.
   */
  void forEachTerm(Field field, ObjLongConsumer<String> consumer);

  /** Returns the records with these ids, in any order, leaving out those that the index lacks. */
  List<Caption> find(List<String> ids);

  /** Returns up to {@code limit} records that contain a feature, spread over the collection. */
  List<Caption> sample(Feature feature, int limit);

  /**
   * Returns the best records that match a clause and have every feature of the filter, after
   * skipping some. With no clauses, returns those that pass the filter.
   */
  Page search(List<Clause> clauses, List<Feature> filter, int skip, int top);

  /** As {@link #search}, without loading the records. */
  List<Ranked> rank(List<Clause> clauses, List<Feature> filter, int top);

  /** Reads every record. */
  void forEach(CaptionSource.Sink sink) throws IOException;

  /**
   * Returns the vectors of the records' values, which are valid until this view is closed.
   *
   * @throws InputException with the cause and the remedy, if there are none that can be searched
   */
  default VectorIndex vectors() {
    throw keepsNoVectors();
  }

  /**
   * Opens the vectors for writing, to cover this view's records. The caller closes the writer.
   *
   * @throws InputException with the cause and the remedy, if they cannot be written
   */
  default VectorWriter vectorWriter() throws IOException {
    throw keepsNoVectors();
  }

  private static InputException keepsNoVectors() {
    return InputException.of("this kind of index keeps no vectors", "use an index in a folder");
  }

  /** Returns the one object of a class that is derived from these records, making it if need be. */
  <T> T derived(Class<T> type, Function<Snapshot, T> maker);

  /** Releases the view. Closing it again does nothing. */
  @Override
  void close() throws IOException;
}
