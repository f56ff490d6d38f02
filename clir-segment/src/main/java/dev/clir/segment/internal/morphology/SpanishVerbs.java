package dev.clir.segment.internal.morphology;

import static dev.clir.segment.internal.morphology.Morphology.chop;
import static dev.clir.segment.internal.morphology.Morphology.ends;
import static dev.clir.segment.internal.morphology.RankedForms.CERTAIN;
import static dev.clir.segment.internal.morphology.RankedForms.INFLECTED;
import static dev.clir.segment.internal.morphology.RankedForms.LIKELY;
import static dev.clir.segment.internal.morphology.RankedForms.POSSIBLE;
import static dev.clir.segment.internal.morphology.RankedForms.RELATED;
import static dev.clir.segment.internal.morphology.RankedForms.REMOTE;

import dev.clir.segment.internal.morphology.WordFrequencies.WordForm;
import dev.clir.segment.internal.words.Diacritics;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposes infinitives for a Spanish verb form. Accents are ignored, as they are often left out.
 */
final class SpanishVerbs {
  private static final List<String> CONJUGATIONS = List.of("ar", "er", "ir");

  private final WordFrequencies vocabulary;
  private final InflectionTable grammar;
  private final List<List<String>> endings;

  SpanishVerbs(WordFrequencies vocabulary, InflectionTable grammar) {
    this.vocabulary = vocabulary;
    this.grammar = grammar;
    this.endings = List.of(grammar.list("AR"), grammar.list("ER"), grammar.list("IR"));
  }

  void propose(WordForm word, WordForm singular, RankedForms out) {
    String text = Diacritics.withoutStress(word.text());
    if (isGerund(text) && !word.is(WordFrequencies.NOUN)) {
      conjugated(text, CERTAIN, text.length() > 6 ? LIKELY : POSSIBLE, out);
    } else {
      conjugated(text, INFLECTED, POSSIBLE, out);
    }
    String participle = Diacritics.withoutStress(singular.text());
    if (ends(participle, "a", 3)) {
      participle = chop(participle, 1) + "o";
    }
    if (!participle.equals(text) && (participle.endsWith("ado") || participle.endsWith("ido"))) {
      conjugated(participle, RELATED, REMOTE, out);
    }
    irregular(participle, RELATED, out);
    withoutClitics(text, 2, out);
  }

  /** Returns whether a stem with -a is the present tense of a known verb. */
  boolean isPresent(String stem) {
    for (String variant : stems(stem, "ar", "a")) {
      if (vocabulary.exactly(variant + "ar").isKnown()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isGerund(String word) {
    return word.endsWith("ando") || word.endsWith("iendo") || word.endsWith("yendo");
  }

  private void withoutClitics(String word, int most, RankedForms out) {
    for (String clitic : grammar.list("CLITIC")) {
      if (ends(word, clitic, 2)) {
        String verb = chop(word, clitic.length());
        if (isGerund(verb)) {
          conjugated(verb, CERTAIN, verb.length() > 6 ? LIKELY : POSSIBLE, out);
        } else if (verb.endsWith("ar") || verb.endsWith("er") || verb.endsWith("ir")) {
          out.add(vocabulary.find(verb), INFLECTED, verb.length() > 4 ? LIKELY : POSSIBLE);
        } else if (verb.length() > 3 && "aend".indexOf(verb.charAt(verb.length() - 1)) >= 0) {
          conjugated(verb, RELATED, 0, out); // An imperative: mírame.
        }
        if (most > 1) {
          withoutClitics(verb, most - 1, out);
        }
      }
    }
  }

  private void conjugated(String word, int ifKnown, int ifUnknown, RankedForms out) {
    irregular(word, ifKnown + (word.length() < 4 ? 1 : 0), out);
    for (int i = 0; i < CONJUGATIONS.size(); i++) {
      String conjugation = CONJUGATIONS.get(i);
      for (String ending : endings.get(i)) {
        if (ends(word, ending, 2) && (ifKnown != CERTAIN || isGerund(ending))) {
          boolean plain = true;
          for (String stem : stems(chop(word, ending.length()), conjugation, ending)) {
            WordForm infinitive = vocabulary.find(stem + conjugation);
            int rank = plain ? ifUnknown : Math.min(ifUnknown, REMOTE);
            out.add(infinitive, ifKnown, rank);
            plain = false;
          }
        }
      }
    }
  }

  /** Irregular words and stems, also after a prefix: sostuvo is sos + tuv + o. */
  private void irregular(String word, int rank, RankedForms out) {
    String plain = Diacritics.withoutAccents(word);
    for (String base : grammar.basesOfWord(plain)) {
      out.add(vocabulary.exactly(base), rank);
    }
    for (int start = 2; start <= plain.length() - 4; start++) {
      for (String base : grammar.basesOfWord(plain.substring(start))) {
        out.add(vocabulary.exactly(word.substring(0, start) + base), rank, 0);
      }
    }
    for (String ending : grammar.list("AFTER_STEM")) {
      if (ends(plain, ending, 2)) {
        String stem = chop(plain, ending.length());
        for (int start = 0; start == 0 || start <= stem.length() - 3; start++) {
          for (String base : grammar.basesOfStem(stem.substring(start))) {
            out.add(vocabulary.exactly(word.substring(0, start) + base), rank, REMOTE);
          }
        }
      }
    }
  }

  /** Returns the stems that an infinitive may have, the regular one first. */
  private static List<String> stems(String stem, String conjugation, String ending) {
    boolean front = ending.charAt(0) == 'e' || ending.charAt(0) == 'i';
    String regular = stem;
    if (conjugation.equals("ar")) {
      regular = front ? beforeBackVowel(stem) : stem;
    } else if (!front && stem.endsWith("zc")) {
      regular = chop(stem, 2) + "c"; // conozco
    } else if (!front && "jzg".indexOf(stem.charAt(stem.length() - 1)) >= 0) {
      regular = chop(stem, 1) + (stem.endsWith("j") ? "g" : stem.endsWith("z") ? "c" : "gu");
    }
    List<String> stems = new ArrayList<>(List.of(regular));
    int vowel = regular.length() - (regular.endsWith("gu") ? 3 : 1);
    while (vowel >= 0 && "aeiou".indexOf(regular.charAt(vowel)) < 0) {
      vowel--;
    }
    String after = regular.substring(vowel + 1);
    boolean stressed = ending.length() <= 2;
    if (stressed && regular.startsWith("ie", vowel - 1)) {
      stems.add(regular.substring(0, vowel - 1) + "e" + after); // sienta
    } else if (stressed && regular.startsWith("ue", vowel - 1)) {
      stems.add(regular.substring(0, vowel - 1) + "o" + after); // vuela
    } else if (conjugation.equals("ir") && regular.startsWith("i", vowel)) {
      stems.add(regular.substring(0, vowel) + "e" + after); // viste
    }
    return stems;
  }

  /** Respells a stem's last consonant, as it is written before a and o: busqu, llegu, empec. */
  static String beforeBackVowel(String stem) {
    if (stem.endsWith("qu")) {
      return chop(stem, 2) + "c";
    }
    return stem.endsWith("gu") ? chop(stem, 1) : stem.endsWith("c") ? chop(stem, 1) + "z" : stem;
  }
}
