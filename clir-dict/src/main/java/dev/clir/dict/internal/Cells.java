package dev.clir.dict.internal;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of a delimited file. */
final class Cells {
  private Cells() {}

  /**
   * Returns the cells, unquoted. A quotation mark that does not enclose a whole cell is text, as it
   * is in a translation table, where it may be a word.
   */
  static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = line.startsWith("\"", start) ? quotedEnd(line, start, delimiter) : -1;
      if (end >= 0) {
        cells.add(line.substring(start + 1, end - 1).replace("\"\"", "\""));
      } else {
        end = line.indexOf(delimiter, start);
        end = end < 0 ? line.length() : end;
        cells.add(line.substring(start, end));
      }
    }
    return cells;
  }

  private static int quotedEnd(String line, int start, char delimiter) {
    int quote = line.indexOf('"', start + 1);
    while (quote >= 0 && line.startsWith("\"", quote + 1)) {
      quote = line.indexOf('"', quote + 2);
    }
    boolean closes =
        quote >= 0
            && (quote + 1 == line.length() || line.charAt(quote + 1) == delimiter)
            && (delimiter != '\t' || line.lastIndexOf('\t', quote) < start);
    return closes ? quote + 1 : -1;
  }
}
