package dev.clir.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.core.AtomicFiles;
import java.io.IOException;
import java.io.StringWriter;

/** Formats a JSON object as one line. Only this class starts Jackson, which other formats avoid. */
public final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  private JsonLine() {}

  /** Returns the object with the given fields, without a line ending. */
  public static String of(AtomicFiles.Content<JsonGenerator> fields) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    return text.toString();
  }
}
