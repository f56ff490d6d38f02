package dev.clir.segment.internal.tagger;

/**
 * The bit fields of the byte that the tagger's word list holds for each entry. Many of the words
 * are dictionary glosses, which are often phrases, so the tagger learns from these fields how far
 * to trust each.
 *
 * <p>A word has three fields of two bits, lowest first: how well it is attested as a whole gloss,
 * how often it occurs inside other glosses, and its word class. A single character's fields are how
 * much it is used in foreign names, as a suffix, and as a word.
 */
public final class WordValues {
  /** The value of a word from a user's list: well attested, and of no known class. */
  public static final int LISTED = 3;

  /** The flag of a word that occurs in the training corpus. */
  static final int IN_CORPUS = 128;

  private WordValues() {}

  static int attestation(int value) {
    return value & 3;
  }

  static int nameLevel(int characterValue) {
    return characterValue & 3;
  }
}
