package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterators;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.VectorHeader;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The mapping of a {@link Companion}, and the conversion between values and its documents.
 *
 * <p>A document's id is the value's key. One field puts the vector into the k-NN plugin's graph,
 * and a binary doc value holds the whole value, so that a hit is fetched without stored fields.
 *
 * @param generation a random suffix of the fields' names, new each time that the index is created.
 *     A cluster has no locks, so this is what keeps two models apart: a reader or writer of vectors
 *     that have since been replaced names fields that do not exist, and fails
 */
record VectorSchema(VectorHeader header, String generation) {
  private static final String GENERATION = "clir.vectors.generation";
  private static final String VECTOR = "vector_";
  private static final String VALUE = "value_";
  private static final HexFormat HEX = HexFormat.of();

  /** Returns the schema of a new index. */
  static VectorSchema create(VectorHeader header) {
    return new VectorSchema(header, HEX.toHexDigits(ThreadLocalRandom.current().nextInt()));
  }

  /**
   * Returns the schema of a mapping; none if it is not whole.
   *
   * @throws dev.clir.core.InputException if it is from a newer release
   */
  static Optional<VectorSchema> read(String where, JsonNode mappings) {
    JsonNode meta = mappings.path("_meta");
    return VectorHeader.read(where, JsonNodes.strings(meta))
        .map(header -> new VectorSchema(header, meta.path(GENERATION).asText()))
        .filter(schema -> mappings.path("properties").path(schema.vectorField()).has("dimension"));
  }

  /**
   * Returns whether a mapping is clir's, whole or not. If the index is deleted under a writer, the
   * cluster makes it again from the next documents, with their fields and no metadata.
   */
  static boolean isRecognized(JsonNode mappings) {
    return mappings.path("_meta").has(GENERATION)
        || Iterators.any(
            mappings.path("properties").fieldNames(), name -> name.matches(VALUE + "[0-9a-f]{8}"));
  }

  String vectorField() {
    return VECTOR + generation;
  }

  String valueField() {
    return VALUE + generation;
  }

  ObjectNode mappings() {
    ObjectNode mappings = JsonNodes.object("_meta", metadata()).put("dynamic", "strict");
    mappings.putObject("_source").put("enabled", false);
    ObjectNode fields = mappings.putObject("properties");
    fields.putObject(valueField()).put("type", "binary").put("doc_values", true);
    fields
        .putObject(vectorField())
        .put("type", "knn_vector")
        .put("dimension", header.dimensions())
        .put("data_type", "byte")
        .put("doc_values", false) // A third copy, which only scripts would read.
        .putObject("method")
        .put("name", "hnsw")
        .put("engine", "lucene")
        .put("space_type", "cosinesimil");
    return mappings;
  }

  ObjectNode metadata() {
    ObjectNode meta = JsonNodes.object().put(GENERATION, generation);
    header.toMap().forEach(meta::put);
    return meta;
  }

  static String id(long key) {
    return HEX.toHexDigits(key);
  }

  static long key(JsonNode hit) {
    return HexFormat.fromHexDigitsToLong(hit.path("_id").asText());
  }

  ObjectNode document(EmbeddedText value) {
    ObjectNode document = JsonNodes.object().put(valueField(), value.toBytes());
    return hasDirection(value.vector())
        ? document.set(vectorField(), components(value.vector()))
        : document;
  }

  /** Reads the value of a hit; none if it is of another generation. */
  Optional<EmbeddedText> value(JsonNode hit) {
    JsonNode field = hit.path("fields").path(valueField()).path(0);
    if (!field.isTextual()) {
      return Optional.empty();
    }
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(field.asText()));
    return Optional.of(EmbeddedText.read(bytes, header.dimensions()));
  }

  /** Returns a query for the closest {@code k} values of each shard. */
  ObjectNode nearest(byte[] vector, int k) {
    ObjectNode search = JsonNodes.object("vector", components(vector)).put("k", k);
    return JsonNodes.object("knn", JsonNodes.object(vectorField(), search));
  }

  /** Returns false for the zero vector, which has no cosine and which the plugin refuses. */
  static boolean hasDirection(byte[] vector) {
    for (byte component : vector) {
      if (component != 0) {
        return true;
      }
    }
    return false;
  }

  private static ArrayNode components(byte[] vector) {
    ArrayNode components = JsonNodes.MAPPER.createArrayNode();
    for (byte component : vector) {
      components.add(component);
    }
    return components;
  }
}
