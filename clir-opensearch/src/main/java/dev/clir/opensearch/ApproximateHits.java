package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.opensearch.client.Request;

/** The top hits by the cluster's approximate score, with warnings if the results are partial. */
record ApproximateHits(List<Fetched> records, List<String> warnings) {
  /** Keeps a response well within the client's buffer, even for long records. */
  private static final int MAX_PAGE = 2_000;

  /**
   * A record, with its approximate score.
   *
   * @param order its sequence number in indexing order
   */
  record Fetched(Caption caption, float score, long order) {}

  /** Pages with {@code search_after}, so the index's result window does not limit the count. */
  static ApproximateHits fetch(Connection connection, IndexInfo index, ObjectNode query, long count)
      throws IOException {
    ObjectNode body = JsonNodes.object("query", query).put("track_total_hits", false);
    body.put("_source", Schema.RECORD).putArray("sort").add("_score").add(Schema.ORDER);
    List<Fetched> records = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Set<String> warnings = new LinkedHashSet<>();
    for (long left = count; left > 0; ) {
      int size = (int) Math.min(left, Math.min(MAX_PAGE, index.resultWindow()));
      Request request =
          Connection.request("POST", index.searchPath("_search"), body.put("size", size));
      // The boosts cancel the index-wide IDF, so each shard must score with that IDF.
      request.addParameter("search_type", "dfs_query_then_fetch");
      // Replicas differ in their deleted documents, so a query always goes to the same copies.
      request.addParameter("preference", "clir" + query.hashCode());
      JsonNode answer = connection.send(request);
      connection.shortfall(answer).ifPresent(warnings::add);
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
}
