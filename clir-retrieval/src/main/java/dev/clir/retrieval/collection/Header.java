package dev.clir.retrieval.collection;

import dev.clir.core.internal.RowReader.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The row of a table that names its columns.
 *
 * @param line where it is; 0 if there is none and the user has mapped columns by number
 * @param recognised how many standard fields it names
 * @param minCells the fewest cells in a row: the columns up to the last that has a name
 * @param maxCells the most, which exceeds the columns if every row ends in a spare delimiter
 */
record Header(long line, List<String> columns, int recognised, int minCells, int maxCells) {
  /** Finds the header among a table's first rows, below any title. */
  static @Nullable Header find(List<Row> sample, Map<String, Field> mapping) {
    Header best = null;
    long widestAbove = -1;
    for (int i = 0; i < sample.size(); i++) {
      Row row = sample.get(i);
      long filled = row.cells().stream().filter(cell -> !cell.isBlank()).count();
      // A row no fuller than one above it is data, even if a cell of it says "title".
      if (filled > widestAbove && row.cells().size() <= Intake.MAX_COLUMNS) {
        Header header = of(row, sample.subList(i + 1, sample.size()), mapping);
        best = header != null && (best == null || header.isBetterThan(best)) ? header : best;
      } else if (filled == widestAbove && filled <= 2 && best == null) {
        Header header = of(row, sample.subList(i + 1, sample.size()), mapping);
        best = header != null && header.recognised == filled ? header : null;
      }
      widestAbove = Math.max(widestAbove, filled);
    }
    boolean byNumber =
        !mapping.isEmpty() && mapping.keySet().stream().allMatch(key -> key.matches("\\d+"));
    if (best == null && byNumber && !sample.isEmpty()) {
      int width = Math.min(sample.get(0).cells().size(), Intake.MAX_COLUMNS);
      List<String> numbers = IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
      return of(new Row(0, numbers, false), sample, mapping);
    }
    return best;
  }

  private static @Nullable Header of(Row row, List<Row> below, Map<String, Field> mapping) {
    Layout layout = new Layout(row.cells(), mapping, false);
    int columns = row.cells().size();
    boolean spare =
        below.size() > 1
            && below.stream().allMatch(r -> r.cells().size() > columns && r.width() <= columns);
    return layout.hasText()
        ? new Header(
            row.line(), row.cells(), layout.recognised(), row.width(), columns + (spare ? 1 : 0))
        : null;
  }

  boolean isBetterThan(Header other) {
    if (recognised != other.recognised) {
      return recognised > other.recognised;
    }
    // One column alone fits any delimiter, and a comma in its text is likelier than a tab.
    return minCells > other.minCells;
  }

  boolean fits(Row row) {
    return row.cells().size() >= minCells
        && row.cells().size() <= maxCells
        && row.width() <= columns.size();
  }
}
