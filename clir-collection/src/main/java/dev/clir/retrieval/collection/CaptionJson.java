package dev.clir.retrieval.collection;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import java.io.IOException;
import java.util.Map;

/** Writes a record as JSON, in a form that {@link CollectionReader} reads back unchanged. */
public final class CaptionJson {
  private CaptionJson() {}

  /** Writes the eight standard fields, then the other columns, into an open object. */
  public static void writeFields(Caption caption, JsonGenerator json) throws IOException {
    json.writeStringField("id", caption.id());
    json.writeStringField("title", caption.title());
    json.writeStringField("description", caption.description());
    json.writeStringField("author", caption.author());
    json.writeStringField("location", caption.location());
    json.writeStringField("date", caption.date());
    json.writeArrayFieldStart("categories");
    for (String category : caption.categories()) {
      json.writeString(category);
    }
    json.writeEndArray();
    json.writeStringField("image", caption.image());
    for (Map.Entry<String, String> column : caption.extra().entrySet()) {
      json.writeStringField(ReservedColumns.escape(column.getKey()), column.getValue());
    }
  }
}
