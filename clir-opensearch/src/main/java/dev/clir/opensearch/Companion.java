package dev.clir.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import dev.clir.core.InputException;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.Request;

/**
 * The index that holds the vectors of another's records: {@code photos.vectors} for {@code photos}.
 * Keeping them apart leaves the records' index free of the k-NN plugin, and open to any role.
 *
 * <p>An alias that hides records has a companion of its own. Otherwise a search through it would
 * fetch the texts of hidden records, and a writer would remove them as no longer needed.
 *
 * @param documents the number of records that the snapshot counted
 */
record Companion(Connection connection, IndexInfo records, long documents) {
  /** The most hits of one search, and the plugin's limit on {@code k}. */
  static final int MAX_HITS = 10_000;

  private static final String SUFFIX = ".vectors";

  // A writer adds these to the mapping's metadata when it finishes.
  private static final String COVERS = "clir.vectors.covers";
  private static final String SIZE = "clir.vectors.size";
  private static final String EDITION = "clir.vectors.edition";

  /** The companion's mapping at one moment. */
  record State(JsonNode mappings) {
    boolean isFinished() {
      return mappings.path("_meta").has(COVERS);
    }

    /** Returns the number of values when a writer last finished. */
    long size() {
      return mappings.path("_meta").path(SIZE).asLong();
    }
  }

  String name() {
    return (records.isRestricted() ? records.name() : records.concreteName()) + SUFFIX;
  }

  /** Returns how messages name the companion. */
  String where() {
    return connection.where(name());
  }

  /** Returns a request for an API of the companion, such as {@code /_search}. */
  Request request(String method, String api, @Nullable JsonNode body) {
    return Connection.request(method, "/" + name() + api, body);
  }

  /** Returns the present state; none if there is no such index. */
  Optional<State> state() throws IOException {
    return connection.getIndex(name()).map(found -> new State(found.path(name()).path("mappings")));
  }

  /**
   * Returns the schema of a state; none if the index is damaged.
   *
   * @throws InputException if the index is someone else's, or from a newer release
   */
  Optional<VectorSchema> schema(State state) {
    Optional<VectorSchema> schema = VectorSchema.read(where(), state.mappings);
    if (!VectorSchema.isRecognized(state.mappings)) {
      throw InputException.in(
          where(),
          "the vectors need this name, but another index or alias has it",
          "remove that one, or index the records under another name");
    }
    return schema;
  }

  /** Returns the body of the request that creates the index, as redundant as the records are. */
  ObjectNode definition(VectorSchema schema) {
    ObjectNode settings =
        JsonNodes.object()
            .put("knn", true)
            .put("number_of_shards", records.shards())
            .put("number_of_replicas", records.replicas())
            .put("max_result_window", MAX_HITS);
    return JsonNodes.object("settings", settings).set("mappings", schema.mappings());
  }

  /** Returns the part of a mapping that says that so many values cover the records. */
  ObjectNode finished(VectorSchema schema, long size) {
    ObjectNode meta = schema.metadata().put(COVERS, version()).put(SIZE, size);
    return JsonNodes.object("_meta", meta.put(EDITION, UUID.randomUUID().toString()));
  }

  /** Returns whether a state was finished for the records as they are now. */
  boolean isCurrent(State state) {
    return state.mappings.path("_meta").path(COVERS).asText().equals(version());
  }

  /** The count betrays most of the runs that changed records and stopped before their commit. */
  private String version() {
    String shown = records.isRestricted() ? records.alias().toString() : "";
    return Hashing.murmur3_128()
        .hashString(records.commit() + " " + documents + " " + shown, UTF_8)
        .toString();
  }

  /**
   * Throws if the cluster lacks the k-NN plugin. Listing the plugins needs a privilege, so this
   * asks whether the records' index can parse the plugin's query.
   */
  void requirePlugin() throws IOException {
    ObjectNode query = JsonNodes.object();
    ObjectNode knn = query.putObject("knn").putObject("none");
    knn.put("k", 1).put("ignore_unmapped", true).putArray("vector").add(1);
    ObjectNode body = JsonNodes.object("query", query).put("size", 0);
    try {
      connection.send(Connection.request("POST", records.searchPath("_search"), body));
    } catch (ClusterException e) {
      if (e.mentions("unknown query [knn]")) {
        throw InputException.in(
                connection.where(records.name()),
                "the cluster has no k-NN plugin to keep vectors with",
                "install opensearch-knn on every node and run 'clir index', or give --meaning off")
            .causedBy(e);
      }
      // Any other failure says nothing of the plugin.
    }
  }

  /** Returns the error for a reader or writer whose generation is gone. */
  InputException replaced() {
    return InputException.in(
        where(),
        "the vectors were deleted or replaced while in use",
        "run 'clir index' to complete them");
  }
}
