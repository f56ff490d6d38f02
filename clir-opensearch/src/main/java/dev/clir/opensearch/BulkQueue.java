package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.opensearch.client.Request;

/**
 * A queue of changes for the bulk API. A bulk request succeeds or fails item by item, so each item
 * is retried until it is acknowledged or is known to have failed. Items are idempotent.
 *
 * <p>A batch holds one change per id and is completed before the next is sent, so a retry never
 * overwrites a later change.
 */
final class BulkQueue {
  static final int MAX_LISTED = 1_000;

  private static final int MAX_ITEMS = 2_000;

  /** Managed services may limit a request to as little as 10 MB. */
  private static final int MAX_BYTES = 5 << 20;

  private static final int CONFLICT = 409;
  private static final int TOO_LARGE = 413;

  /** How long the cluster waits for a missing shard before it says so; by default a minute. */
  private static final String SHARD_TIMEOUT = "2s";

  /**
   * A change, as the lines of a bulk request.
   *
   * @param adds the number of added records that it counts as, including those that it replaced in
   *     the batch
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Item(String id, byte[] lines, int adds) {}

  private final Connection connection;
  private final String path;
  private final String noun;
  private final Supplier<Attempts> newAttempts;

  private final Map<String, Item> batch = new LinkedHashMap<>();
  private final Map<String, String> failures = new LinkedHashMap<>();
  private long bytes;
  private long acknowledged;
  private long failed;

  /**
   * Starts a queue for an index.
   *
   * @param noun what messages call its documents, in the plural
   */
  BulkQueue(Connection connection, String index, String noun, Supplier<Attempts> newAttempts) {
    this.connection = connection;
    this.path = "/" + index + "/_bulk";
    this.noun = noun;
    this.newAttempts = newAttempts;
  }

  void index(String id, ObjectNode document) throws IOException {
    add(id, JsonNodes.lines(List.of(action("index", id), document)), 1);
  }

  /** Rewrites the document of a hit, unless it has been changed or deleted since it was read. */
  void rewrite(String id, JsonNode hit, ObjectNode document) throws IOException {
    ObjectNode action = action("index", id);
    action
        .withObjectProperty("index")
        .put("if_seq_no", hit.path("_seq_no").asLong())
        .put("if_primary_term", hit.path("_primary_term").asLong());
    add(id, JsonNodes.lines(List.of(action, document)), 0);
  }

  void delete(String id) throws IOException {
    add(id, JsonNodes.lines(List.of(action("delete", id))), 0);
  }

  private static ObjectNode action(String name, String id) {
    return JsonNodes.object(name, JsonNodes.object().put("_id", Schema.documentId(id)));
  }

  private void add(String id, byte[] lines, int adds) throws IOException {
    Item replaced = batch.remove(id);
    batch.put(id, new Item(id, lines, adds + (replaced == null ? 0 : replaced.adds)));
    bytes += lines.length;
    if (batch.size() >= MAX_ITEMS || bytes >= MAX_BYTES) {
      flush();
    }
  }

  /** Sends the batch, with retries. If this throws, the items still pending stay in it. */
  void flush() throws IOException {
    Attempts attempts = newAttempts.get();
    try {
      while (!batch.isEmpty()) {
        try {
          send(new ArrayList<>(batch.values()), attempts);
        } catch (ClusterException e) {
          attempts.retryAfter(e);
        }
      }
    } catch (ClusterException e) {
      String state = acknowledged + " " + noun + " are indexed, and the rest may not be";
      throw new ClusterException(e.getMessage() + " (" + state + ")", e.status(), false, e);
    }
    bytes = 0;
  }

  /** Sends items once, and throws unless each is acknowledged or has failed permanently. */
  private void send(List<Item> items, Attempts attempts) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    items.forEach(item -> body.writeBytes(item.lines));
    Request request = Connection.lines(path, body.toByteArray());
    request.addParameter("filter_path", "items.*.status,items.*.error");
    request.addParameter("timeout", SHARD_TIMEOUT);
    try {
      recordResponses(items, connection.await(connection.start(request), attempts).path("items"));
    } catch (ClusterException e) {
      if (e.status() != TOO_LARGE) {
        throw e;
      } else if (items.size() == 1) {
        fail(items.get(0), "it is larger than a request to this cluster may be");
      } else {
        send(items.subList(0, items.size() / 2), attempts);
        send(items.subList(items.size() / 2, items.size()), attempts);
      }
    }
  }

  private void recordResponses(List<Item> items, JsonNode answers) throws ClusterException {
    ClusterException retryable = null;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      JsonNode answer = answers.path(i).path(answers.path(i).has("delete") ? "delete" : "index");
      // A missing status is retried. Deleting an absent document gives 404 without an error.
      int status = answer.path("status").asInt(502);
      // A conflict means that a newer change has taken the place of a rewrite.
      if (status == CONFLICT || (!answer.has("error") && (status / 100 == 2 || status == 404))) {
        batch.remove(item.id);
        acknowledged += item.adds;
      } else if (Connection.isTransient(status) || status == 403) {
        retryable = connection.errorResponse(status, answer.path("error"));
      } else {
        fail(item, JsonNodes.describe(answer.path("error")));
      }
    }
    if (retryable != null) {
      throw retryable;
    }
  }

  private void fail(Item item, String reason) {
    batch.remove(item.id);
    if (failed++ < MAX_LISTED) {
      failures.put(item.id, reason);
    }
  }

  long acknowledged() {
    return acknowledged;
  }

  long failed() {
    return failed;
  }

  Map<String, String> failures() {
    return failures;
  }
}
