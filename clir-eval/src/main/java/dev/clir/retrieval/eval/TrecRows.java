package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.format.RowReader;
import dev.clir.core.format.RowReader.Row;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Reads the rows of a run or qrels file. Columns may be separated by spaces, as in TREC, or by the
 * commas, semicolons or tabs of a spreadsheet, below a title and a header.
 */
final class TrecRows {
  /** Receives a row's cells, which are trimmed and not empty. */
  interface Handler {
    void accept(long line, List<String> cells);
  }

  static final int SAMPLE_LENGTH = 1 << 13;

  private TrecRows() {}

  /**
   * Passes each row to the handler, and fails at the first that is not {@code wellFormed}.
   *
   * @param expected the columns, for the error message
   */
  static void read(
      TextSource source, Predicate<List<String>> wellFormed, String expected, Handler handler)
      throws IOException {
    try (LineReader lines = source.open()) {
      String start = lines.peek(SAMPLE_LENGTH);
      char delimiter = ' ';
      long best = 0;
      for (char candidate : List.of('\t', ' ', ',', ';')) {
        long count =
            RowReader.sample(start, candidate, 100).stream()
                .map(row -> cells(row, candidate))
                .filter(wellFormed)
                .count();
        if (count > best) {
          best = count;
          delimiter = candidate;
        }
      }
      RowReader rows = new RowReader(lines, delimiter);
      boolean inPreamble = best > 0;
      for (Row row = rows.next(); row != null; row = rows.next()) {
        List<String> cells = cells(row, delimiter);
        if (wellFormed.test(cells) && !cells.get(0).equals("#")) {
          inPreamble = false;
          handler.accept(row.line(), cells);
        } else if (!cells.isEmpty()
            && !cells.get(0).startsWith("#")
            && !(inPreamble && isHeading(cells))) {
          throw InputException.at(
              source.name(),
              row.line(),
              "expected " + expected + ", found " + Cells.quote(String.join(" ", cells)),
              "mend the line, or check that this is the right file");
        }
      }
    }
  }

  /** Tells a title from a malformed first row, which starts with a number or has 0 or Q0 next. */
  private static boolean isHeading(List<String> cells) {
    return !cells.get(0).matches("\\d+")
        && (cells.size() < 2 || !cells.get(1).matches("0"))
        && (cells.size() < 4 || !cells.get(1).equals("Q0") || !cells.get(3).matches("\\d+"));
  }

  private static List<String> cells(Row row, char delimiter) {
    List<String> cells = new ArrayList<>(row.cells().size());
    for (String cell : row.cells()) {
      boolean mixed = delimiter == ' ' && cell.indexOf('\t') >= 0;
      for (String part : mixed ? cell.split("\t", -1) : new String[] {cell}) {
        String tidy = Cells.tidy(part);
        if (!tidy.isEmpty()) {
          cells.add(tidy);
        }
      }
    }
    return cells;
  }

  /** Returns a number written with a decimal point or comma, or NaN. */
  static double number(String cell) {
    char last = cell.charAt(cell.length() - 1);
    if ((last < '0' || last > '9') && last != '.') {
      return cell.matches("(?i)-inf(inity)?") ? Double.NEGATIVE_INFINITY : Double.NaN;
    }
    try {
      return Double.parseDouble(cell.replace(',', '.').replace('−', '-'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  static boolean isWholeNumber(String cell) {
    double number = number(cell);
    return number == (int) number;
  }

  /** Joins cells into an id. An id that contains spaces spans several cells. */
  static String id(List<String> cells, int from, int to) {
    return TrecIds.escape(
        to == from + 1 ? cells.get(from) : String.join(" ", cells.subList(from, to)));
  }
}
