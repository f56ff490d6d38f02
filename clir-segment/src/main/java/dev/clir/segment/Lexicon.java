package dev.clir.segment;

import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;

/** A set of words to look for in text. Implementations are thread-safe. */
@FunctionalInterface
public interface Lexicon {
  /**
   * Reports, in any order, the end of every word that starts at {@code start}.
   *
   * @param folded text as {@link dev.clir.core.FoldedText} folds it
   */
  void prefixes(String folded, int start, IntConsumer ends);

  /** Returns roughly how common a folded word is, on any linear scale, or 0 if it is not known. */
  default double frequency(String word) {
    return 0;
  }

  /**
   * Returns a lexicon of equally common words. They match in either Chinese script, in any width
   * and in any case. Blank words are ignored.
   */
  static Lexicon of(Collection<String> words) {
    Map<String, Double> frequencies = new HashMap<>();
    words.forEach(word -> frequencies.put(word, 1.0));
    return of(frequencies);
  }

  /**
   * Returns a lexicon of words with their frequencies, which add up for words that fold together.
   *
   * @throws IllegalArgumentException if a frequency is negative or not finite
   */
  static Lexicon of(Map<String, ? extends Number> frequencies) {
    return TrieLexicon.of(frequencies);
  }

  /**
   * Returns a view of words that are kept elsewhere, such as a dictionary's: {@code
   * Lexicon.of(dictionary::prefixes, dictionary::frequency)}.
   */
  static Lexicon of(Lexicon words, ToDoubleFunction<String> frequencies) {
    return new Lexicon() {
      @Override
      public void prefixes(String folded, int start, IntConsumer ends) {
        words.prefixes(folded, start, ends);
      }

      @Override
      public double frequency(String word) {
        return frequencies.applyAsDouble(word);
      }
    };
  }

  /**
   * Reads a word list: one word per line, then optionally its frequency and a tag, which is ignored
   * (the layout of jieba's user dictionaries). Blank lines and lines that start with {@code #} are
   * skipped.
   *
   * @throws dev.clir.core.InputException if a line holds anything else
   */
  static Lexicon read(TextSource source) throws IOException {
    return TrieLexicon.of(TrieLexicon.entries(source));
  }
}
