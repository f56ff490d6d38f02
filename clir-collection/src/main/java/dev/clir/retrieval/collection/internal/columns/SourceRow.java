package dev.clir.retrieval.collection.internal.columns;

import java.util.List;
import java.util.Map;

/**
 * A row as a format reader finds it.
 *
 * @param values each a {@link Nested}, a list of values, or anything else, which is read as text
 * @param declared the meanings that the format's specification gives some of the names
 */
public record SourceRow(
    long line, List<String> names, List<?> values, Map<String, Meaning> declared) {
  /** A value with named members, such as a JSON object. Its string form is how it is stored. */
  public interface Nested {
    List<String> names();

    List<?> values();

    /** Returns a member, or the empty string. */
    default Object get(String name) {
      int index = names().indexOf(name);
      return index < 0 ? "" : values().get(index);
    }
  }

  public SourceRow(long line, List<String> names, List<?> values) {
    this(line, names, values, Map.of());
  }
}
