package dev.clir.retrieval.collection;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.format.RowReader;
import dev.clir.core.format.RowReader.Row;
import java.io.IOException;
import java.util.List;

/** Rows under a header, with a comma, semicolon, tab or bar between the cells. */
final class TableFormat {
  /** How many rows are looked at to find the header. */
  static final int SAMPLE_ROWS = 30;

  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');

  private TableFormat() {}

  static void read(LineReader lines, String start, Intake intake) throws IOException {
    char delimiter = ',';
    Header header = null;
    List<Row> firstRow = List.of();
    for (char candidate : DELIMITERS) {
      List<Row> sample = RowReader.sample(start, candidate, SAMPLE_ROWS);
      Header found = Header.find(sample, intake.mapping());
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
            intake.source(),
            "is empty, or starts with a long blank",
            "export the collection again");
      } else if (start.stripLeading().startsWith("<")) {
        throw SgmlFormat.notRecords(intake.source());
      }
      throw intake.noText(firstRow.get(0).cells());
    }
    header.warnOfRowsAbove(RowReader.sample(start, delimiter, SAMPLE_ROWS), intake);
    Layout layout = intake.layout(header.columns());
    RowReader rows = new RowReader(lines, delimiter);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.line() <= header.line()) {
        continue;
      }
      if (row.unclosed()) {
        intake.reject(RowReader.unclosedQuote(intake.source(), row));
      } else if (!header.fits(row)) {
        intake.reject(
            row.line(),
            "expected " + header.columns().size() + " columns, found " + row.cells().size(),
            remedy(row.cells().size() > header.columns().size(), delimiter));
      } else if (!row.cells().equals(header.columns())) { // joined files repeat their header
        List<String> cells = row.cells();
        intake.accept(
            row.line(),
            layout,
            layout.isStandard() ? cells.stream().map(Formulas::unguard).toList() : cells);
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
