package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.core.Progress;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.opensearch.client.Request;

/**
 * What the shards' term dictionaries say of some terms, summed. The cluster scores by these counts.
 * They include the records that an alias hides, and deleted ones until a merge drops them.
 *
 * <p>They are read through the term vector of an artificial document, which costs the same however
 * many records contain a term. That API covers only one shard, so every shard is queried.
 *
 * @param shards the term vectors of the shards that answered
 */
record TermDictionaries(List<JsonNode> shards) {
  /** A number of records, and of occurrences in them. */
  record Counts(long documents, long occurrences) {
    double mean() {
      return (double) occurrences / (double) Math.max(1, documents);
    }
  }

  /** Queries all shards concurrently, and throws only if none is available. */
  static TermDictionaries lookUp(
      Connection connection, IndexInfo index, List<Feature.Phrase> terms, Backoff backoff)
      throws IOException {
    ObjectNode body = JsonNodes.object().put("term_statistics", true).put("field_statistics", true);
    ObjectNode document = body.put("positions", false).put("offsets", false).putObject("doc");
    document.putArray(Field.TEXT.key()).add("any"); // Only a field with a term gets its statistics.
    terms.forEach(term -> document.withArrayProperty(term.field().key()).add(token(term)));
    List<Connection.Pending> pending = new ArrayList<>();
    for (int shard = 0; shard < index.shards(); shard++) {
      Request request = Connection.request("POST", index.concretePath("_termvectors"), body);
      request.addParameter("preference", "_shards:" + shard);
      request.addParameter("realtime", "false");
      pending.add(connection.start(request));
    }
    List<JsonNode> shards = new ArrayList<>();
    for (int shard = 0, lost = 0; shard < pending.size(); shard++) {
      try {
        Attempts attempts = new Attempts(lost == 0 ? backoff : Backoff.NONE, Progress.NONE);
        shards.add(connection.finish(pending.get(shard), attempts).path("term_vectors"));
      } catch (ClusterException e) {
        if (e.status() < 500 || ++lost == pending.size()) {
          throw e;
        }
      }
    }
    return new TermDictionaries(shards);
  }

  /** Returns the number of records that have any text, and their total length. */
  Counts text() {
    return sum(Field.TEXT, field -> field.path("field_statistics"), "doc_count", "sum_ttf");
  }

  /** Returns the counts of one of the terms that were looked up. */
  Counts of(Feature.Phrase term) {
    String token = token(term);
    return sum(term.field(), field -> field.path("terms").path(token), "doc_freq", "ttf");
  }

  private Counts sum(
      Field field, UnaryOperator<JsonNode> entry, String documentsKey, String occurrencesKey) {
    long documents = 0;
    long occurrences = 0;
    for (JsonNode shard : shards) {
      JsonNode counts = entry.apply(shard.path(field.key()));
      documents += Math.max(0, counts.path(documentsKey).asLong());
      occurrences += Math.max(0, counts.path(occurrencesKey).asLong());
    }
    return new Counts(documents, occurrences);
  }

  private static String token(Feature.Phrase term) {
    return Schema.token(term.terms().get(0));
  }
}
