package dev.clir.segment.internal.morphology;

import static dev.clir.segment.internal.morphology.RankedForms.BASE_WORD;
import static dev.clir.segment.internal.morphology.RankedForms.CERTAIN;
import static dev.clir.segment.internal.morphology.RankedForms.INFLECTED;
import static dev.clir.segment.internal.morphology.RankedForms.KNOWN_WORD;
import static dev.clir.segment.internal.morphology.RankedForms.LIKELY;
import static dev.clir.segment.internal.morphology.RankedForms.POSSIBLE;
import static dev.clir.segment.internal.morphology.RankedForms.RELATED;
import static dev.clir.segment.internal.morphology.RankedForms.UNKNOWN_WORD;

import dev.clir.core.Language;
import dev.clir.segment.internal.morphology.WordFrequencies.WordForm;
import java.util.function.UnaryOperator;

/** The lemmatiser for English plurals, possessives, verb forms, comparatives and superlatives. */
public final class EnglishMorphology extends Morphology {
  public static final Morphology INSTANCE = new EnglishMorphology();

  private final InflectionTable grammar =
      new InflectionTable(Language.ENGLISH, UnaryOperator.identity());

  private EnglishMorphology() {
    super(Language.ENGLISH);
  }

  @Override
  void propose(String typed, Initial initial, RankedForms out) {
    String text = ends(typed, "'s", 1) ? chop(typed, 2) : typed;
    WordForm word = vocabulary.exactly(text);
    if (word.is(WordFrequencies.BASE)
        || (initial == Initial.CAPITAL && !word.isKnown())
        || grammar.list("BASE").contains(text)) {
      out.add(word, CERTAIN + 1);
    }
    out.add(word, word.is(WordFrequencies.NOUN) ? BASE_WORD : KNOWN_WORD, UNKNOWN_WORD);
    for (String base : grammar.basesOfWord(text)) {
      out.add(vocabulary.exactly(base), base.length() < 3 ? CERTAIN : INFLECTED);
    }
    for (String plural : grammar.list("PLURAL")) {
      int arrow = plural.indexOf('>');
      String ending = plural.substring(0, arrow);
      if (text.endsWith(ending) && text.length() > 2 && !text.endsWith("ss")) {
        WordForm singular = vocabulary.exactly(chop(text, arrow) + plural.substring(arrow + 1));
        boolean likely =
            (arrow > 2 || singular.text().length() > 2) && singular.level() + 6 > word.level();
        boolean regular = ending.equals("s") && !text.endsWith("us") && !text.endsWith("is");
        int ifUnknown = ending.equals("s") ? (regular ? LIKELY : POSSIBLE) : 0;
        out.add(singular, likely ? CERTAIN : POSSIBLE, ifUnknown);
      }
    }
    suffixed(word, "ing", INFLECTED, out);
    suffixed(word, "ed", INFLECTED, out);
    suffixed(word, "est", RELATED, out);
    suffixed(word, "er", RELATED, out);
  }

  @Override
  public boolean isVerb(String word, String base, Initial initial) {
    if (initial == Initial.CAPITAL || vocabulary.exactly(word).is(WordFrequencies.NOUN)) {
      return false;
    } else if (!word.equals(base) && !word.endsWith("s")) {
      return word.endsWith("ing") || word.endsWith("ed") || !grammar.basesOfWord(word).isEmpty();
    }
    WordForm bare = vocabulary.exactly(base);
    String stem = ends(base, "e", 3) ? chop(base, 1) : base;
    stem =
        stem.length() > 2 && stem.equals(base) && wouldDouble(stem) && stem.length() < 5
            ? stem + stem.charAt(stem.length() - 1)
            : stem;
    // A noun or adjective that is seldom a verb, such as water or brown, has a much rarer -ing.
    WordForm progressive = vocabulary.exactly(stem.concat("ing"));
    return !bare.is(WordFrequencies.NOUN)
        && progressive.isKnown()
        && progressive.level() + 5 > bare.level();
  }

  private void suffixed(WordForm word, String suffix, int rank, RankedForms out) {
    if (!ends(word.text(), suffix, 2) || word.text().endsWith("eed")) {
      return;
    }
    String stem = chop(word.text(), suffix.length());
    char last = stem.charAt(stem.length() - 1);
    WordForm bare = vocabulary.exactly(stem);
    WordForm silent = vocabulary.exactly(stem + "e");
    WordForm best = bare;
    if (last == 'i' && !bare.isKnown() && !silent.isKnown()) {
      best = vocabulary.exactly(chop(stem, 1) + "y"); // carried
    } else if (last == stem.charAt(stem.length() - 2) && "lsfz".indexOf(last) < 0) {
      best = bare.level() > 5 ? bare : vocabulary.exactly(chop(stem, 1)); // running, but adding
    } else if (silent.isKnown() && (!bare.isKnown() || wouldDouble(stem))) {
      best = silent; // hoping is hope, as hop gives hopping
    } else if (!bare.isKnown()) {
      out.add(silent, rank == INFLECTED ? POSSIBLE : 0);
      if (stem.endsWith("ll")) {
        out.add(vocabulary.exactly(chop(stem, 1)), rank, 0); // travelled
      }
    }
    boolean likely = best.level() + 5 > word.level();
    out.add(best, likely ? rank : POSSIBLE, rank == INFLECTED ? POSSIBLE : 0);
  }

  private static boolean wouldDouble(String stem) {
    int length = stem.length();
    return "aeiouwxy".indexOf(stem.charAt(length - 1)) < 0
        && "aeiou".indexOf(stem.charAt(length - 2)) >= 0
        && (length < 3 || "aeiou".indexOf(stem.charAt(length - 3)) < 0);
  }
}
