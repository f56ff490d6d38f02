package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.clir.opensearch.TermDictionaries.Counts;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The statistics of the records that a search can find, fetched in batches and cached. Thread-safe.
 *
 * <p>A term's counts come from the {@link TermDictionaries} while those cover exactly these
 * records. Once they also cover deleted or hidden ones, they only rule out absent terms, and the
 * others are counted by a search, as phrases and dates always are.
 */
final class ClusterStatistics {
  private static final int TERMS_PER_REQUEST = 5_000;
  private static final int SEARCHES_PER_REQUEST = 100;
  private static final int WORDS_PER_PAGE = 10_000;

  /** The most records that are read to count a feature's occurrences. */
  private static final int MAX_RECORDS_READ = 500;

  private static final long UNKNOWN = -1;

  /**
   * What is known of a feature.
   *
   * @param occurrences {@link #UNKNOWN} if it was counted by a search, which counts only records
   * @param indexed a term's document frequency in the dictionaries
   */
  private record Entry(long documents, long occurrences, long indexed) {
    static final Entry ABSENT = new Entry(0, 0, 0);
  }

  private final Connection connection;
  private final IndexInfo index;
  private final BoundedCache<Feature, Entry> features =
      BoundedCache.ofHeap(16, (feature, entry) -> 40 + feature.bytes());
  private final BoundedCache<Feature, Long> occurrencesRead =
      BoundedCache.ofHeap(128, (feature, total) -> 16 + feature.bytes());
  private final BoundedCache<String, Long> searches =
      BoundedCache.ofHeap(64, (query, total) -> BoundedCache.bytes(query));
  private final Counts indexedText;
  private final long documents;
  private final long documentsWithText;
  private final long length;
  private final Set<Field> filled = EnumSet.noneOf(Field.class);
  private volatile boolean partial;

  ClusterStatistics(Connection connection, IndexInfo index) throws IOException {
    this.connection = connection;
    this.index = index;
    indexedText = dictionaries(List.of()).text();

    ObjectNode withText = JsonNodes.object();
    withText.putObject("filter").putObject("exists").put("field", Field.TEXT.key());
    withText.putObject("aggs").putObject("lengths").putObject("stats").put("field", Schema.LENGTH);
    ObjectNode body = JsonNodes.object("aggs", JsonNodes.object("text", withText));
    // Until an index is upgraded, only the records written since have the newer fields.
    List<Field> fields =
        Stream.of(Field.values()).filter(f -> f.since() <= index.format()).toList();
    ObjectNode filters =
        body.withObjectProperty("aggs")
            .putObject("fields")
            .putObject("filters")
            .putObject("filters");
    fields.forEach(
        field -> filters.putObject(field.key()).putObject("exists").put("field", field.key()));
    JsonNode answer = search(body.put("size", 0).put("track_total_hits", true));
    JsonNode buckets = answer.at("/aggregations/fields/buckets");
    fields.stream()
        .filter(f -> buckets.path(f.key()).path("doc_count").asLong() > 0)
        .forEach(filled::add);
    documents = answer.at("/hits/total/value").asLong();
    documentsWithText = answer.at("/aggregations/text/doc_count").asLong();

    // The first release stored no lengths, so its records are taken to be of average length.
    JsonNode lengths = answer.at("/aggregations/text/lengths");
    long unmeasured = documentsWithText - lengths.path("count").asLong();
    length =
        isExact(indexedText)
            ? indexedText.occurrences()
            : lengths.path("sum").asLong() + Math.round((double) unmeasured * indexedText.mean());
  }

  /** Returns whether dictionaries with these totals cover no record that a search cannot find. */
  private boolean isExact(Counts text) {
    return !index.isRestricted()
        && text.documents() == documentsWithText
        && text.equals(indexedText);
  }

  /** Returns whether a shard has been missing from any of the counts. */
  boolean isPartial() {
    return partial;
  }

  boolean has(Field field) {
    return filled.contains(field);
  }

  long documents() {
    return documents;
  }

  long documents(Feature feature) throws IOException {
    return get(feature).documents;
  }

  long length() {
    return length;
  }

  /** Returns the average length of a record, as the cluster's BM25 has it. */
  double indexedLength() {
    return indexedText.mean();
  }

  /** Returns a term's IDF, as the cluster's BM25 has it. */
  double indexedIdf(Feature term) throws IOException {
    return Scoring.Bm25.idf((double) get(term).indexed, indexedText.documents());
  }

  /** Where the dictionaries cannot say, reads the first records that match and extrapolates. */
  long occurrences(Feature feature) throws IOException {
    Entry entry = get(feature);
    if (entry.occurrences != UNKNOWN) {
      return entry.occurrences;
    }
    return feature instanceof Feature.Phrase phrase && entry.documents > 0
        ? occurrencesRead.get(
            feature, unused -> Math.round((double) entry.documents * meanFrequency(phrase)))
        : entry.documents;
  }

  private double meanFrequency(Feature.Phrase phrase) throws IOException {
    ApproximateHits sample =
        ApproximateHits.fetch(connection, index, Queries.allOf(List.of(phrase)), MAX_RECORDS_READ);
    if (!sample.warnings().isEmpty()) {
      partial = true;
    }
    return sample.records().stream()
        .mapToInt(hit -> frequency(phrase, index.analyzer().analyze(hit.caption())))
        .average()
        .orElse(1);
  }

  private static int frequency(Feature.Phrase phrase, AnalyzedCaption record) {
    int frequency = 0;
    int size = phrase.terms().size();
    for (AnalyzedCaption.Passage passage : record.passages()) {
      List<String> terms = passage.terms(phrase.field());
      for (int at = 0; at + size <= terms.size(); at++) {
        frequency += terms.subList(at, at + size).equals(phrase.terms()) ? 1 : 0;
      }
    }
    return frequency;
  }

  void prefetch(Collection<? extends Feature> wanted) throws IOException {
    getAll(wanted);
  }

  private Entry get(Feature feature) throws IOException {
    Entry known = features.getIfPresent(feature);
    return known != null ? known : getAll(List.of(feature)).getOrDefault(feature, Entry.ABSENT);
  }

  private Map<Feature, Entry> getAll(Collection<? extends Feature> wanted) throws IOException {
    Map<Feature, Entry> found = cached(wanted);
    Set<Feature> missing = new LinkedHashSet<>(wanted);
    missing.removeAll(found.keySet());
    Set<Feature.Phrase> terms = new LinkedHashSet<>();
    missing.forEach(feature -> terms.addAll(Queries.terms(feature)));
    found.putAll(cached(terms));
    terms.removeAll(found.keySet());
    Map<Feature, Entry> fresh = lookUp(terms);
    found.putAll(fresh);
    missing.removeAll(found.keySet());

    Map<Feature, Long> searched = new LinkedHashMap<>();
    for (Feature feature : missing) {
      if (Queries.terms(feature).stream()
          .anyMatch(term -> found.getOrDefault(term, Entry.ABSENT).documents == 0)) {
        fresh.put(feature, Entry.ABSENT);
      } else {
        searched.put(feature, 0L);
      }
    }
    fresh.putAll(countEach(searched));
    fresh.forEach(features::put);
    found.putAll(fresh);
    return found;
  }

  private Map<Feature, Entry> cached(Collection<? extends Feature> wanted) {
    Map<Feature, Entry> found = new HashMap<>();
    wanted.forEach(feature -> found.computeIfAbsent(feature, features::getIfPresent));
    return found;
  }

  private Map<Feature, Entry> lookUp(Set<Feature.Phrase> terms) throws IOException {
    Map<Feature, Entry> found = new HashMap<>();
    Map<Feature, Long> searched = new LinkedHashMap<>();
    for (List<Feature.Phrase> batch : Iterables.partition(terms, TERMS_PER_REQUEST)) {
      TermDictionaries dictionaries = dictionaries(batch);
      // Checked for each answer, since a shard's copies drop deleted records at different times.
      boolean exact = isExact(dictionaries.text());
      for (Feature.Phrase term : batch) {
        Counts counts = dictionaries.of(term);
        if (exact || counts.documents() == 0) {
          found.put(term, new Entry(counts.documents(), counts.occurrences(), counts.documents()));
        } else {
          searched.put(term, counts.documents());
        }
      }
    }
    found.putAll(countEach(searched));
    return found;
  }

  private TermDictionaries dictionaries(List<Feature.Phrase> terms) throws IOException {
    TermDictionaries dictionaries =
        TermDictionaries.lookUp(connection, index, terms, partial ? Backoff.NONE : Backoff.READING);
    if (dictionaries.shards().size() < index.shards()) {
      partial = true;
    }
    return dictionaries;
  }

  /** Counts features by searching. Each is mapped to its {@link Entry#indexed}. */
  private Map<Feature, Entry> countEach(Map<Feature, Long> indexed) throws IOException {
    Iterator<Long> totals = count(indexed.keySet().stream().map(Queries::of).toList()).iterator();
    Map<Feature, Entry> counted = new HashMap<>();
    indexed.forEach(
        (feature, frequency) -> counted.put(feature, new Entry(totals.next(), UNKNOWN, frequency)));
    return counted;
  }

  /** Returns the number of records that match a query. */
  long count(ObjectNode query) throws IOException {
    return searches.get(query.toString(), unused -> count(List.of(query)).get(0));
  }

  private List<Long> count(List<ObjectNode> queries) throws IOException {
    List<Long> totals = new ArrayList<>();
    for (List<ObjectNode> batch : Lists.partition(queries, SEARCHES_PER_REQUEST)) {
      List<JsonNode> lines = new ArrayList<>();
      for (ObjectNode query : batch) {
        lines.add(JsonNodes.object());
        lines.add(JsonNodes.object("query", query).put("size", 0).put("track_total_hits", true));
      }
      JsonNode answers =
          connection.send(Connection.lines(index.searchPath("_msearch"), JsonNodes.lines(lines)));
      for (int i = 0; i < batch.size(); i++) {
        JsonNode answer = answers.path("responses").path(i);
        if (!answer.has("hits")) {
          throw connection.errorResponse(answer.path("status").asInt(500), answer.path("error"));
        }
        totals.add(checkShards(answer).at("/hits/total/value").asLong());
      }
    }
    return totals;
  }

  /**
   * Returns every term of {@link Field#WORDS} with its document frequency, which a paged
   * aggregation counts exactly.
   */
  Map<String, Long> words() throws IOException {
    ObjectNode pages = JsonNodes.object().put("size", WORDS_PER_PAGE);
    ObjectNode source = pages.putArray("sources").addObject().putObject("word");
    source.putObject("terms").put("field", Field.WORDS.key());
    ObjectNode body =
        JsonNodes.object("aggs", JsonNodes.object("words", JsonNodes.object("composite", pages)));
    body.put("size", 0).put("track_total_hits", false);
    Map<String, Long> words = new LinkedHashMap<>();
    while (true) {
      JsonNode page = search(body).at("/aggregations/words");
      for (JsonNode bucket : page.path("buckets")) {
        words.put(bucket.at("/key/word").asText(), bucket.path("doc_count").asLong());
      }
      if (page.path("buckets").size() < WORDS_PER_PAGE) {
        return words;
      }
      pages.set("after", page.path("after_key"));
    }
  }

  private JsonNode search(ObjectNode body) throws IOException {
    return checkShards(
        connection.send(Connection.request("POST", index.searchPath("_search"), body)));
  }

  private JsonNode checkShards(JsonNode answer) throws ClusterException {
    if (connection.shortfall(answer).isPresent()) {
      partial = true;
    }
    return answer;
  }
}
