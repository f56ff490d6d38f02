package dev.clir.retrieval.collection.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.columns.SourceRow;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** A JSON object. Each value is a string, a {@link Literal}, a list of values or another object. */
final class JsonRecord implements SourceRow.Nested {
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
  static JsonRecord read(JsonParser json, long line, RowCollector collector) throws IOException {
    JsonRecord record = new JsonRecord(line);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      record.length += key.length();
      json.nextToken();
      record.add(key, record.value(json, collector));
    }
    return record;
  }

  void add(String key, Object value) {
    keys.add(key);
    values.add(value);
  }

  /** Counts a member towards this record's limits. */
  void count(String key, RowCollector collector) {
    length += key.length();
    if (++count > MAX_VALUES
        || length > RecordCollector.MAX_RECORD_LENGTH
        || keys.size() > RecordCollector.MAX_COLUMNS) {
      throw collector.tooLarge(line);
    }
  }

  /** Reads the value that starts at the current token, counting it towards this record's limits. */
  Object value(JsonParser json, RowCollector collector) throws IOException {
    count("", collector);
    if (json.currentToken() == JsonToken.START_ARRAY) {
      json.nextToken();
      return items(json, collector);
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      JsonRecord object = new JsonRecord(Math.max(line, json.currentTokenLocation().getLineNr()));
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
  private List<Object> items(JsonParser json, RowCollector collector) throws IOException {
    List<Object> items = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      items.add(value(json, collector));
    }
    return items;
  }

  @Override
  public List<String> names() {
    return keys;
  }

  @Override
  public List<Object> values() {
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
