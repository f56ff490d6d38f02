package dev.clir.retrieval.collection.internal.columns;

import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What became of a source's columns.
 *
 * @param fields for each field, the columns that filled it, with their numbers of rows
 * @param unsearched the columns with words that are in no field, those with the most text first
 */
public record ColumnTally(
    String source,
    long rows,
    long records,
    Map<String, Map<String, Long>> fields,
    List<Unsearched> unsearched) {
  /**
   * A column with text that is not searched.
   *
   * @param columns what to map to the field so that it gains this column and loses none
   */
  public record Unsearched(
      String column, long rows, String example, String field, List<String> columns) {}

  /** Text longer than this, on average, is a description rather than a category. */
  private static final int MAX_CATEGORY_LENGTH = 40;

  static ColumnTally of(String source, long rows, long records, List<Column> columns) {
    Map<String, Map<String, Long>> fields = new LinkedHashMap<>();
    Map<StandardField, List<String>> displaced = new LinkedHashMap<>();
    for (StandardField field : StandardField.FILLED) {
      Map<String, Long> uses = new LinkedHashMap<>();
      List<String> standIns = new ArrayList<>();
      for (Column column : columns) {
        Meaning meaning = column.meaning(field);
        if (column.uses.contains(field)) {
          uses.merge(column.label, (long) column.uses.count(field), Long::sum);
          if (meaning != null && meaning.rank() > 0) {
            standIns.add(column.label);
          }
        }
      }
      fields.put(field.label(), uses);
      displaced.put(field, standIns);
    }
    List<Unsearched> unsearched = new ArrayList<>();
    columns.stream()
        .filter(column -> column.unsearchedRows > 0 && column.mapped != StandardField.NONE)
        .sorted(Comparator.comparingLong(column -> -column.unsearchedLength))
        .forEach(
            column -> {
              StandardField field = suggestion(column, fields);
              List<String> mapped = new ArrayList<>();
              if (field.separator != null) {
                mapped.addAll(displaced.getOrDefault(field, List.of()));
                mapped.remove(column.label);
              }
              mapped.add(column.label);
              unsearched.add(
                  new Unsearched(
                      column.label, column.unsearchedRows, column.example, field.label(), mapped));
            });
    return new ColumnTally(source, rows, records, fields, unsearched);
  }

  private static StandardField suggestion(Column column, Map<String, Map<String, Long>> fields) {
    for (Meaning meaning : column.meanings) {
      StandardField field = meaning.field();
      if (field.isSearched()
          && meaning.check().isBackedByName()
          && (field.separator != null || fields.getOrDefault(field.label(), Map.of()).isEmpty())) {
        return field;
      }
    }
    return column.unsearchedLength > column.unsearchedRows * MAX_CATEGORY_LENGTH
        ? StandardField.DESCRIPTION
        : StandardField.CATEGORIES;
  }
}
