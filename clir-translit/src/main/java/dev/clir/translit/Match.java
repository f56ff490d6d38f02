package dev.clir.translit;

import java.util.List;

/**
 * A candidate that a foreign spelling may stand for.
 *
 * @param name the candidate, as it was given
 * @param score higher is better; {@link MatchMethod} says what each method's scores mean
 * @param alignment why it matches: the pieces of the two names, side by side and in order
 */
public record Match(String name, double score, List<Link> alignment) {
  /** Copies the alignment. */
  public Match {
    alignment = List.copyOf(alignment);
  }

  /**
   * Pieces that stand for each other: a character and its letters, or two phonemes in IPA. A side
   * is empty where the other has no counterpart.
   */
  public record Link(String foreign, String english) {
    /** Returns {@code 萊:ly}, with an underscore for an empty side. */
    @Override
    public String toString() {
      return (foreign.isEmpty() ? "_" : foreign) + ":" + (english.isEmpty() ? "_" : english);
    }
  }
}
