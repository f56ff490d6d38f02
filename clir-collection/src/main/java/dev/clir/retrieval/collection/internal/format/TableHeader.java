package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnNames;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a table that names its columns.
 *
 * @param line where it is; 0 if there is none
 * @param recognised how many standard fields it names
 * @param customary how many of those it names by a customary name, or by the user's mapping
 * @param minCells the fewest cells in a row: the columns up to the last that has a name
 * @param maxCells the most, which exceeds the columns if every row ends in a spare delimiter
 * @param typical whether most of the rows below it are as wide
 */
record TableHeader(
    long line,
    List<String> columns,
    int recognised,
    int customary,
    int minCells,
    int maxCells,
    boolean typical) {
  /** Finds the header among a table's first rows, below any title. */
  static @Nullable TableHeader find(List<Row> sample, Map<String, StandardField> mapping) {
    TableHeader best = null;
    long widestAbove = 0;
    for (int i = 0; i < sample.size(); i++) {
      Row row = sample.get(i);
      long filled = filled(row);
      TableHeader header =
          row.cells().size() > RecordCollector.MAX_COLUMNS
                  || filled < widestAbove
                  || (filled == widestAbove
                      && i >= 3
                      && ColumnNames.fields(row.cells(), mapping, true).isEmpty())
              ? null
              : of(row, sample.subList(i + 1, sample.size()), mapping);
      // A row with no more filled cells than one above it is data, even if one cell is a field's
      // name, unless most of its cells are.
      if (header != null
          && (filled > widestAbove
              || (filled == widestAbove
                  && 2L * header.recognised > filled
                  && (filled > 1 || i < 3)))
          && (best == null || header.isBetterThan(best))) {
        best = header;
      }
      widestAbove = Math.max(widestAbove, filled);
    }
    boolean byNumber =
        !mapping.isEmpty() && mapping.keySet().stream().allMatch(key -> key.matches("\\d+"));
    if (byNumber && !sample.isEmpty() && (best == null || best.line > sample.get(0).line())) {
      int width = Math.min(sample.get(0).cells().size(), RecordCollector.MAX_COLUMNS);
      List<String> numbers = IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
      return of(new Row(0, numbers, false), sample, mapping);
    }
    if ((best == null || best.customary == 0)
        && mapping.isEmpty()
        && !sample.isEmpty()
        && sample.stream().allMatch(TableHeader::isIdAndText)) {
      return of(new Row(0, List.of("id", "description"), false), sample, mapping);
    }
    return best;
  }

  /** Detects the id and text rows of a test collection without a header: "a12" names no column. */
  private static boolean isIdAndText(Row row) {
    return row.cells().size() == 2 && row.cells().get(0).matches("[^\\s\\d]*+\\d\\S*+");
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> !cell.isBlank()).count();
  }

  private static @Nullable TableHeader of(
      Row row, List<Row> below, Map<String, StandardField> mapping) {
    Set<StandardField> fields = ColumnNames.fields(row.cells(), mapping, false);
    Set<StandardField> customary = ColumnNames.fields(row.cells(), mapping, true);
    // A row of data may have "Town hall" in a cell, so the words of one name prove little.
    if (customary.stream().noneMatch(StandardField::isSearched)
        && !ColumnNames.hasCaption(fields)
        && fields.size() < 2) {
      return null;
    } else if (fields.stream().noneMatch(StandardField::isSearched)) {
      return null;
    }
    int columns = row.cells().size();
    boolean spare =
        !below.isEmpty()
            && below.stream().allMatch(r -> r.cells().size() > columns && r.width() <= columns);
    int maxCells = columns + (spare ? 1 : 0);
    long alike = below.stream().filter(r -> r.cells().size() == maxCells).count();
    return new TableHeader(
        row.line(),
        row.cells(),
        fields.size(),
        customary.size(),
        row.width(),
        maxCells,
        2 * alike > below.size());
  }

  boolean isBetterThan(TableHeader other) {
    if (recognised != other.recognised) {
      return recognised > other.recognised;
    } else if (customary != other.customary) {
      return customary > other.customary;
    }
    // One column alone fits any delimiter, and a comma in its text is likelier than a tab.
    return minCells > other.minCells && (typical || line == other.line);
  }

  boolean fits(Row row) {
    return row.cells().size() >= minCells
        && row.cells().size() <= maxCells
        && row.width() <= columns.size();
  }

  /** Returns the columns' normalised names. */
  Set<String> keys() {
    return columns.stream().map(Cells::key).filter(k -> !k.isEmpty()).collect(Collectors.toSet());
  }

  /** Warns if rows above the header have enough cells to be records; a title gets no warning. */
  void warnOfRowsAbove(List<Row> sample, RowCollector collector) {
    if (sample.stream().anyMatch(row -> row.line() < line && filled(row) >= minCells)) {
      collector.warn(
          "line " + line + " is taken as the header, and the rows above it are left out");
    }
  }
}
