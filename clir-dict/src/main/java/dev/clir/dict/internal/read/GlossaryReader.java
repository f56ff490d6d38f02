package dev.clir.dict.internal.read;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of a foreign word, its English and an optional weight: a user's glossary, a
 * translation table, or a MUSE word list.
 */
final class GlossaryReader {
  static final Pattern NUMBER = Pattern.compile("\\+?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

  private static final String NULL_WORD = "<eps>";
  private static final String LAYOUT =
      "write a foreign word, a tab, its English, and optionally a tab and a weight;"
          + " or head the columns foreign, english and weight";

  /** How many lines are searched for a heading. */
  private static final int HEAD_LINES = 8;

  /** Weights are summed as floats, so they must stay well inside that range. */
  private static final double MAX_WEIGHT = 1e12;

  private static final double MIN_WEIGHT = 1e-30;

  private final GlossaryLayout layout;
  private final DictionaryEntries entries;
  private long rows;
  private long rowsInOtherScript;

  private GlossaryReader(GlossaryLayout layout, DictionaryEntries entries) {
    this.layout = layout;
    this.entries = entries;
  }

  /** Reads a glossary, whose source it opens twice. */
  static void read(TextSource source, DictionaryEntries entries) throws IOException {
    List<String> head = new ArrayList<>();
    try (LineReader lines = source.open()) {
      for (String line; head.size() < HEAD_LINES && (line = next(lines)) != null; ) {
        head.add(line);
      }
    }
    if (head.isEmpty()) {
      return;
    }
    GlossaryReader reader =
        new GlossaryReader(GlossaryLayout.of(head, entries.language()), entries);
    try (LineReader lines = source.open()) {
      long row = 0;
      for (String line; (line = next(lines)) != null; ) {
        if (row++ >= reader.layout.firstRow()) {
          reader.addRow(line, lines);
        }
      }
    }
    if (2 * reader.rowsInOtherScript > reader.rows) {
      throw InputException.in(source.name(), "has no English where it is expected", LAYOUT);
    }
  }

  /** Returns the next line that is neither a comment nor an empty row. */
  private static @Nullable String next(LineReader lines) throws IOException {
    String line;
    do {
      line = lines.readLine();
    } while (line != null
        && (line.startsWith("#") || line.chars().allMatch(GlossaryReader::isFiller)));
    return line;
  }

  private void addRow(String line, LineReader lines) {
    List<String> cells = layout.cells(line);
    if (!layout.headed() && (cells.size() < 2 || cells.size() > 3)) {
      throw lines.error("expected 2 or 3 columns, found " + cells.size(), LAYOUT);
    }
    String foreign = cell(cells, layout.foreign());
    String english = cell(cells, layout.english());
    String weight = cell(cells, layout.weight());
    if (foreign.isEmpty() || english.isEmpty()) {
      throw lines.error(foreign.isEmpty() ? "a word is missing" : "the English is missing", LAYOUT);
    } else if (weight.isEmpty() && foreign.length() > DictionaryEntries.MAX_HEADWORD_LENGTH) {
      throw lines.error(
          "the headword is longer than " + DictionaryEntries.MAX_HEADWORD_LENGTH + " characters",
          "give words and short phrases, not sentences");
    } else if (weight.isEmpty() && english.lastIndexOf('"') == 0 && english.length() > 1) {
      throw lines.error("a quoted cell does not end on its line", "keep each entry on one line");
    }
    double value = weight.isEmpty() ? 1 : weight(weight, lines);
    rows++;
    rowsInOtherScript += english.charAt(0) >= 0x2E80 ? 1 : 0;
    if (foreign.equals(NULL_WORD) || english.equals(NULL_WORD)) {
      return;
    }
    for (String term : english.split(";", -1)) {
      if (term.codePoints().anyMatch(Character::isLetterOrDigit)) {
        entries.add(foreign, term.strip(), value);
      }
    }
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static double weight(String cell, LineReader lines) {
    double weight =
        NUMBER.matcher(cell).matches() ? Double.parseDouble(cell.replace(',', '.')) : -1;
    if (weight < 0 || weight > MAX_WEIGHT) {
      throw lines.error(
          "the weight '" + cell + "' is not a number from 0 to 1e12",
          "write one such as 0.5, and put further translations on lines of their own");
    }
    return weight < MIN_WEIGHT ? 0 : weight;
  }

  private static boolean isFiller(int c) {
    return c == ',' || c == ';' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
