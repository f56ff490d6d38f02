package dev.clir.ner.internal.finder;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A sentence of a tagged corpus: its folded words, and the names among them. */
public record TrainingSentence(List<String> words, List<Name> names) {
  /** The types of name, in the order of a model's weights. */
  public static final List<String> TYPES = List.of("PER", "LOC", "ORG");

  /** The maximum length of a sentence, in characters. */
  static final int LONGEST = 10_000;

  /** The words from {@code first} up to {@code end}, as a name of one of the {@link #TYPES}. */
  public record Name(int type, int first, int end) {}

  /**
   * Reads rows of a word and, in the last column, its IOB2 tag, with a blank line after each
   * sentence. Entities of other types count as ordinary words.
   *
   * @throws dev.clir.core.InputException if a row is malformed
   */
  public static List<TrainingSentence> read(TextSource source) throws IOException {
    List<TrainingSentence> sentences = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<Name> names = new ArrayList<>();
    String open = "";
    int length = 0;
    try (LineReader lines = source.withLanguage(Language.CHINESE).open()) {
      for (String line = ""; line != null; ) {
        line = lines.readLine();
        if (line == null || line.isBlank()) {
          if (!words.isEmpty()) {
            sentences.add(new TrainingSentence(List.copyOf(words), List.copyOf(names)));
          }
          words.clear();
          names.clear();
          open = "";
          length = 0;
          continue;
        }
        if (line.startsWith("# ") && words.isEmpty() && line.indexOf('\t') < 0) {
          continue;
        }
        String[] columns = line.strip().split(line.strip().contains("\t") ? "\t" : " +", -1);
        String tag = columns[columns.length - 1].strip();
        if (columns.length < 2 || !tag.matches("O|[BI]-.+")) {
          throw lines.error(
              "expected a word and a tag", "write rows such as '倫敦<tab>B-LOC' or '的<tab>O'");
        }
        String label = tag.equals("O") ? "" : tag.substring(2);
        if (tag.startsWith("I-") && !label.equals(open)) {
          throw lines.error(tag + " continues no entity", "tag an entity's first word B-" + label);
        }
        length += columns[0].length();
        if (length > LONGEST) {
          throw lines.error(
              "the sentence has over " + LONGEST + " characters",
              "put a blank line after each sentence");
        }
        open = label;
        words.add(FoldedText.fold(columns[0], Language.CHINESE));
        if (TYPES.contains(label)) {
          int first =
              tag.startsWith("I-") ? names.remove(names.size() - 1).first() : words.size() - 1;
          names.add(new Name(TYPES.indexOf(label), first, words.size()));
        }
      }
    }
    return sentences;
  }

  /**
   * Returns some of the words as text, with a space only where two would otherwise run together.
   */
  String text(int first, int end) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i < end; i++) {
      text.append(words.get(i));
      boolean latin = !text.isEmpty() && text.charAt(text.length() - 1) < 0x2000;
      text.append(latin && Character.isLetterOrDigit(text.charAt(text.length() - 1)) ? " " : "");
    }
    return text.toString();
  }
}
