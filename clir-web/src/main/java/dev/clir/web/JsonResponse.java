package dev.clir.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import dev.clir.retrieval.collection.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes the API's response bodies, each one JSON object in UTF-8. */
final class JsonResponse {
  static final String TYPE = "application/json; charset=utf-8";

  private static final JsonFactory FACTORY = new JsonFactory();

  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Omits the path of a record's picture folder, which visitors must not see. */
  private static final class FolderHidingGenerator extends JsonGeneratorDelegate {
    FolderHidingGenerator(JsonGenerator json) {
      super(json);
    }

    @Override
    public void writeStringField(String name, String value) throws IOException {
      if (!name.equals(Pictures.FOLDER)) {
        delegate.writeStringField(name, value);
      }
    }
  }

  private JsonResponse() {}

  static byte[] object(Fields fields) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(0);
    try (JsonGenerator json = new FolderHidingGenerator(FACTORY.createGenerator(bytes))) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  static byte[] error(String reason) {
    try {
      return object(json -> json.writeStringField("error", reason));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
