package dev.clir.opensearch;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import dev.clir.retrieval.collection.Caption;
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

/** A cluster's index with the statistics cached so far. The records are always the live ones. */
final class ClusterSnapshot implements Snapshot {
  /** Half as many candidates again as there are hits to return, and at least this many more. */
  private static final int MIN_SPARE_CANDIDATES = 100;

  private static final int MAX_SAMPLE = 500;
  private static final int TERMS_AT_ONCE = 10_000;

  private static final Comparator<Fetched> BEST_FIRST =
      Comparator.comparingDouble(Fetched::score).reversed().thenComparingLong(Fetched::order);

  private record Words(Map<String, Long> records) {}

  private final Connection connection;
  private final IndexInfo index;
  private final ClusterStatistics statistics;
  private final Derived derived = new Derived();

  /** Reading the cluster's limit takes a privilege, so a lower one is learnt from its refusals. */
  private volatile int clauseLimit = Queries.MAX_CLAUSES;

  ClusterSnapshot(Connection connection, IndexInfo index) throws IOException {
    this.connection = connection;
    this.index = index;
    this.statistics = new ClusterStatistics(connection, index);
  }

  IndexInfo index() {
    return index;
  }

  boolean isPartial() {
    return statistics.isPartial();
  }

  @Override
  public CaptionAnalyzer analyzer() {
    return index.analyzer();
  }

  @Override
  public long documents() {
    return statistics.text().documents();
  }

  @Override
  public long length() {
    return statistics.text().occurrences();
  }

  @Override
  public void prefetch(Collection<? extends Feature> features) {
    ask(() -> statistics.getAll(features));
  }

  @Override
  public long documents(Feature feature) {
    return ask(() -> statistics.get(feature)).documents();
  }

  @Override
  public long occurrences(Feature feature) {
    return ask(() -> statistics.get(feature)).occurrences();
  }

  @Override
  public long documentsWithAny(List<? extends Feature> features) {
    return features.isEmpty() ? 0 : ask(() -> statistics.count(Queries.anyOf(features)));
  }

  @Override
  public long documentsWithBoth(Feature a, Feature b) {
    return ask(() -> statistics.count(Queries.allOf(List.of(a, b))));
  }

  /** Only the words can be listed, but every other field holds their stems. */
  @Override
  public void forEachTerm(Field field, ObjLongConsumer<String> consumer) {
    Map<String, Long> words =
        derived.get(Words.class, () -> new Words(ask(statistics::words))).records;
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
    for (List<Feature.Phrase> batch : Lists.partition(stems, TERMS_AT_ONCE)) {
      prefetch(batch);
      for (Feature.Phrase stem : batch) {
        if (documents(stem) > 0) {
          consumer.accept(stem.terms().get(0), documents(stem));
        }
      }
    }
  }

  /** Takes the records that the embedded index would, unless very many contain the feature. */
  @Override
  public List<Caption> sample(Feature feature, int limit) {
    if (limit > MAX_SAMPLE) {
      throw InputException.of(
          "a cluster cannot serve an --association that reads thousands of records for each word",
          "leave the option out, or use an embedded index");
    }
    ObjectNode query = Queries.allOf(List.of(feature));
    List<Fetched> first =
        ask(() -> ApproximateHits.fetch(connection, index, query, 10L * limit)).records();
    int step = Math.max(1, (first.size() + limit - 1) / limit);
    return IntStream.iterate(0, i -> i < first.size(), i -> i + step)
        .mapToObj(i -> first.get(i).caption())
        .toList();
  }

  @Override
  public Page search(List<Clause> clauses, List<Feature> filter, int skip, int top) {
    long wanted = (long) skip + top;
    long spare = clauses.isEmpty() ? 0 : Math.max(MIN_SPARE_CANDIDATES, wanted / 2);
    ApproximateHits candidates = ask(() -> candidates(clauses, filter, wanted + spare));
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

  /** A ranking has no place for a warning, and an incomplete one would spoil an evaluation. */
  @Override
  public List<Ranked> rank(List<Clause> clauses, List<Feature> filter, int top) {
    Page page = search(clauses, filter, 0, top);
    if (!page.warnings().isEmpty()) {
      String problem = connection.where(index.name()) + ": " + page.warnings().get(0);
      throw new UncheckedIOException(
          new ClusterException(problem + "; check the cluster's health, then try again"));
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
        Approximation approximation = new Approximation(this, index.scoreScale());
        query
            .withObjectProperty("bool")
            .set("must", approximation.query(clauses, limit - reserved));
      }
      try {
        return ApproximateHits.fetch(connection, index, query, count);
      } catch (ClusterException e) {
        if (!e.mentions("maxClauseCount") || limit / 2 <= reserved) {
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
  public <T> T derived(Class<T> type, Function<Snapshot, T> maker) {
    return derived.get(type, () -> maker.apply(this));
  }

  private interface Question<T> {
    T answer() throws IOException;
  }

  private static <T> T ask(Question<T> question) {
    try {
      return question.answer();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {}
}
