package dev.clir.opensearch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import dev.clir.core.InputException;
import dev.clir.opensearch.ApproximateHits.Fetched;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorIndex;
import dev.clir.retrieval.backend.VectorWriter;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.segment.Scored;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/** A view of a cluster's index with cached statistics. Searches always see the live records. */
final class ClusterSnapshot implements Snapshot {
  /** Rescoring fetches 50% more candidates than the hits wanted, and at least this many more. */
  private static final int MIN_EXTRA_CANDIDATES = 100;

  private static final int MAX_SAMPLE = 500;
  private static final int TERMS_PER_BATCH = 10_000;

  private static final Comparator<Fetched> BEST_FIRST =
      Comparator.comparingDouble(Fetched::score).reversed().thenComparingLong(Fetched::order);

  private record Words(Map<String, Long> records) {}

  private final Connection connection;
  private final IndexInfo index;
  private final ClusterStatistics statistics;
  private final Companion companion;
  private final SnapshotVectors vectors;
  private final Derived derived = new Derived();

  /** Reading the cluster's setting needs a privilege, so a lower limit is inferred from errors. */
  private volatile int clauseLimit = Queries.MAX_CLAUSES;

  ClusterSnapshot(Connection connection, IndexInfo index) throws IOException {
    this.connection = connection;
    this.index = index;
    this.statistics = new ClusterStatistics(connection, index);
    this.companion = new Companion(connection, index, statistics.documents());
    this.vectors = new SnapshotVectors(companion);
  }

  IndexInfo index() {
    return index;
  }

  boolean isPartial() {
    return statistics.isPartial();
  }

  @Override
  public void forEach(CaptionSource.Sink sink) throws IOException {
    new Scroll(connection, index).forEach(sink);
  }

  @Override
  public CaptionAnalyzer analyzer() {
    return index.analyzer();
  }

  @Override
  public int format() {
    return index.format();
  }

  @Override
  public boolean has(Field field) {
    return statistics.has(field);
  }

  @Override
  public long documents() {
    return statistics.documents();
  }

  @Override
  public long length() {
    return statistics.length();
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public void prefetch(Collection<? extends Feature> features) {
    try {
      statistics.prefetch(features);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public long documents(Feature feature) {
    return unchecked(() -> statistics.documents(feature));
  }

  @Override
  public long occurrences(Feature feature) {
    return unchecked(() -> statistics.occurrences(feature));
  }

  @Override
  public long documentsWithAny(List<? extends Feature> features) {
    return features.isEmpty() ? 0 : unchecked(() -> statistics.count(Queries.anyOf(features)));
  }

  @Override
  public long documentsWithBoth(Feature a, Feature b) {
    return unchecked(() -> statistics.count(Queries.allOf(List.of(a, b))));
  }

  /** Only the words field can be enumerated; the other fields' terms are its words' stems. */
  @Override
  public void forEachTerm(Field field, ObjLongConsumer<String> consumer) {
    Preconditions.checkArgument(!field.holdsHeadings(), "a cluster cannot list %s", field);
    Map<String, Long> words =
        derived.get(Words.class, () -> new Words(unchecked(statistics::words))).records;
    if (field == Field.WORDS) {
      words.forEach(consumer::accept);
      return;
    }
    List<Feature.Phrase> stems =
        words.keySet().stream()
            .flatMap(word -> analyzer().english().terms(word).stream())
            .distinct()
            .sorted()
            .map(term -> Feature.Phrase.term(field, term))
            .toList();
    for (List<Feature.Phrase> batch : Lists.partition(stems, TERMS_PER_BATCH)) {
      prefetch(batch);
      for (Feature.Phrase stem : batch) {
        if (documents(stem) > 0) {
          consumer.accept(stem.terms().get(0), documents(stem));
        }
      }
    }
  }

  /** Samples the same records as the embedded index, unless very many contain the feature. */
  @Override
  public List<Caption> sample(Feature feature, int limit) {
    if (limit > MAX_SAMPLE) {
      throw InputException.of(
          "a cluster cannot serve an --association that reads thousands of records for each word",
          "leave the option out, or use an embedded index");
    }
    ObjectNode query = Queries.allOf(List.of(feature));
    List<Fetched> first =
        unchecked(() -> ApproximateHits.fetch(connection, index, query, 10L * limit)).records();
    int step = Math.max(1, (first.size() + limit - 1) / limit);
    return IntStream.iterate(0, i -> i < first.size(), i -> i + step)
        .mapToObj(i -> first.get(i).caption())
        .toList();
  }

  @Override
  public List<Caption> find(List<String> ids) {
    return unchecked(() -> fetch(ids));
  }

  /** Searches for the ids, because the get APIs ignore an alias's filter. */
  List<Caption> fetch(List<String> ids) throws IOException {
    List<String> wanted = ids.stream().filter(id -> !id.isBlank()).distinct().toList();
    ApproximateHits found =
        ApproximateHits.fetch(connection, index, Queries.ids(wanted), wanted.size());
    if (found.records().size() < wanted.size() && !found.warnings().isEmpty()) {
      throw connection.incomplete(index.name(), found.warnings().get(0));
    }
    return found.records().stream().map(Fetched::caption).toList();
  }

  @Override
  public Page search(List<Clause> clauses, List<Feature> filter, int skip, int top) {
    long wanted = (long) skip + top;
    long spare = clauses.isEmpty() ? 0 : Math.max(MIN_EXTRA_CANDIDATES, wanted / 2);
    ApproximateHits candidates = unchecked(() -> candidates(clauses, filter, wanted + spare));
    List<Scored> records =
        candidates.records().stream()
            .map(candidate -> rescored(candidate, clauses))
            .sorted(BEST_FIRST)
            .skip(skip)
            .limit(top)
            .map(candidate -> new Scored(candidate.caption(), candidate.score()))
            .toList();
    List<String> warnings = new ArrayList<>();
    candidates.warnings().forEach(lack -> warnings.add(lack + ", so hits may be missing"));
    if (warnings.isEmpty() && isPartial()) {
      warnings.add("a shard did not answer when words were counted, so hits may be missing");
    }
    return new Page(records, warnings);
  }

  /**
   * Throws on partial results: a ranking cannot carry a warning, and they would bias an evaluation.
   */
  @Override
  public List<Ranked> rank(List<Clause> clauses, List<Feature> filter, int top) {
    Page page = search(clauses, filter, 0, top);
    if (!page.warnings().isEmpty()) {
      throw new UncheckedIOException(connection.incomplete(index.name(), page.warnings().get(0)));
    }
    return page.records().stream().map(r -> new Ranked(r.caption().id(), r.score())).toList();
  }

  ApproximateHits candidates(List<Clause> clauses, List<Feature> filter, long count)
      throws IOException {
    if (clauses.stream().anyMatch(c -> c.scoring() instanceof Scoring.InverseInformation)) {
      throw InputException.of(
          "a cluster cannot serve --rank vt-info, which nothing in its query language resembles",
          "use another ranker, or an embedded index");
    }

    int reserved = filter.stream().mapToInt(Queries::clauses).sum() + 1;
    while (true) {
      int limit = clauseLimit;
      ObjectNode query = Queries.allOf(filter);
      if (!clauses.isEmpty()) {
        Approximation approximation =
            new Approximation(
                statistics.indexedLength(),
                term -> unchecked(() -> statistics.indexedIdf(term)),
                index.scoreScale());
        query
            .withObjectProperty("bool")
            .set("must", approximation.query(clauses, limit - reserved));
      }
      try {
        return ApproximateHits.fetch(connection, index, query, count);
      } catch (ClusterException e) {
        if (!e.mentions(Queries.CLAUSE_LIMIT) || limit / 2 <= reserved) {
          throw e;
        }
        clauseLimit = limit / 2;
      }
    }
  }

  private Fetched rescored(Fetched candidate, List<Clause> clauses) {
    RecordMatcher record = new RecordMatcher(analyzer().analyze(candidate.caption()));
    return new Fetched(candidate.caption(), record.score(clauses), candidate.order());
  }

  @Override
  public VectorIndex vectors() {
    return vectors.get();
  }

  /** Returns whether the vectors have changed since this view was asked for them, if it was. */
  boolean hasStaleVectors() {
    return vectors.isSuperseded();
  }

  @Override
  public VectorWriter vectorWriter() throws IOException {
    return new ClusterVectorWriter(companion);
  }

  @Override
  public <T> T derived(Class<T> type, Function<Snapshot, T> maker) {
    return derived.get(type, () -> maker.apply(this));
  }

  private static <T> T unchecked(ClusterCall<T> call) {
    try {
      return call.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {}
}
