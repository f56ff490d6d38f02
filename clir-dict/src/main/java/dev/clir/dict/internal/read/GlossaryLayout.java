package dev.clir.dict.internal.read;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.format.RowReader;
import dev.clir.dict.internal.DictionaryProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * How a glossary's lines divide into columns, and which column is which.
 *
 * @param firstRow how many lines, of a title and a heading, come before the entries
 * @param english a column's index; -1 here and in {@code weight} if the heading has none
 */
record GlossaryLayout(
    char delimiter, boolean headed, int firstRow, int foreign, int english, int weight) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern ENGLISH =
      headings("translations?|target|gloss", DictionaryProfile::englishHeadings);
  private static final Pattern FOREIGN =
      headings("foreign|source|word|term|headword", DictionaryProfile::foreignHeadings);
  private static final Pattern WEIGHT =
      Pattern.compile("(?iu)weight|p|prob|probability|score|count|权重|權重|重み|peso|gewicht");

  /**
   * Returns a pattern for the general headings of a column and for the languages' own. A generic
   * language's count only in its own glossary, since a column called "id" is seldom Indonesian.
   */
  private static Pattern headings(String general, Function<DictionaryProfile, List<String>> own) {
    StringJoiner all = new StringJoiner("|").add(general);
    for (Language language : Language.values()) {
      if (!language.isGeneric()) {
        own.apply(DictionaryProfile.of(language)).forEach(all::add);
      }
    }
    return Pattern.compile("(?iu)" + all);
  }

  /** Detects the layout from a glossary's first lines, of which there is at least one. */
  static GlossaryLayout of(List<String> lines, Language language) {
    Pattern own =
        Pattern.compile(
            "(?iu)" + String.join("|", DictionaryProfile.of(language).foreignHeadings()));
    for (int row = 0; row < lines.size(); row++) {
      char delimiter = delimiter(lines.get(row));
      List<String> cells = split(lines.get(row), delimiter);
      int foreign = find(FOREIGN, cells);
      foreign = foreign < 0 && language.isGeneric() ? find(own, cells) : foreign;
      int english = find(ENGLISH, cells);
      int weight = find(WEIGHT, cells);
      // "de" and "english" may be a table's words, but no heading has a number.
      boolean heading =
          (foreign < 0 ? 0 : 1) + (english < 0 ? 0 : 1) + (weight < 0 ? 0 : 1) >= 2
              && find(GlossaryReader.NUMBER, cells) < 0;
      if (heading && lines.subList(0, row).stream().allMatch(line -> isTitle(line, delimiter))) {
        while (foreign < 0 || foreign == english || foreign == weight) {
          foreign++;
        }
        return new GlossaryLayout(delimiter, true, row + 1, foreign, english, weight);
      }
    }
    int row = lines.size() > 1 && lines.get(0).startsWith("sep=") ? 1 : 0;
    return new GlossaryLayout(delimiter(lines.get(row)), false, row, 0, 1, 2);
  }

  /** Returns a line's cells, folded and stripped, without the empty ones at its end. */
  List<String> cells(String line) {
    return split(line, delimiter);
  }

  private static boolean isTitle(String line, char delimiter) {
    return line.startsWith("sep=")
        || split(line, delimiter).stream().filter(cell -> !cell.isEmpty()).count() < 2;
  }

  private static int find(Pattern heading, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (heading.matcher(cells.get(i)).matches()) {
        return i;
      }
    }
    return -1;
  }

  private static char delimiter(String line) {
    if (line.indexOf('\t') >= 0) {
      return '\t';
    }
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c == ',' || c == ';') && RowReader.split(line, c).size() > 1) {
        return c;
      }
    }
    return ' ';
  }

  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (String cell :
        delimiter == ' ' ? List.of(SPACES.split(line.strip())) : RowReader.split(line, delimiter)) {
      String plain = FoldedText.fold(cell, Language.ENGLISH).strip();
      cells.add(plain.contains("  ") ? SPACES.matcher(plain).replaceAll(" ") : plain);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
