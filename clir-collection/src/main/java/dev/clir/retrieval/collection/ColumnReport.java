package dev.clir.retrieval.collection;

import dev.clir.retrieval.collection.internal.columns.ColumnTally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How the columns of one file, or of one folder of files, were read: which went into which field,
 * and which have text that is not searched. Immutable.
 */
public final class ColumnReport {
  /**
   * A column with words that are in none of the searched fields.
   *
   * @param column its name or path, as {@link CollectionReader.Builder#map} takes it
   * @param rows in how many rows that is so
   * @param example its first such value
   * @param field the field that suits it
   * @param columnsToMap what to map to that field: this column, after any that fill the field now
   *     and would give way to a mapped one
   */
  public record Unsearched(
      String column, long rows, String example, String field, List<String> columnsToMap) {
    public Unsearched {
      columnsToMap = List.copyOf(columnsToMap);
    }
  }

  private final String source;
  private final long rows;
  private final long records;
  private final Map<String, Map<String, Long>> fields = new LinkedHashMap<>();
  private final List<String> emptyFields = new ArrayList<>();
  private final List<Unsearched> unsearched;

  ColumnReport(ColumnTally tally) {
    source = tally.source();
    rows = tally.rows();
    records = tally.records();
    tally
        .fields()
        .forEach(
            (field, columns) -> {
              if (!columns.isEmpty()) {
                fields.put(field, Collections.unmodifiableMap(columns));
              } else if (CollectionReader.fields().contains(field)) {
                emptyFields.add(field);
              }
            });
    unsearched =
        tally.unsearched().stream()
            .map(u -> new Unsearched(u.column(), u.rows(), u.example(), u.field(), u.columns()))
            .toList();
  }

  /** Returns the name of the file or folder. */
  public String source() {
    return source;
  }

  /** Returns the number of rows that were read. */
  public long rows() {
    return rows;
  }

  /** Returns the number of records, which is less if several rows describe one picture. */
  public long records() {
    return records;
  }

  /**
   * Returns, for each field that was filled, its columns and the number of rows that each filled.
   */
  public Map<String, Map<String, Long>> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** Returns the standard fields that no column filled. If "id" is one, the ids were generated. */
  public List<String> emptyFields() {
    return Collections.unmodifiableList(emptyFields);
  }

  /** Returns the columns with text that is not searched, those with the most first. */
  public List<Unsearched> unsearched() {
    return unsearched;
  }
}
