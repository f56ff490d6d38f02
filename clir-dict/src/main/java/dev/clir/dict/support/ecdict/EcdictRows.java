package dev.clir.dict.support.ecdict;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.format.RowReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads the rows of {@code ecdict.csv}, the file of the English-Chinese dictionary ECDICT. A cell
 * with several senses separates them by the two characters {@code \n}.
 */
public final class EcdictRows {
  /** How the file's first line starts. */
  public static final String HEADING =
      "word,phonetic,definition,translation,pos,collins,oxford,tag,bnc,frq";

  private static final int WORD = 0;
  private static final int DEFINITION = 2;
  private static final int TRANSLATION = 3;
  private static final int COLLINS = 5;
  private static final int OXFORD = 6;
  private static final int BNC = 8;
  private static final int FRQ = 9;
  private static final int EXCHANGE = 10;
  private static final String REMEDY = "download ECDICT again";

  /** The entry of one English headword. A number is parsed, and checked, when it is asked for. */
  public static final class Row {
    private final List<String> cells;
    private final String source;
    private final long line;

    private Row(List<String> cells, String source, long line) {
      this.cells = cells;
      this.source = source;
      this.line = line;
    }

    /** Returns the English headword. */
    public String word() {
      return cells.get(WORD).strip();
    }

    /** Returns the definitions in English. */
    public String definition() {
      return cells.get(DEFINITION);
    }

    /** Returns the Chinese translations, with their labels and notes. */
    public String translation() {
      return cells.get(TRANSLATION);
    }

    /** Returns the word's stars in the Collins dictionary: 5 for the most frequent, or 0. */
    public int collinsStars() {
      return number(COLLINS);
    }

    /** Returns whether the word is one of the Oxford 3000. */
    public boolean isOxford3000() {
      return number(OXFORD) > 0;
    }

    /** Returns the better of the word's frequency ranks in two corpora, or 0 if it has neither. */
    public int corpusRank() {
      int bnc = number(BNC);
      int contemporary = number(FRQ);
      return bnc > 0 && (contemporary == 0 || bnc < contemporary) ? bnc : contemporary;
    }

    /** Returns the lemma if the word is listed as an inflected form, or else an empty string. */
    public String lemma() {
      for (String form : cells.get(EXCHANGE).split("/", -1)) {
        if (form.startsWith("0:")) {
          return form.substring(2);
        }
      }
      return "";
    }

    private int number(int column) {
      String cell = cells.get(column);
      try {
        return cell.isEmpty() ? 0 : Math.max(0, Integer.parseInt(cell));
      } catch (NumberFormatException e) {
        throw InputException.at(source, line, "'" + cell + "' is not a rank", REMEDY).causedBy(e);
      }
    }
  }

  private EcdictRows() {}

  /**
   * Passes each row but the heading to an action, in the file's order.
   *
   * @throws InputException if a row has too few columns
   */
  public static void forEach(TextSource csv, Consumer<Row> action) throws IOException {
    try (LineReader lines = csv.open()) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (!line.isBlank() && !line.startsWith(HEADING)) {
          List<String> cells = RowReader.split(line, ',');
          if (cells.size() <= EXCHANGE) {
            throw lines.error("expected 13 columns, found " + cells.size(), REMEDY);
          }
          action.accept(new Row(cells, lines.name(), lines.lineNumber()));
        }
      }
    }
  }
}
