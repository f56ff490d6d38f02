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
    forEachHit(index.name(), hit -> sink.accept(Schema.caption(hit)));
  }

  /** Takes a hit. */
  interface HitSink {
    void accept(JsonNode hit) throws IOException;
  }

  /** Reads the records under one of the index's names, each with its order and its version. */
  void forEachHit(String name, HitSink sink) throws IOException {
    ObjectNode body = JsonNodes.object().put("size", Math.min(PAGE, index.resultWindow()));
    body.put("seq_no_primary_term", true).putArray("_source").add(Schema.RECORD).add(Schema.ORDER);
    forEachHit(connection, name, body, sink);
  }

  /** Reads every hit of a search of any index. The body says what to fetch, and how many a page. */
  static void forEachHit(Connection connection, String name, ObjectNode body, HitSink sink)
      throws IOException {
    Request first = Connection.request("POST", "/" + name + "/_search", body.put("sort", "_doc"));
    first.addParameter("scroll", KEEP_ALIVE);
    JsonNode page = connection.send(first);
    try {
      long left = page.at("/hits/total/value").asLong();
      while (true) {
        Optional<String> shortfall = connection.shortfall(page);
        JsonNode hits = page.at("/hits/hits");
        if (shortfall.isPresent() || (hits.isEmpty() && left > 0)) {
          throw connection.incomplete(name, shortfall.orElse(left + " records could not be read"));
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
      release(connection, page);
    }
  }

  private static ObjectNode id(JsonNode page) {
    return JsonNodes.object().put("scroll_id", page.path("_scroll_id").asText());
  }

  private static void release(Connection connection, JsonNode page) throws IOException {
    try {
      connection.send(Connection.request("DELETE", PATH, id(page)));
    } catch (ClusterException ignored) {
      // The scroll expires by itself, and a role need not allow clearing it.
    }
  }
}
