package dev.clir.segment.internal.morphology;

import static dev.clir.segment.internal.morphology.Morphology.chop;
import static dev.clir.segment.internal.morphology.Morphology.ends;
import static dev.clir.segment.internal.morphology.RankedForms.LIKELY;
import static dev.clir.segment.internal.morphology.RankedForms.POSSIBLE;
import static dev.clir.segment.internal.morphology.RankedForms.RELATED;
import static dev.clir.segment.internal.morphology.RankedForms.REMOTE;

import dev.clir.segment.internal.morphology.WordFrequencies.WordForm;
import java.util.ArrayList;
import java.util.List;

/** Proposes infinitives for a German verb form, keeping any prefix: aufgehängt gives aufhängen. */
final class GermanVerbs {
  private final WordFrequencies vocabulary;
  private final InflectionTable grammar;

  GermanVerbs(WordFrequencies vocabulary, InflectionTable grammar) {
    this.vocabulary = vocabulary;
    this.grammar = grammar;
  }

  void propose(WordForm word, int rank, RankedForms out) {
    String text = word.text();
    for (String prefix : prefixes(text)) {
      String rest = text.substring(prefix.length());
      for (String base : grammar.basesOfWord(rest)) {
        out.add(vocabulary.exactly(prefix + base), prefix.isEmpty() ? 0 : rank, REMOTE);
      }
      if (!prefix.isEmpty() && rest.startsWith("zu") && ends(rest, "n", 5)) {
        out.add(vocabulary.exactly(prefix + rest.substring(2)), rank, Math.min(rank, LIKELY));
      }
      strong(prefix, rest, "", rank, out);
      for (String ending : grammar.list("VERB")) {
        strong(prefix, rest, ending, rank, out);
      }
    }
    for (String ending : grammar.list("VERB")) {
      if (ends(text, ending, 3) && !ending.equals("en")) {
        String stem = chop(text, ending.length());
        WordForm infinitive = infinitive(stem);
        boolean likely =
            ending.equals("e")
                ? isStem(stem) && !vocabulary.exactly(stem).is(WordFrequencies.ADJECTIVE)
                : !infinitive.is(WordFrequencies.BASE) || ending.endsWith("t");
        boolean common = infinitive.level() + 6 > word.level();
        out.add(infinitive, likely && common ? rank : Math.min(rank, RELATED), POSSIBLE);
      }
    }
    participle(text, rank, out);
  }

  /** Proposes the verb of an uninflected present or past participle. */
  void participle(String word, int rank, RankedForms out) {
    if (ends(word, "end", 3) || ends(word, "rnd", 3) || ends(word, "lnd", 3)) {
      WordForm infinitive = vocabulary.exactly(chop(word, 1));
      out.add(infinitive, rank, rank > LIKELY ? LIKELY : POSSIBLE);
    }
    if (ends(word, "t", 5) && prefixes(word).size() > 1) { // bedeckt has no ge-.
      out.add(infinitive(chop(word, word.endsWith("et") ? 2 : 1)), Math.min(rank, RELATED), REMOTE);
    }
    for (String prefix : prefixes(word)) {
      if (word.startsWith("ge", prefix.length())) {
        String rest = word.substring(prefix.length() + 2);
        for (String ending : grammar.list("PARTICIPLE")) {
          if (ends(rest, ending, 2)) {
            strong(prefix, rest, ending, rank, out);
            WordForm infinitive = infinitive(prefix + chop(rest, ending.length()));
            WordForm simple = infinitive(chop(rest, ending.length()));
            boolean likely = !infinitive.is(WordFrequencies.NOUN) && !isInfinitive(word);
            int ifUnknown = simple.isKnown() && likely ? Math.min(rank, LIKELY) : POSSIBLE;
            out.add(infinitive, likely ? rank : Math.min(rank, RELATED), ifUnknown);
          }
        }
      }
    }
  }

  /** Returns whether a stem is known to take the endings of a verb. */
  boolean isStem(String stem) {
    return vocabulary.exactly(stem + "t").isKnown() || vocabulary.exactly(stem + "et").isKnown();
  }

  boolean looksLikeParticiple(String word) {
    for (String prefix : prefixes(word)) {
      if (word.startsWith("ge", prefix.length()) && ends(word, "t", prefix.length() + 5)) {
        return !word.endsWith("tt");
      }
    }
    return false;
  }

  /** Returns whether a word is a weak past tense, such as spielte, and no declined participle. */
  boolean isPast(String word) {
    int ending = word.endsWith("te") ? 2 : word.endsWith("ten") ? 3 : 0;
    return ending > 0
        && !vocabulary.exactly(chop(word, ending - 1)).is(WordFrequencies.ADJECTIVE)
        && infinitive(chop(word, ending)).isKnown();
  }

  /** Gehören only looks like a participle: gehörte shows it. */
  private boolean isInfinitive(String word) {
    return word.endsWith("en") && vocabulary.exactly(chop(word, 2) + "te").level() > 4;
  }

  private void strong(String prefix, String word, String ending, int rank, RankedForms out) {
    if (ends(word, ending, 2)) {
      for (String base : grammar.basesOfStem(chop(word, ending.length()))) {
        if (base.endsWith("n")) {
          out.add(
              vocabulary.exactly(prefix + base),
              rank,
              word.length() > 6 ? rank : Math.min(rank, LIKELY));
        }
      }
    }
  }

  private WordForm infinitive(String stem) {
    WordForm plain = vocabulary.exactly(stem + "en");
    if (plain.isKnown() || stem.length() < 4) {
      return plain;
    } else if (stem.endsWith("el") || stem.endsWith("er")) {
      return stem.endsWith("ier") ? plain : vocabulary.exactly(stem + "n");
    }
    WordForm contracted = vocabulary.exactly(chop(stem, 1) + "eln"); // lächle
    return stem.endsWith("l") && contracted.isKnown() ? contracted : plain;
  }

  /** Returns the empty prefix, and each that the word starts with. */
  private List<String> prefixes(String word) {
    List<String> found = new ArrayList<>(3);
    found.add("");
    for (String prefix : grammar.list("PREFIX")) {
      if (word.length() >= prefix.length() + 3 && word.startsWith(prefix)) {
        found.add(prefix);
      }
    }
    return found;
  }
}
