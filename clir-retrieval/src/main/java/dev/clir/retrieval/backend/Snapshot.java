package dev.clir.retrieval.backend;

import dev.clir.retrieval.Filter;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.eval.Ranked;
import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/**
 * A back end's records at one moment. Thread-safe. Statistics are asked for deep inside the query
 * pipeline, so failures are thrown as {@link java.io.UncheckedIOException}.
 */
public interface Snapshot extends Closeable {
  /** A record and its score. */
  record Scored(Caption caption, float score) {}

  /** A page of records, and anything that makes it less than the whole truth. */
  record Page(List<Scored> records, List<String> warnings) {}

  /** Returns the options that the records were analysed with. */
  IndexOptions options();

  /** Returns the analysis that the records went through. */
  default EnglishAnalysis english() {
    return EnglishAnalysis.of(options());
  }

  /** Returns the number of records that the other statistics count in. */
  long documents();

  /** Returns the total length of their {@link Field#TEXT}. */
  long length();

  /** Announces features whose statistics are about to be asked for, one by one. */
  default void prefetch(Collection<? extends Feature> features) {}

  /** Returns the number of records that hold a feature. */
  long documents(Feature feature);

  /** Returns the number of times that a feature occurs. */
  long occurrences(Feature feature);

  /** Returns the number of records that hold any of the features. */
  long documentsWithAny(List<? extends Feature> features);

  /** Returns the number of records that hold both features. */
  long documentsWithBoth(Feature a, Feature b);

  /** Hands over a field's terms in order, each with the number of records that hold it. */
  void forEachTerm(Field field, ObjLongConsumer<String> consumer);

  /** Hands over each record that holds a feature, up to a limit, spread over the collection. */
  List<Caption> sample(Feature feature, int limit);

  /**
   * Returns the best records that pass the filter and match a clause, after skipping some. With no
   * clauses, returns those that pass the filter.
   */
  Page search(List<Clause> clauses, Filter filter, int skip, int top);

  /** As {@link #search}, without loading the records. */
  List<Ranked> rank(List<Clause> clauses, Filter filter, int top);

  /** Returns the one object of a class that is derived from these records, making it if need be. */
  <T> T derived(Class<T> type, Function<Snapshot, T> maker);

  /** Gives the view back. */
  @Override
  void close() throws IOException;
}
