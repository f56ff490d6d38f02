package dev.clir.segment.internal.morphology;

import dev.clir.core.Language;
import java.util.List;

/**
 * A rule-based lemmatiser, which ranks the possible base forms of a word. Immutable.
 *
 * <p>Lucene's Hunspell stemmer does not do this job. With Debian's dictionaries it took 600 to 800
 * ms of CPU time to load German or Spanish, against 50 to 75 ms for the whole segmenter; it found
 * nothing for "Muenchen" or "avion", and gave "lief" for "liefen"; and its German dictionary is
 * under the GPL. OpenNLP's lemmatiser takes part-of-speech tags as input, so it would need two
 * trained models for each language.
 */
public abstract class Morphology {
  /** What a word's first letter says about it. */
  public enum Initial {
    LOWER,
    /** A capital inside a sentence: a name, or in German any noun. */
    CAPITAL,
    UNKNOWN
  }

  private static final int MAX_LENGTH = 80;

  final WordFrequencies vocabulary;

  /** See {@link WordFrequencies#of} for the respellings. */
  Morphology(Language language, String... respellings) {
    vocabulary = WordFrequencies.of(language, respellings);
  }

  /** Returns the base forms of a word in lower case, likeliest first. The word is among them. */
  public final List<String> baseForms(String word, Initial initial) {
    if (word.length() < 2 || word.length() > MAX_LENGTH) {
      return List.of(word);
    }
    RankedForms candidates = new RankedForms();
    propose(word, initial, candidates);
    return candidates.ranked(word);
  }

  /**
   * Returns approximately the natural logarithm of a word's count in everyday text; 0 for a rare
   * word.
   */
  public final double logFrequency(String word) {
    return vocabulary.exactly(word).level() * Math.log(2);
  }

  /** Returns whether a word with the given first base form is most likely a verb. */
  public abstract boolean isVerb(String word, String base, Initial initial);

  abstract void propose(String word, Initial initial, RankedForms out);

  /** Returns a word without its last letters. */
  static String chop(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }

  /** Returns whether a word has an ending, after a stem of at least the given length. */
  static boolean ends(String word, String ending, int minStem) {
    return word.length() >= ending.length() + minStem && word.endsWith(ending);
  }
}
