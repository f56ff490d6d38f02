package dev.clir.dict.internal.compiled;

import dev.clir.core.Language;
import java.util.List;

/** Turns a trained translation table into a built-in dictionary's entries. */
public final class TableEntries {

  /**
   * The exponent that flattens a table's probabilities. Training gives nearly all of a word's
   * probability to one translation, but a caption may use any synonym.
   */
  private static final double FLATTENING = 0.4;

  private TableEntries() {}

  /**
   * Adds a table's rows, with the capitals of names restored and the probabilities flattened. The
   * {@link EnglishWordList} must have been written.
   */
  public static void addAll(DictionaryEntries table, DictionaryEntries entries) {
    CompiledLexicon english =
        new CompiledLexicon(DictionaryFile.resource(EnglishWordList.RESOURCE, Language.ENGLISH));
    table
        .byKey()
        .forEach(
            (headword, row) -> {
              for (int i = 0; i < row.size; i++) {
                entries.add(headword, withCapitals(row.terms[i].english, english), row.weights[i]);
              }
            });
    entries.byKey().values().forEach(TableEntries::flatten);
  }

  /** Returns a lower-case term with its capitals, if it is known chiefly as a name. */
  private static String withCapitals(String term, CompiledLexicon english) {
    List<String> spellings = english.translations(term, (spelling, weight, sources) -> spelling);
    return spellings.isEmpty() ? term : spellings.get(0);
  }

  /** Raises the weights to a power, and scales them back to the same total. */
  private static void flatten(DictionaryEntries.Entry entry) {
    double before = entry.total();
    for (int i = 0; i < entry.size; i++) {
      entry.weights[i] = (float) StrictMath.pow(entry.weights[i], FLATTENING);
    }
    double scale = before / entry.total();
    for (int i = 0; i < entry.size; i++) {
      entry.weights[i] *= (float) scale;
    }
  }
}
