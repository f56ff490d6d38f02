package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import dev.clir.core.InputException;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.EmbeddedText.Neighbour;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorIndex;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opensearch.client.Request;

/** The finished vectors of a {@link Companion}. A look-up of usual size is one request. */
final class ClusterVectors implements VectorIndex {
  /** Keeps a response well within the client's buffer, even for the longest values. */
  private static final int MAX_PAGE = 2_000;

  /** The cluster scores in floats and breaks ties its own way, so a few more values are fetched. */
  private static final int SPARE = 8;

  /** How many candidates the walk through the graph keeps for each value that is wanted. */
  private static final int OVERSAMPLING = 4;

  private final Companion companion;
  private final Companion.State state;
  private final VectorSchema schema;
  private final CircuitBreaker breaker;

  ClusterVectors(
      Companion companion, Companion.State state, VectorSchema schema, CircuitBreaker breaker) {
    this.companion = companion;
    this.state = state;
    this.schema = schema;
    this.breaker = breaker;
  }

  @Override
  public VectorHeader header() {
    return schema.header();
  }

  @Override
  public boolean isCurrent() {
    return companion.isCurrent(state);
  }

  @Override
  public long size() {
    return state.size();
  }

  @Override
  public List<Neighbour> nearest(byte[] vector, int count) {
    if (count == 0 || !VectorSchema.hasDirection(vector)) {
      return List.of();
    }
    int wanted = Math.min(count, Companion.MAX_HITS - SPARE) + SPARE;
    ObjectNode query = schema.nearest(vector, Math.min(OVERSAMPLING * wanted, Companion.MAX_HITS));
    Map<String, EmbeddedText> found = new HashMap<>();
    for (int from = 0; from < wanted && found.size() == from; from += MAX_PAGE) {
      found.putAll(fetch(query, from, Math.min(MAX_PAGE, wanted - from)));
    }
    return EmbeddedText.closest(found.values(), vector, count);
  }

  @Override
  public Map<String, EmbeddedText> find(Collection<String> texts) {
    List<String> ids =
        texts.stream().map(text -> VectorSchema.id(EmbeddedText.key(text))).distinct().toList();
    Map<String, EmbeddedText> found = new HashMap<>();
    for (List<String> page : Lists.partition(ids, MAX_PAGE)) {
      found.putAll(fetch(Queries.ids(page), 0, page.size()));
    }
    return found;
  }

  private Map<String, EmbeddedText> fetch(ObjectNode query, int from, int size) {
    ObjectNode body = JsonNodes.object("query", query).put("from", from).put("size", size);
    body.put("track_total_hits", false).put("stored_fields", "_none_");
    body.putArray("docvalue_fields").add(schema.valueField());
    Request request = companion.request("POST", "/_search", body);
    // Each copy of a shard builds its own graph, so a query always goes to the same copies.
    request.addParameter("preference", "clir" + query.hashCode());
    return breaker.call(() -> values(search(request)));
  }

  /** Throws on partial results, which would make a record's rank depend on where its values are. */
  private JsonNode search(Request request) throws IOException {
    JsonNode answer;
    try {
      answer = companion.connection().send(request);
    } catch (ClusterException e) {
      if (e.isIndexNotFound() || e.mentions(schema.vectorField())) {
        throw companion.replaced().causedBy(e);
      }
      throw e;
    }
    Optional<String> shortfall = companion.connection().shortfall(answer);
    if (shortfall.isPresent()) {
      throw InputException.in(
          companion.where(),
          shortfall.get(),
          "check the cluster's health; if a shard is lost, delete this index and run 'clir index'");
    }
    return answer;
  }

  private Map<String, EmbeddedText> values(JsonNode answer) {
    Map<String, EmbeddedText> values = new HashMap<>();
    for (JsonNode hit : answer.at("/hits/hits")) {
      EmbeddedText value = schema.value(hit).orElseThrow(companion::replaced);
      values.put(value.text(), value);
    }
    return values;
  }
}
