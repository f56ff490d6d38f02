package dev.clir.segment.internal.morphology;

import java.util.ArrayList;
import java.util.List;

/**
 * The candidate base forms of one word. They are sorted by rank, highest first, and then by
 * frequency.
 */
final class RankedForms {
  /** A rule applies, but there is no evidence for its result. */
  static final int REMOTE = 1;

  /** A regular rule gives an unknown word. */
  static final int POSSIBLE = 2;

  /** A known word that is only related: perro for perrito. */
  static final int RELATED = 3;

  /** The word itself, when it is unknown. */
  static final int UNKNOWN_WORD = 4;

  /** An unknown word, from a reliable ending. */
  static final int LIKELY = 5;

  /** The word itself, when it is known. */
  static final int KNOWN_WORD = 6;

  /** A known word, from an ambiguous ending. */
  static final int INFLECTED = 7;

  /** The word itself, when it is used as a base form. */
  static final int BASE_WORD = 8;

  /** A known word, from a reliable ending. */
  static final int CERTAIN = 9;

  private static final int MAX_FORMS = 8;

  private record Candidate(String form, int score) {}

  private final List<Candidate> best = new ArrayList<>();

  /** Adds a form, with one rank if the vocabulary has it and another if not. */
  void add(WordFrequencies.WordForm word, int ifKnown, int ifUnknown) {
    add(word, word.isKnown() ? ifKnown : ifUnknown);
  }

  void add(WordFrequencies.WordForm word, int rank) {
    int score = rank * WordFrequencies.LEVELS + word.level();
    int at = 0;
    for (; at < best.size() && best.get(at).score() >= score; at++) {
      if (best.get(at).form().equals(word.text())) {
        return;
      }
    }
    if (rank > 0 && !word.text().isEmpty()) {
      best.add(at, new Candidate(word.text(), score));
    }
  }

  /** Returns the best forms, and last the word as it was typed if it is not one of them. */
  List<String> ranked(String typed) {
    List<String> forms = new ArrayList<>();
    for (int i = 0; i < best.size() && forms.size() < MAX_FORMS; i++) {
      if (!forms.contains(best.get(i).form())) {
        forms.add(best.get(i).form());
      }
    }
    if (!forms.contains(typed)) {
      forms.add(typed);
    }
    return forms;
  }
}
