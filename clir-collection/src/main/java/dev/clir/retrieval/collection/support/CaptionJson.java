package dev.clir.retrieval.collection.support;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** A record as JSON, in a form that the collection reader takes back unchanged. */
public final class CaptionJson {
  /** The names that a hit adds. A user's column of such a name gains an underscore. */
  private static final Pattern RESERVED = Pattern.compile("(score|rank|matches)_*");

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
      json.writeStringField(writtenName(column.getKey()), column.getValue());
    }
  }

  /** Returns the name under which a column of the user's own is written. */
  public static String writtenName(String name) {
    return RESERVED.matcher(name).matches() ? name + "_" : name;
  }

  /** Returns the name that a column had before {@link #writeFields} wrote it. */
  public static String originalName(String written) {
    return written.endsWith("_") && RESERVED.matcher(written).matches()
        ? written.substring(0, written.length() - 1)
        : written;
  }
}
