package dev.clir.cli.internal.index;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.ColumnReport;
import dev.clir.retrieval.collection.ColumnReport.Unsearched;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prints which column went to which field, which fields are empty and what is not searched. */
final class ColumnPrinter {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_.:=/-]+");
  private static final int LABEL_WIDTH = 14;

  private final Consumer<String> out;
  private final int maxSources;
  private final int maxColumns;

  private ColumnPrinter(Consumer<String> out, int maxSources, int maxColumns) {
    this.out = out;
    this.maxSources = maxSources;
    this.maxColumns = maxColumns;
  }

  static ColumnPrinter inFull(Consumer<String> out) {
    return new ColumnPrinter(out, Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  /** Returns a printer that gives the option for only the columns with the most text. */
  static ColumnPrinter inBrief(Consumer<String> out) {
    return new ColumnPrinter(out, 10, 8);
  }

  void print(List<ColumnReport> reports) {
    reports.stream().limit(maxSources).filter(report -> report.rows() > 0).forEach(this::print);
    if (reports.size() > maxSources) {
      out.accept(
          "--dry-run shows the columns of " + (reports.size() - maxSources) + " more files.");
    }
  }

  private void print(ColumnReport report) {
    String rows = report.rows() == report.records() ? "" : " from " + count(report.rows(), "row");
    out.accept(report.source() + ": " + count(report.records(), "record") + rows);
    report.fields().forEach((field, columns) -> line(field, columns(columns, report.rows())));
    if (!report.emptyFields().isEmpty()) {
      line("no column", String.join(", ", report.emptyFields()));
    }
    List<Unsearched> unsearched = report.unsearched();
    for (Unsearched column : unsearched.subList(0, Math.min(maxColumns, unsearched.size()))) {
      line(
          "not searched",
          column.column()
              + " ("
              + count(column.rows(), "row")
              + ", such as "
              + Cells.quote(column.example())
              + "): "
              + options(column));
    }
    if (unsearched.size() > maxColumns) {
      line(
          "not searched",
          unsearched.stream()
                  .skip(maxColumns)
                  .limit(50)
                  .map(Unsearched::column)
                  .collect(Collectors.joining(", "))
              + "; --dry-run lists all, with their options");
    }
  }

  private static String columns(Map<String, Long> columns, long rows) {
    List<String> parts = new ArrayList<>();
    columns.forEach(
        (column, uses) ->
            parts.add(uses == rows ? column : column + " (" + count(uses, "row") + ")"));
    return String.join(", ", parts);
  }

  private static String options(Unsearched column) {
    return column.columnsToMap().stream()
        .map(name -> "--map " + shellWord(name.replace('=', ' ') + "=" + column.field()))
        .collect(Collectors.joining(" "));
  }

  /** Quotes an argument, so that a column's name is safe to paste into a POSIX shell. */
  private static String shellWord(String argument) {
    return PLAIN_WORD.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private void line(String label, String text) {
    out.accept("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + text);
  }
}
