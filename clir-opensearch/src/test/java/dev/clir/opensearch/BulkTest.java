package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clir.opensearch.Server.Reply;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.ToIntBiFunction;
import org.junit.jupiter.api.Test;

class BulkTest {
  /** The ids in each bulk request. */
  private final List<List<String>> requests = new CopyOnWriteArrayList<>();

  private final Warnings warnings = new Warnings();

  /** Gives each item a status, from its id and the request's number. */
  private Server cluster(int maxItems, ToIntBiFunction<String, Integer> status) throws IOException {
    return new Server(
        call -> {
          if (!call.uri().contains("_bulk")) {
            return new Reply(200, Server.PHOTOS);
          }
          List<String> ids = new ArrayList<>();
          ArrayNode items = JsonNodes.MAPPER.createArrayNode();
          for (String line : call.body().lines().toList()) {
            JsonNode action = JsonNodes.MAPPER.readTree(line);
            String name = action.fieldNames().next();
            if (action.path(name).has("_id")) {
              ids.add(action.path(name).path("_id").asText());
              int code = status.applyAsInt(ids.get(ids.size() - 1), requests.size());
              ObjectNode item = items.addObject().putObject(name).put("status", code);
              if (code >= 400 && code != 404) {
                item.putObject("error").put("type", "e" + code).put("reason", "because");
              }
            }
          }
          requests.add(ids);
          return ids.size() > maxItems
              ? new Reply(413, "")
              : new Reply(200, JsonNodes.object("items", items).toString());
        });
  }

  private OpenSearchIndexWriter writer(Server server, String... ids) throws IOException {
    return writer(server, new Backoff(3, 2, Duration.ofDays(1)), ids);
  }

  private OpenSearchIndexWriter writer(Server server, Backoff backoff, String... ids)
      throws IOException {
    OpenSearchIndexWriter writer =
        OpenSearchIndexWriter.builder(server.address(), "photos")
            .backoff(backoff)
            .progress(warnings)
            .open();
    for (String id : ids) {
      writer.add(Caption.builder(id).title("A bridge").build());
    }
    return writer;
  }

  @Test
  void onlyRejectedItemsAreSentAgainAndFailuresAreReported() throws IOException {
    ToIntBiFunction<String, Integer> statuses =
        (id, request) ->
            switch (id) {
              case "busy" -> request < 2 ? 429 : 201;
              case "moving" -> request < 1 ? 503 : 201;
              case "bad" -> 400;
              case "absent" -> 404;
              default -> 201;
            };
    try (Server server = cluster(9, statuses);
        OpenSearchIndexWriter writer = writer(server, "good", "busy", "bad", "moving")) {
      writer.delete("absent");

      assertThatThrownBy(writer::commit).hasMessageContaining("took 3 records and refused 1");
      assertThat(writer.failures()).containsExactly(entry("bad", "e400: because"));
      assertThat(requests)
          .containsExactly(
              List.of("good", "busy", "bad", "moving", "absent"),
              List.of("busy", "moving"),
              List.of("busy"));
      assertThat(server.calls).extracting(Server.Call::uri).contains("/photos/_refresh");
    }
  }

  @Test
  void whatIsStillRejectedAfterEveryRetryWaitsForTheNextCommit() throws IOException {
    try (Server server = cluster(9, (id, request) -> id.equals("b") && request < 4 ? 429 : 201);
        OpenSearchIndexWriter writer = writer(server, "a", "b")) {
      assertThatThrownBy(writer::commit).hasMessageContainingAll("429", "1 records are indexed");
      assertThat(warnings.all)
          .hasSize(2)
          .allMatch(w -> w.contains("e429") && w.contains("more seconds"));
      writer.commit();

      assertThat(writer.added()).isEqualTo(2);
    }
  }

  @Test
  void anUpdateDeletesBeforeItAddsAndThenCommits() throws IOException {
    try (Server server = cluster(9, (id, request) -> 201);
        OpenSearchIndexWriter writer = writer(server)) {
      Caption again = Caption.builder("a").title("A bridge").build();
      writer.update(CaptionSource.of(List.of(again)), List.of("a", "b"));

      assertThat(requests).containsExactly(List.of("b", "a"));
      assertThat(writer.added()).isEqualTo(1);
      assertThat(server.calls).extracting(Server.Call::uri).contains("/photos/_refresh");
    }
  }

  @Test
  void aRequestThatIsTooLargeIsHalved() throws IOException {
    try (Server server = cluster(2, (id, request) -> 201);
        OpenSearchIndexWriter writer = writer(server, "a", "b", "c", "d")) {
      writer.commit();

      assertThat(requests.subList(1, 3)).containsExactly(List.of("a", "b"), List.of("c", "d"));
      assertThat(writer.added()).isEqualTo(4);
    }
  }

  @Test
  void aBatchHoldsOnlyTheLastChangeToARecord() throws IOException {
    try (Server server = cluster(9, (id, request) -> 201);
        OpenSearchIndexWriter writer = writer(server, "a", "b", "a")) {
      writer.commit();

      assertThat(requests).containsExactly(List.of("b", "a"));
      assertThat(writer.added()).isEqualTo(3);
    }
  }

  @Test
  void anAnswerWithoutItemsAcknowledgesNothing() throws IOException {
    try (Server server = new Server(call -> new Reply(200, Server.PHOTOS));
        OpenSearchIndexWriter writer = writer(server, "a")) {
      assertThatThrownBy(writer::commit).isInstanceOf(ClusterException.class);
      assertThat(writer.added()).isZero();
    }
  }

  @Test
  void theTimeLimitEndsARequestThatIsNeverAnswered() throws IOException {
    Semaphore answer = new Semaphore(0);
    Server.Script stuck =
        call -> {
          if (call.uri().contains("_bulk")) {
            answer.acquire();
          }
          return new Reply(200, Server.PHOTOS);
        };
    Backoff brief = new Backoff(Integer.MAX_VALUE, 2, Duration.ofMillis(50));
    try (Server server = new Server(stuck);
        OpenSearchIndexWriter writer = writer(server, brief, "a")) {
      try {
        assertThatThrownBy(writer::commit)
            .hasMessageContainingAll("no answer (timed out)", "0 records are indexed");
      } finally {
        answer.release(1_000);
      }
    }
  }
}
