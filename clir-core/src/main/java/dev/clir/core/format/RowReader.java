package dev.clir.core.format;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parser of CSV and TSV rows, quoted as in RFC 4180 or not quoted at all.
 *
 * <p>Commons CSV does not serve here: it must be told which of the two a file is, and it throws at
 * a broken quote and cannot resume. Here a cell that merely starts with a quotation is read as
 * plain text, and a quote that is never closed spoils only its own row. Not thread-safe.
 */
public final class RowReader {
  /**
   * A row that is not blank.
   *
   * @param line where it starts, from 1
   * @param cells its values, unquoted but not trimmed
   * @param unclosed whether a quote was never closed, so that the cells are a guess
   */
  public record Row(long line, List<String> cells, boolean unclosed) {
    /** Returns the number of cells up to the last that is not blank. */
    public int width() {
      int width = cells.size();
      while (width > 0 && Cells.tidy(cells.get(width - 1)).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private static final int MAX_CELLS = 100_000;
  private static final int MAX_LINES_IN_CELL = 100_000;

  private final LineReader lines;
  private final char delimiter;
  private final Deque<String> unread = new ArrayDeque<>();
  private String line = "";
  private int position;

  public RowReader(LineReader lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  /** Returns the first rows of some text, to try a delimiter on. */
  public static List<Row> sample(String text, char delimiter, int count) throws IOException {
    List<Row> sample = new ArrayList<>();
    try (LineReader lines = TextSource.of("", text).open()) {
      RowReader rows = new RowReader(lines, delimiter);
      for (Row row = rows.next(); row != null && sample.size() < count; row = rows.next()) {
        sample.add(row);
      }
    }
    return sample;
  }

  /**
   * Splits a line of a format that has exactly one row on each line. The quoting is stricter than
   * {@link #next}'s, because in a dictionary a quotation mark may be a word: quotes count only if
   * they enclose a whole cell, with no spaces outside them and, in TSV, no tab inside.
   */
  public static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = plainEnd(line, start, delimiter);
      int quote = line.startsWith("\"", start) ? closingQuote(line, start + 1) : -1;
      if (quote >= 0
          && plainEnd(line, quote, delimiter) == quote + 1
          && (delimiter != '\t' || quote < end)) {
        cells.add(unescape(line.substring(start + 1, quote)));
        end = quote + 1;
      } else {
        cells.add(line.substring(start, end));
      }
    }
    return cells;
  }

  /** Returns the error for a row with an unclosed quote. */
  public static InputException unclosedQuote(String source, Row row) {
    return InputException.at(
        source,
        row.line(),
        "a quote is opened and never closed",
        "close it, and double any quote inside the value");
  }

  /** Returns the next row that holds anything, or null after the last. */
  public @Nullable Row next() throws IOException {
    for (String first = nextLine(); first != null; first = nextLine()) {
      Row row = parse(first);
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  private @Nullable String nextLine() throws IOException {
    return unread.isEmpty() ? lines.readLine() : unread.pop();
  }

  private Row parse(String first) throws IOException {
    long start = lines.lineNumber() - unread.size();
    List<String> cells = new ArrayList<>();
    boolean unclosed = false;
    int length = 0;
    line = first;
    for (position = 0; position <= line.length(); position++) {
      int open = skipSpaces(line, position);
      String cell = null;
      if (open < line.length() && line.charAt(open) == '"') {
        cell = quoted(open + 1);
        // Tab-separated files are often written with no quoting, so there a lone quote is text.
        unclosed |= cell == null && delimiter != '\t' && line.indexOf('"', open + 1) < 0;
      }
      cell = cell == null ? plain() : cell;
      cells.add(cell);
      length += cell.length();
      if (length > LineReader.MAX_LINE_LENGTH || cells.size() > MAX_CELLS) {
        throw InputException.at(
            lines.name(),
            start,
            "the row has more than "
                + LineReader.MAX_LINE_LENGTH
                + " characters or "
                + MAX_CELLS
                + " columns",
            "check that this is the right file");
      }
    }
    return new Row(start, cells, unclosed);
  }

  private String plain() {
    int start = position;
    position = plainEnd(line, start, delimiter);
    return line.substring(start, position);
  }

  private static int plainEnd(String text, int start, char delimiter) {
    int end = text.indexOf(delimiter, start);
    return end < 0 ? text.length() : end;
  }

  /** Returns the index of the next quote that is not doubled, or -1. */
  private static int closingQuote(String text, int from) {
    int quote = text.indexOf('"', from);
    while (quote >= 0 && text.startsWith("\"", quote + 1)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static String unescape(String quoted) {
    return quoted.replace("\"\"", "\"");
  }

  /** Reads a quoted cell, or returns null and consumes nothing if it is not a well-formed one. */
  private @Nullable String quoted(int start) throws IOException {
    StringBuilder cell = new StringBuilder();
    List<String> taken = new ArrayList<>();
    String text = line;
    int from = start;
    while (cell.length() <= LineReader.MAX_LINE_LENGTH && taken.size() <= MAX_LINES_IN_CELL) {
      int quote = closingQuote(text, from);
      if (quote < 0) {
        cell.append(unescape(text.substring(from))).append('\n');
        text = nextLine();
        if (text == null) {
          break;
        }
        taken.add(text);
        from = 0;
      } else {
        int end = skipSpaces(text, quote + 1);
        cell.append(unescape(text.substring(from, quote)));
        if ((end < text.length() && text.charAt(end) != delimiter) || swallowsRows(cell, taken)) {
          break;
        }
        line = text;
        position = end;
        return cell.toString();
      }
    }
    for (int i = taken.size() - 1; i >= 0; i--) {
      unread.push(taken.get(i));
    }
    return null;
  }

  /** Returns whether two stray quotes in unquoted TSV, such as "Twas and 12", happen to pair up. */
  private boolean swallowsRows(StringBuilder cell, List<String> taken) {
    return delimiter == '\t'
        && !taken.isEmpty()
        && cell.indexOf("\t") >= 0
        && taken.stream().allMatch(next -> next.isBlank() || tabs(next) == tabs(line));
  }

  private static long tabs(String text) {
    return text.chars().filter(c -> c == '\t').count();
  }

  private int skipSpaces(String text, int from) {
    int end = from;
    while (delimiter != ' ' && end < text.length() && text.charAt(end) == ' ') {
      end++;
    }
    return end;
  }
}
