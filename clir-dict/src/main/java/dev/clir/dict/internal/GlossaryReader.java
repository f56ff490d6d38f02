package dev.clir.dict.internal;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Reads rows of a foreign word, its English and an optional weight: a user's glossary, a
 * translation table, or a MUSE word list. The first row settles whether tabs, commas, semicolons or
 * spaces divide the columns.
 */
final class GlossaryReader {
  private static final String NULL_WORD = "<eps>";
  private static final String LAYOUT =
      "write a foreign word, a tab, its English, and optionally a tab and a weight";
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern ENGLISH_HEADING =
      Pattern.compile("(?iu)en|eng|english|translations?|target|gloss|英文|英语|英語|inglés|englisch");
  private static final Pattern FOREIGN_HEADING =
      Pattern.compile(
          "(?iu)zh|ja|es|de|chinese|japanese|spanish|german|foreign|source|word|term|headword"
              + "|中文|汉语|漢語|日本語|español|deutsch");

  /** Weights are summed as floats, so they must stay well inside that range. */
  private static final double MAX_WEIGHT = 1e12;

  private static final double MIN_WEIGHT = 1e-30;

  private GlossaryReader() {}

  /**
   * Reads a glossary.
   *
   * @param spelling changes each English term before it is stored
   */
  static void read(TextSource source, Entries entries, UnaryOperator<String> spelling)
      throws IOException {
    try (LineReader lines = source.open()) {
      char delimiter = 0;
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.startsWith("#") || line.chars().allMatch(GlossaryReader::isFiller)) {
          continue;
        }
        boolean first = delimiter == 0;
        delimiter = first ? delimiter(line) : delimiter;
        List<String> cells = cells(line, delimiter);
        if (cells.size() < 2 || cells.size() > 3) {
          throw lines.error("expected 2 or 3 columns, found " + cells.size(), LAYOUT);
        }
        if (!first || !isHeading(cells)) {
          addRow(cells, lines, entries, spelling);
        }
      }
    }
  }

  private static void addRow(
      List<String> cells, LineReader lines, Entries entries, UnaryOperator<String> spelling) {
    String foreign = cells.get(0);
    if (foreign.isEmpty() || cells.get(1).isEmpty()) {
      throw lines.error("a word is missing", LAYOUT);
    }
    boolean weighted = cells.size() == 3;
    double weight = weighted ? weight(cells.get(2), lines) : 1;
    if (!weighted && foreign.length() > Dictionary.MAX_HEADWORD_LENGTH) {
      throw lines.error(
          "the headword is longer than " + Dictionary.MAX_HEADWORD_LENGTH + " characters",
          "give words and short phrases, not sentences");
    }
    if (foreign.equals(NULL_WORD) || cells.get(1).equals(NULL_WORD)) {
      return;
    }
    for (String english : cells.get(1).split(";", -1)) {
      if (english.codePoints().anyMatch(Character::isLetterOrDigit)) {
        entries.add(foreign, spelling.apply(english.strip()), weight);
      }
    }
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

  private static char delimiter(String line) {
    if (line.indexOf('\t') >= 0) {
      return '\t';
    }
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c == ',' || c == ';') && Cells.split(line, c).size() > 1) {
        return c;
      }
    }
    return ' ';
  }

  private static List<String> cells(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (String cell :
        delimiter == ' ' ? List.of(SPACES.split(line.strip())) : Cells.split(line, delimiter)) {
      String plain = FoldedText.fold(cell, Language.ENGLISH).strip();
      cells.add(plain.contains("  ") ? SPACES.matcher(plain).replaceAll(" ") : plain);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static boolean isHeading(List<String> cells) {
    return ENGLISH_HEADING.matcher(cells.get(1)).matches()
        && (cells.size() == 3
            ? !NUMBER.matcher(cells.get(2)).matches()
            : FOREIGN_HEADING.matcher(cells.get(0)).matches());
  }
}
