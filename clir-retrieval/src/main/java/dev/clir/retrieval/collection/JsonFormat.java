package dev.clir.retrieval.collection;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.clir.core.LineReader;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** JSON Lines. */
final class JsonFormat {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonFormat() {}

  static void read(LineReader lines, String start, Intake intake) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.isBlank()) {
        continue;
      }
      List<String> keys = new ArrayList<>();
      List<Object> values = new ArrayList<>();
      try (JsonParser json = JSON.createParser(line)) {
        json.nextToken();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          keys.add(json.currentName());
          json.nextToken();
          values.add(value(json));
        }
      } catch (JsonProcessingException e) {
        intake.reject(lines.lineNumber(), "malformed JSON", "write one object a line");
        continue;
      }
      intake.accept(lines.lineNumber(), intake.layout(keys, true), values);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      StringWriter text = new StringWriter();
      try (JsonGenerator copy = JSON.createGenerator(text)) {
        copy.copyCurrentStructure(json);
      }
      return text.toString();
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
  }
}
