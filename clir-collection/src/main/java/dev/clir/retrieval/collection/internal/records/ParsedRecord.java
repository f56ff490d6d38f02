package dev.clir.retrieval.collection.internal.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A record as the readers fill it in, before it becomes an immutable {@code Caption}.
 *
 * @param fields the text of the standard fields, apart from the id and the categories
 * @param extra the other columns, in order
 */
public record ParsedRecord(
    String id,
    Map<StandardField, String> fields,
    List<String> categories,
    Map<String, String> extra) {
  /** Starts an empty record. */
  public ParsedRecord(String id) {
    this(id, new EnumMap<>(StandardField.class), new ArrayList<>(), new LinkedHashMap<>());
  }

  /** Returns a field's text, or the empty string. */
  public String text(StandardField field) {
    return fields.getOrDefault(field, "");
  }
}
