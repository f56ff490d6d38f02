package dev.clir.ibm1.internal.corpus;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads parallel text that has a pair on each line, or a side on each line of two files. It does
 * not use {@code RowReader}, which would drop the blank lines that must keep their place, and
 * unquote a sentence that is a quotation.
 */
public final class ParallelTextReader {
  private static final String BARS = "|||";
  private static final String TAB = "\t";
  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!DOCTYPE tmx|tmx[\\s>])");

  private ParallelTextReader() {}

  /** Reads one file, detecting its format from the first line that is not blank. */
  public static void read(TextSource source, @Nullable String tmxLanguage, CorpusEncoder out)
      throws IOException {
    if (source.name().matches("(?is).*\\.tmx(\\.gz)?")) {
      // Not through a LineReader: XML is often one line of any length.
      try (Reader xml = source.openReader()) {
        TmxReader.read(source.name(), xml, tmxLanguage, out);
      }
      return;
    }
    try (LineReader in = source.open()) {
      String line = in.readLine();
      if (line != null && XML.matcher(line).lookingAt()) {
        TmxReader.read(source.name(), new PushedBackReader(line, in), tmxLanguage, out);
        return;
      }
      for (; line != null && line.isBlank(); line = in.readLine()) {
        out.add(in.lineNumber(), "", "");
      }
      if (line != null && !line.contains(BARS) && !line.contains(TAB)) {
        throw in.error(
            "found neither '|||' nor a tab",
            "write 'foreign ||| english' or two tab-separated columns, or give two files");
      }
      String separator = line != null && line.contains(BARS) ? BARS : TAB;
      for (; line != null; line = in.readLine()) {
        split(line, separator, in, out);
      }
    }
  }

  private static void split(String line, String separator, LineReader in, CorpusEncoder out)
      throws IOException {
    int first = line.indexOf(separator);
    if (first < 0) {
      if (!line.isBlank()) {
        throw in.error(
            "found no " + describe(separator), "put one between the two sides, as on other lines");
      }
      out.add(in.lineNumber(), "", "");
      return;
    }
    int start = first + separator.length();
    int second = line.indexOf(separator, start);
    if (second >= 0 && !line.substring(second).isBlank()) {
      throw in.error(
          "found more than one " + describe(separator),
          "keep only the foreign and the English side"
              + (separator.equals(TAB) ? ", as 'cut -f1,2' does" : ""));
    }
    if (separator.equals(TAB) && line.contains("\"\"")) {
      out.add(in.lineNumber(), unquote(line.substring(0, first)), unquote(line.substring(start)));
    } else {
      out.add(in.lineNumber(), line, first, start, line.length());
    }
  }

  /**
   * Unquotes a cell only if doubled quotes show CSV quoting, since a sentence may be a quotation.
   */
  private static String unquote(String cell) {
    String text = cell.strip();
    if (text.length() < 4 || !text.startsWith("\"") || !text.endsWith("\"")) {
      return cell;
    }
    String inner = text.substring(1, text.length() - 1);
    boolean escaped = inner.contains("\"\"") && !inner.replace("\"\"", "").contains("\"");
    return escaped ? inner.replace("\"\"", "\"") : cell;
  }

  private static String describe(String separator) {
    return separator.equals(TAB) ? "tab" : "'|||'";
  }

  public static void read(TextSource foreign, TextSource english, CorpusEncoder out)
      throws IOException {
    try (LineReader left = foreign.open();
        LineReader right = english.open()) {
      while (true) {
        String foreignLine = left.readLine();
        String englishLine = right.readLine();
        if (foreignLine == null && englishLine == null) {
          return;
        } else if (foreignLine == null) {
          throw unequal(foreign.name(), left.lineNumber(), english.name());
        } else if (englishLine == null) {
          throw unequal(english.name(), right.lineNumber(), foreign.name());
        }
        out.add(left.lineNumber(), foreignLine, englishLine);
      }
    }
  }

  private static InputException unequal(String shorter, long lines, String longer) {
    return InputException.in(
        shorter,
        "ends after line " + lines + ", but " + longer + " goes on",
        "give both files one line for each pair");
  }

  /** A source's text with its first line pushed back, since a pipe cannot be reopened. */
  private static final class PushedBackReader extends Reader {
    private final LineReader rest;
    private String line;
    private int at;

    PushedBackReader(String first, LineReader rest) {
      this.line = first + "\n";
      this.rest = rest;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (at == line.length()) {
        String next = rest.readLine();
        if (next == null) {
          return -1;
        }
        line = next + "\n";
        at = 0;
      }
      int n = Math.min(length, line.length() - at);
      line.getChars(at, at + n, buffer, offset);
      at += n;
      return n;
    }

    @Override
    public void close() {}
  }
}
