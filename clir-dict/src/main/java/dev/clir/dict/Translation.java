package dev.clir.dict;

import java.util.List;

/**
 * One English translation of a foreign word.
 *
 * @param english a word or phrase, not stemmed; in lower case unless it is a proper name
 * @param weight how likely it is, relative to the word's other translations
 * @param sources the names of the dictionaries that give it
 */
public record Translation(String english, double weight, List<String> sources) {
  /**
   * Copies the sources.
   *
   * @throws IllegalArgumentException if the English is blank, or the weight is negative or not
   *     finite
   */
  public Translation {
    if (english.isBlank() || !Double.isFinite(weight) || weight < 0) {
      throw new IllegalArgumentException("not a translation: '" + english + "', weight " + weight);
    }
    sources = List.copyOf(sources);
  }

  /** Returns this translation with another weight. */
  public Translation withWeight(double weight) {
    return new Translation(english, weight, sources);
  }
}
