package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.opensearch.client.Request;

/** The records that the cluster ranks highest for a query, and what it left unsearched. */
record ApproximateHits(List<Fetched> records, List<String> warnings) {
  /** Keeps an answer well within the client's buffer, even for long records. */
  private static final int MAX_PAGE = 2_000;

  /**
   * A record, with its approximate score.
   *
   * @param order its place in the order of indexing
   */
  record Fetched(Caption caption, float score, long order) {}

  /** Pages by {@code search_after}, so the index's result window is no limit on the count. */
  static ApproximateHits fetch(Connection connection, IndexInfo index, ObjectNode query, long count)
      throws IOException {
    ObjectNode body = JsonNodes.object("query", query).put("track_total_hits", false);
    body.put("_source", Schema.RECORD).putArray("sort").add("_score").add(Schema.ORDER);
    List<Fetched> records = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (long left = count; left > 0; ) {
      int size = (int) Math.min(left, Math.min(MAX_PAGE, index.resultWindow()));
      Request request = Connection.request("POST", index.path("_search"), body.put("size", size));
      // The boosts divide out the IDF of the whole index, so each shard must use that one.
      request.addParameter("search_type", "dfs_query_then_fetch");
      // Copies of a shard count deleted records differently; one query keeps to the same copies.
      request.addParameter("preference", "clir" + query.hashCode());
      JsonNode answer = connection.send(request);
      shortfall(answer).ifPresent(warnings::add);
      JsonNode hits = answer.at("/hits/hits");
      for (JsonNode hit : hits) {
        JsonNode sort = hit.path("sort");
        Caption caption = Schema.caption(hit);
        if (seen.add(caption.id())) {
          records.add(new Fetched(caption, sort.path(0).floatValue(), sort.path(1).asLong()));
        }
        body.set("search_after", sort);
      }
      left = hits.size() < size ? 0 : left - size;
    }
    return new ApproximateHits(records, List.copyOf(warnings));
  }

  /** Describes what an answer lacks. A shard with no live copy is not counted as "failed". */
  static Optional<String> shortfall(JsonNode answer) {
    int total = answer.at("/_shards/total").asInt();
    int lost = total - answer.at("/_shards/successful").asInt();
    if (lost > 0) {
      JsonNode reason = answer.at("/_shards/failures/0/reason");
      String why = reason.isMissingNode() ? "" : " (" + JsonNodes.describe(reason) + ")";
      return Optional.of(lost + " of " + total + " shards did not answer" + why);
    }
    return answer.path("timed_out").asBoolean()
        ? Optional.of("the cluster cut the search short")
        : Optional.empty();
  }
}
