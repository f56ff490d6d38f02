package dev.clir.retrieval.collection.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.clir.retrieval.collection.internal.records.ColumnLayout;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** A JSON object. Each value is a string, a {@link Literal}, a list of values or another object. */
final class JsonRecord implements ColumnLayout.NestedValue {
  static final int MAX_DEPTH = 100;

  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(RecordCollector.MAX_RECORD_LENGTH)
                  .build())
          .build();

  private static final int MAX_VALUES = 200_000;

  /** The members that hold an object's own text, as in {@code "artist": {"name": ...}}. */
  private static final List<String> TEXT_KEYS =
      List.of("en", "raw", "caption", "text", "name", "title", "label", "value", "term", "url");

  /** A number, true, false or null, as it was written. */
  private record Literal(String json) {
    @Override
    public String toString() {
      return json.equals("null") || json.equals("NaN") ? "" : json; // pandas writes NaN for none
    }
  }

  final long line;
  final List<String> keys = new ArrayList<>();
  final List<Object> values = new ArrayList<>();
  private int count;
  private int length;

  JsonRecord(long line) {
    this.line = line;
  }

  /** Reads the object whose opening brace is the current token. */
  static JsonRecord read(JsonParser json, long line, RecordCollector collector) throws IOException {
    JsonRecord record = new JsonRecord(line);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      record.add(key, record.value(json, collector));
    }
    return record;
  }

  void add(String key, Object value) {
    keys.add(key);
    values.add(value);
    length += key.length();
  }

  /** Returns a member, or the empty string. */
  Object get(String key) {
    int index = keys.indexOf(key);
    return index < 0 ? "" : values.get(index);
  }

  /** Reads the value that starts at the current token, counting it towards this record's limits. */
  Object value(JsonParser json, RecordCollector collector) throws IOException {
    if (++count > MAX_VALUES
        || length > RecordCollector.MAX_RECORD_LENGTH
        || keys.size() > RecordCollector.MAX_COLUMNS) {
      throw collector.tooLarge(line);
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      json.nextToken();
      return items(json, collector);
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      JsonRecord object = new JsonRecord(line);
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        length += key.length();
        json.nextToken();
        object.add(key, value(json, collector));
      }
      return object;
    }
    String text = json.getText();
    length += text.length();
    return json.currentToken() == JsonToken.VALUE_STRING ? text : new Literal(text);
  }

  /** Reads the rest of an array, from its current token. */
  List<Object> items(JsonParser json, RecordCollector collector) throws IOException {
    List<Object> items = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      items.add(value(json, collector));
    }
    return items;
  }

  @Override
  public Object text() {
    for (String key : TEXT_KEYS) {
      if (keys.contains(key)) {
        return get(key);
      }
    }
    return values;
  }

  /** Returns the object as JSON, which is how an extra column stores it. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      write(this, json);
    } catch (IOException e) {
      throw new AssertionError("a StringWriter does not fail", e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof JsonRecord object) {
      json.writeStartObject();
      for (int i = 0; i < object.keys.size(); i++) {
        json.writeFieldName(object.keys.get(i));
        write(object.values.get(i), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Literal literal) {
      json.writeRawValue(literal.json());
    } else {
      json.writeString(value.toString());
    }
  }
}
