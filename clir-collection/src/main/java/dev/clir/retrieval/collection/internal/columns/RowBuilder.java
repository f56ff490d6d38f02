package dev.clir.retrieval.collection.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the columns of a record in an exchange format, where any of them may repeat. */
public final class RowBuilder {
  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final Map<String, Meaning> declared = new HashMap<>();

  /** Adds a value to a column that is understood from its name. Blanks and repeats are dropped. */
  public void add(String column, String value) {
    if (!value.isBlank()) {
      columns.computeIfAbsent(column, unused -> new ArrayList<>()).add(value);
    }
  }

  /** Adds a value to a column whose meaning is known, and is the same in every record. */
  public void add(String column, Meaning meaning, String value) {
    add(column, value);
    declared.putIfAbsent(column, meaning);
  }

  public boolean has(String column) {
    return columns.containsKey(column);
  }

  public SourceRow build(long line) {
    List<Object> values = new ArrayList<>();
    for (List<String> column : columns.values()) {
      List<String> distinct = column.stream().distinct().toList();
      values.add(distinct.size() == 1 ? distinct.get(0) : distinct);
    }
    return new SourceRow(line, List.copyOf(columns.keySet()), values, declared);
  }
}
