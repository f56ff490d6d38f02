package dev.clir.ibm1.internal.table;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.format.StoredFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads tables that have an entry on each line. A quotation mark is an ordinary word in them, so
 * lines are split directly and not by {@code RowReader}.
 */
public final class TableReader {
  /** Other tools' rounding may put a probability this far above 1. */
  public static final double SLACK = 1e-4;

  private static final Pattern VERSION =
      Pattern.compile("# clir " + TableWriter.KIND + " (\\d{1,9})\\s*");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private TableReader() {}

  public static PackedTable read(TextSource source) throws IOException {
    PackedTableBuilder rows = new PackedTableBuilder();
    try (LineReader in = source.open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        // "#" and "#hashtag" are words too: a header line is one without columns.
        if (line.startsWith("#") && line.stripTrailing().indexOf('\t') < 0) {
          checkVersion(source, line);
        } else if (!line.isBlank()) {
          String[] cells = line.stripTrailing().split("\t", -1);
          checkCells(cells, "foreign word, English word and probability, separated by tabs", in);
          rows.add(cells[0].trim(), cells[1].trim(), probability(cells[2], in));
        }
      }
    }
    return nonEmpty(rows, source);
  }

  private static void checkVersion(TextSource source, String line) {
    Matcher header = VERSION.matcher(line);
    int version = header.matches() ? Integer.parseInt(header.group(1)) : 0;
    if (version > TableWriter.VERSION) {
      throw StoredFormat.newer(source.name(), "table", version, TableWriter.VERSION);
    }
  }

  /** Reads each line that is not blank as three whitespace-separated cells. */
  public static void forEachRow(
      TextSource source, String expected, BiConsumer<String[], LineReader> handler)
      throws IOException {
    try (LineReader in = source.open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.isBlank()) {
          String[] cells = SPACES.split(line.trim(), -1);
          checkCells(cells, expected, in);
          handler.accept(cells, in);
        }
      }
    }
  }

  private static void checkCells(String[] cells, String expected, LineReader in) {
    if (cells.length != 3 || Arrays.stream(cells).anyMatch(cell -> cell.trim().isEmpty())) {
      throw in.error("expected " + expected, "check the line and the table's format");
    }
  }

  public static double probability(String cell, LineReader in) {
    double value = number(cell, in);
    if (!(value >= 0 && value <= 1 + SLACK)) {
      throw in.error(
          cell + " is not a probability",
          value < 0 ? "if it is a logarithm, import the table as fast_align's" : "use 0 to 1");
    }
    return value;
  }

  public static double number(String cell, LineReader in) {
    try {
      return cell.equals("-inf") ? Double.NEGATIVE_INFINITY : Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      throw in.error("'" + cell + "' is not a number", "write it as 0.25 or 2.5e-1").causedBy(e);
    }
  }

  public static PackedTable nonEmpty(PackedTableBuilder rows, TextSource source) {
    PackedTable table = rows.build();
    if (table.size() == 0) {
      throw InputException.in(source.name(), "has no entries", "check that this is the right file");
    }
    return table;
  }
}
