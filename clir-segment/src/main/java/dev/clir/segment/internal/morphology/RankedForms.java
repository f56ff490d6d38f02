package dev.clir.segment.internal.morphology;

import java.util.ArrayList;
import java.util.List;

/** The forms proposed for one word. Higher ranks go first, and within a rank commoner words. */
final class RankedForms {
  /** A rule fits, but nothing speaks for the result. */
  static final int REMOTE = 1;

  /** A plain use of a rule that gives an unknown word. */
  static final int POSSIBLE = 2;

  /** A known word that is related, and not the same: perro for perrito. */
  static final int RELATED = 3;

  /** The word as it stands, when it is unknown. */
  static final int UNKNOWN_WORD = 4;

  /** An unknown word from an ending that seldom misleads. */
  static final int LIKELY = 5;

  /** The word as it stands, when it is known. */
  static final int KNOWN_WORD = 6;

  /** A known word from an ending that also ends other words. */
  static final int INFLECTED = 7;

  /** The word as it stands, when it is used as a base form. */
  static final int BASE_WORD = 8;

  /** A known word from an ending that seldom misleads. */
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
