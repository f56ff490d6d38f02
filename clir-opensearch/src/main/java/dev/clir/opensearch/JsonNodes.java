package dev.clir.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Helpers for the JSON of OpenSearch's requests and responses. */
final class JsonNodes {
  static final ObjectMapper MAPPER = new ObjectMapper();

  private static final int MAX_REASON_LENGTH = 300;

  private JsonNodes() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static ObjectNode object(String name, JsonNode value) {
    return object().set(name, value);
  }

  static ArrayNode array(Iterable<String> values) {
    ArrayNode array = MAPPER.createArrayNode();
    values.forEach(array::add);
    return array;
  }

  /** Returns an object's members as text. */
  static Map<String, String> strings(JsonNode object) {
    Map<String, String> strings = new HashMap<>();
    object.forEachEntry((name, value) -> strings.put(name, value.asText()));
    return strings;
  }

  /** Returns newline-delimited JSON, as the bulk and multi-search APIs take it. */
  static byte[] lines(List<? extends JsonNode> values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      for (JsonNode value : values) {
        out.writeBytes(MAPPER.writeValueAsBytes(value));
        out.write('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Returns the type and reason of an error's first root cause. */
  static String describe(JsonNode error) {
    JsonNode cause = error.path("root_cause").has(0) ? error.path("root_cause").get(0) : error;
    String text =
        cause.isObject()
            ? cause.path("type").asText() + ": " + cause.path("reason").asText("no reason given")
            : cause.asText();
    return text.length() > MAX_REASON_LENGTH ? text.substring(0, MAX_REASON_LENGTH) + "…" : text;
  }
}
