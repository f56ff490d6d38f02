package dev.clir.retrieval.collection.internal.format;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.format.RowReader;
import dev.clir.core.format.RowReader.Row;
import dev.clir.retrieval.collection.internal.columns.ColumnTree;
import dev.clir.retrieval.collection.internal.columns.RowCollector;
import dev.clir.retrieval.collection.internal.exchange.XmlFormat;
import java.io.IOException;
import java.util.List;

/** Reads a table with a header row, delimited by commas, semicolons, tabs or vertical bars. */
final class TableFormat {
  /** How many rows are looked at to find the header. */
  static final int SAMPLE_ROWS = 30;

  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');

  private TableFormat() {}

  static void read(LineReader lines, String start, RowCollector collector) throws IOException {
    char delimiter = ',';
    TableHeader header = null;
    List<Row> firstRow = List.of();
    for (char candidate : DELIMITERS) {
      List<Row> sample = RowReader.sample(start, candidate, SAMPLE_ROWS);
      TableHeader found = TableHeader.find(sample, collector.mapping());
      if (found != null && (header == null || found.isBetterThan(header))) {
        header = found;
        delimiter = candidate;
      }
      if (!sample.isEmpty()
          && (firstRow.isEmpty() || sample.get(0).width() > firstRow.get(0).width())) {
        firstRow = sample;
      }
    }
    if (header == null) {
      if (firstRow.isEmpty()) {
        throw InputException.in(
            collector.source(),
            "is empty, or starts with a long blank",
            "export the collection again");
      } else if (start.stripLeading().startsWith("<")) {
        throw XmlFormat.notRecords(collector.source());
      }
      throw collector.noText(firstRow.get(0).cells());
    }
    header.warnOfRowsAbove(RowReader.sample(start, delimiter, SAMPLE_ROWS), collector);
    collector.header(header.columns());
    boolean standard = ColumnTree.isStandard(header.columns());
    RowReader rows = new RowReader(lines, delimiter);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() <= header.line()) {
        continue;
      }
      if (row.unclosed()) {
        collector.reject(RowReader.unclosedQuote(collector.source(), row));
      } else if (!header.fits(row)) {
        collector.reject(
            row.line(),
            "expected " + header.columns().size() + " columns, found " + row.cells().size(),
            remedy(row.cells().size() > header.columns().size(), delimiter));
      } else if (!row.cells().equals(header.columns())) { // joined files repeat their header
        List<String> cells = row.cells();
        collector.accept(
            row.line(),
            header.columns(),
            standard ? cells.stream().map(FormulaEscaping::unescape).toList() : cells);
      }
    }
  }

  private static String remedy(boolean tooMany, char delimiter) {
    String delimiters =
        switch (delimiter) {
          case '\t' -> "tabs";
          case ';' -> "semicolons";
          case '|' -> "bars";
          default -> "commas";
        };
    return tooMany
        ? "quote values that contain " + delimiters
        : "add the missing " + delimiters + ", and quote values that contain line breaks";
  }
}
