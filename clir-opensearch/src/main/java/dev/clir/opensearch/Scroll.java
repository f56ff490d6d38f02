package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.util.Optional;
import org.opensearch.client.Request;

/** Every record of an index as of one moment, in no particular order, read with the scroll API. */
record Scroll(Connection connection, IndexInfo index) implements CaptionSource {
  private static final int PAGE = 1_000;
  private static final String KEEP_ALIVE = "2m";
  private static final String PATH = "/_search/scroll";

  /** Throws unless all were read. A retried request skips a page, so they are counted too. */
  @Override
  public void forEach(Sink sink) throws IOException {
    forEachHit(index.searchPath("_search"), hit -> sink.accept(Schema.caption(hit)));
  }

  /** Takes a hit, with the record, its order and its version. */
  interface HitSink {
    void accept(JsonNode hit) throws IOException;
  }

  /** Reads the hits of the search API at a path. */
  void forEachHit(String path, HitSink sink) throws IOException {
    ObjectNode body = JsonNodes.object().put("size", Math.min(PAGE, index.resultWindow()));
    body.put("sort", "_doc")
        .put("seq_no_primary_term", true)
        .putArray("_source")
        .add(Schema.RECORD)
        .add(Schema.ORDER);
    Request first = Connection.request("POST", path, body);
    first.addParameter("scroll", KEEP_ALIVE);
    JsonNode page = connection.send(first);
    try {
      long left = page.at("/hits/total/value").asLong();
      while (true) {
        Optional<String> shortfall = connection.shortfall(page);
        JsonNode hits = page.at("/hits/hits");
        if (shortfall.isPresent() || (hits.isEmpty() && left > 0)) {
          throw connection.incomplete(index, shortfall.orElse(left + " records could not be read"));
        }
        for (JsonNode hit : hits) {
          sink.accept(hit);
        }
        left -= hits.size();
        if (left <= 0) {
          return;
        }
        page =
            connection.send(Connection.request("POST", PATH, id(page).put("scroll", KEEP_ALIVE)));
      }
    } finally {
      release(page);
    }
  }

  private static ObjectNode id(JsonNode page) {
    return JsonNodes.object().put("scroll_id", page.path("_scroll_id").asText());
  }

  private void release(JsonNode page) throws IOException {
    try {
      connection.send(Connection.request("DELETE", PATH, id(page)));
    } catch (ClusterException ignored) {
      // The scroll expires by itself, and a role need not allow clearing it.
    }
  }
}
