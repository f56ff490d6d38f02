package dev.clir.ner.internal.finder;

import java.util.List;

/**
 * The statistics that the name finder has on how a dictionary uses each character. Most characters
 * occur in the corpus's names once or never, and these features let the model generalise to similar
 * characters. A table's key is a trait and a character, and its value is a quantised level.
 */
final class CharacterTraits {
  /** How often the character is a verb by itself, and how often a noun. */
  static final char ALONE = 'a';

  /** The shares of verbs and of modifiers among the words that contain it. */
  static final char CLASS = 'c';

  /** How often it ends a place's name, and an organisation's, rather than another word. */
  static final char ENDING = 'e';

  /** How common it is in everyday sentences, and in the dictionary's terms. */
  static final char USE = 'u';

  static final List<Character> ALL = List.of(ALONE, CLASS, ENDING, USE);

  private CharacterTraits() {}
}
