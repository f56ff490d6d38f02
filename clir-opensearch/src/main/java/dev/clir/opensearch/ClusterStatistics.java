package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.opensearch.client.Request;

/**
 * The term and collection statistics of a whole index, fetched in batches and cached. Thread-safe.
 *
 * <p>A term is looked up in each shard's term dictionary, through the term vector of an artificial
 * document, which costs the same however many records contain it. That API covers only one shard,
 * so every shard is queried. Other features have to be counted by a search.
 */
final class ClusterStatistics {

  private static final int TERMS_PER_REQUEST = 5_000;
  private static final int SEARCHES_PER_REQUEST = 100;
  private static final int WORDS_PER_PAGE = 10_000;

  /** A feature's document frequency and total number of occurrences. */
  record Counts(long documents, long occurrences) {
    static final Counts NONE = new Counts(0, 0);

    Counts plus(Counts other) {
      return new Counts(documents + other.documents, occurrences + other.occurrences);
    }
  }

  private final Connection connection;
  private final IndexInfo index;
  private final BoundedCache<Feature, Counts> features =
      BoundedCache.ofHeap(16, (feature, counts) -> 32 + feature.bytes());
  private final BoundedCache<String, Long> searches =
      BoundedCache.ofHeap(64, (query, total) -> BoundedCache.bytes(query));
  private final Counts text;
  private volatile boolean partial;

  ClusterStatistics(Connection connection, IndexInfo index) throws IOException {
    this.connection = connection;
    this.index = index;
    Counts sum = Counts.NONE;
    for (JsonNode shard : termVectors(List.of(Feature.Phrase.term(Field.TEXT, "any")))) {
      JsonNode field = shard.path(Field.TEXT.key()).path("field_statistics");
      sum = sum.plus(counts(field.path("doc_count"), field.path("sum_ttf")));
    }
    text = sum;
  }

  /** Returns the number of records that have any text, and their total length. */
  Counts text() {
    return text;
  }

  /** Returns whether a shard has been missing from any of the counts. */
  boolean isPartial() {
    return partial;
  }

  Counts get(Feature feature) throws IOException {
    Counts known = features.getIfPresent(feature);
    return known != null ? known : getAll(List.of(feature)).getOrDefault(feature, Counts.NONE);
  }

  /** A search cannot count occurrences, so a phrase is assumed to occur once in each record. */
  Map<Feature, Counts> getAll(Collection<? extends Feature> wanted) throws IOException {
    Map<Feature, Counts> found = cached(wanted);
    Set<Feature> missing = new LinkedHashSet<>(wanted);
    missing.removeAll(found.keySet());
    Set<Feature.Phrase> terms = new LinkedHashSet<>();
    missing.forEach(feature -> terms.addAll(Queries.terms(feature)));
    found.putAll(cached(terms));
    terms.removeAll(found.keySet());
    Map<Feature, Counts> fresh = lookUp(terms);
    found.putAll(fresh);

    List<Feature> searched = new ArrayList<>();
    for (Feature feature : missing) {
      if (Queries.terms(feature).stream().anyMatch(term -> Counts.NONE.equals(found.get(term)))) {
        fresh.put(feature, Counts.NONE);
      } else if (!found.containsKey(feature)) {
        searched.add(feature);
      }
    }
    List<Long> totals = count(searched.stream().map(Queries::of).toList());
    for (int i = 0; i < searched.size(); i++) {
      fresh.put(searched.get(i), new Counts(totals.get(i), totals.get(i)));
    }
    fresh.forEach(features::put);
    found.putAll(fresh);
    return found;
  }

  private Map<Feature, Counts> cached(Collection<? extends Feature> wanted) {
    Map<Feature, Counts> found = new HashMap<>();
    wanted.forEach(feature -> found.computeIfAbsent(feature, features::getIfPresent));
    return found;
  }

  private Map<Feature, Counts> lookUp(Set<Feature.Phrase> terms) throws IOException {
    Map<Feature, Counts> found = new HashMap<>();
    for (List<Feature.Phrase> batch : Iterables.partition(terms, TERMS_PER_REQUEST)) {
      for (JsonNode shard : termVectors(batch)) {
        for (Feature.Phrase term : batch) {
          JsonNode entry = shard.path(term.field().key()).path("terms").path(token(term));
          found.merge(term, counts(entry.path("doc_freq"), entry.path("ttf")), Counts::plus);
        }
      }
    }
    return found;
  }

  private static String token(Feature.Phrase term) {
    return Schema.token(term.terms().get(0));
  }

  private static Counts counts(JsonNode documents, JsonNode occurrences) {
    return new Counts(Math.max(0, documents.asLong()), Math.max(0, occurrences.asLong()));
  }

  /** Queries all shards concurrently, and returns the responses of those that are available. */
  private List<JsonNode> termVectors(List<Feature.Phrase> terms) throws IOException {
    ObjectNode body = JsonNodes.object().put("term_statistics", true).put("field_statistics", true);
    ObjectNode document = body.put("positions", false).put("offsets", false).putObject("doc");
    terms.forEach(term -> document.withArrayProperty(term.field().key()).add(token(term)));
    List<Connection.Pending> pending = new ArrayList<>();
    for (int shard = 0; shard < index.shards(); shard++) {
      Request request = Connection.request("POST", index.path("_termvectors"), body);
      request.addParameter("preference", "_shards:" + shard);
      request.addParameter("realtime", "false");
      pending.add(connection.start(request));
    }
    List<JsonNode> answers = new ArrayList<>();
    for (int shard = 0, lost = 0; shard < pending.size(); shard++) {
      try {
        Backoff backoff = partial ? Backoff.NONE : Backoff.READING;
        answers.add(connection.finish(pending.get(shard), backoff).path("term_vectors"));
      } catch (ClusterException e) {
        if (e.status() < 500 || ++lost == pending.size()) {
          throw e;
        }
        partial = true;
      }
    }
    return answers;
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
          connection.send(Connection.lines(index.path("_msearch"), JsonNodes.lines(lines)));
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
    Map<String, Long> words = new TreeMap<>();
    while (true) {
      JsonNode answer = connection.send(Connection.request("POST", index.path("_search"), body));
      JsonNode page = checkShards(answer).at("/aggregations/words");
      for (JsonNode bucket : page.path("buckets")) {
        words.put(bucket.at("/key/word").asText(), bucket.path("doc_count").asLong());
      }
      if (page.path("buckets").size() < WORDS_PER_PAGE) {
        return words;
      }
      pages.set("after", page.path("after_key"));
    }
  }

  private JsonNode checkShards(JsonNode answer) {
    if (ApproximateHits.shortfall(answer).isPresent()) {
      partial = true;
    }
    return answer;
  }
}
