package dev.clir.segment.internal.morphology;

import static dev.clir.segment.internal.morphology.RankedForms.BASE_WORD;
import static dev.clir.segment.internal.morphology.RankedForms.CERTAIN;
import static dev.clir.segment.internal.morphology.RankedForms.INFLECTED;
import static dev.clir.segment.internal.morphology.RankedForms.KNOWN_WORD;
import static dev.clir.segment.internal.morphology.RankedForms.LIKELY;
import static dev.clir.segment.internal.morphology.RankedForms.POSSIBLE;
import static dev.clir.segment.internal.morphology.RankedForms.RELATED;
import static dev.clir.segment.internal.morphology.RankedForms.REMOTE;
import static dev.clir.segment.internal.morphology.RankedForms.UNKNOWN_WORD;
import static dev.clir.segment.internal.morphology.WordFrequencies.ADJECTIVE;
import static dev.clir.segment.internal.morphology.WordFrequencies.BASE;
import static dev.clir.segment.internal.morphology.WordFrequencies.NOUN;
import static dev.clir.segment.internal.words.Diacritics.withoutStress;

import dev.clir.core.Language;
import dev.clir.segment.internal.morphology.WordFrequencies.WordForm;
import dev.clir.segment.internal.words.Diacritics;
import java.util.List;

/**
 * The lemmatiser for Spanish. It handles number, gender and derivation, and leaves verbs to {@link
 * SpanishVerbs}.
 */
public final class SpanishMorphology extends Morphology {
  public static final Morphology INSTANCE = new SpanishMorphology();

  private final InflectionTable grammar =
      new InflectionTable(Language.SPANISH, Diacritics::withoutAccents);
  private final SpanishVerbs verbs = new SpanishVerbs(vocabulary, grammar);

  private SpanishMorphology() {
    super(Language.SPANISH, "aá", "eé", "ií", "oó", "uú", "uü", "nñ");
  }

  @Override
  void propose(String typed, Initial initial, RankedForms out) {
    WordForm word = vocabulary.find(typed);
    if (word.is(BASE) || (initial == Initial.CAPITAL && !word.isKnown())) {
      out.add(word, CERTAIN + 1);
    }
    out.add(vocabulary.commonest(typed), RELATED, 0);
    WordForm singular = singular(word, out);
    boolean nominal = word.is(NOUN | ADJECTIVE) || singular.is(NOUN | ADJECTIVE);
    int rank = nominal ? BASE_WORD : singular.isKnown() ? KNOWN_WORD : UNKNOWN_WORD;
    out.add(singular, rank);
    out.add(word, Math.min(rank, singular.isKnown() ? KNOWN_WORD : UNKNOWN_WORD) - 1);
    masculine(singular, out);
    derived(singular.text(), out);
    accented(singular, out);
    verbs.propose(word, singular, out);
  }

  @Override
  public boolean isVerb(String word, String base, Initial initial) {
    if (!base.endsWith("ar")
        && !base.endsWith("er")
        && !base.endsWith("ir")
        && !base.endsWith("ír")) {
      return false;
    } else if (!word.equals(base) && !word.equals(base.concat("es"))) {
      return !withoutStress(base).equals(word);
    }
    if (base.length() <= 3) {
      return !base.equals("mar") && !base.equals("par") && !base.equals("bar");
    }
    // Lugar and mujer look like infinitives, but have no participle or gerund.
    String stem = chop(base, 2);
    boolean first = base.endsWith("ar");
    return vocabulary.exactly(stem.concat(first ? "ado" : "ido")).isKnown()
        || vocabulary.exactly(stem.concat(first ? "ando" : "iendo")).isKnown();
  }

  /** Returns the word's singular, or the word if it is not likely to be a plural. */
  private WordForm singular(WordForm word, RankedForms out) {
    String text = word.text();
    if (!ends(text, "s", 3) || grammar.list("SINGULAR").contains(Diacritics.withoutAccents(text))) {
      return word;
    }
    WordForm best = vocabulary.find(chop(text, 1));
    if (ends(text, "es", 3) && "lrndjycsxíú".indexOf(text.charAt(text.length() - 3)) >= 0) {
      String stem = text.endsWith("ces") ? chop(text, 3) + "z" : chop(text, 2);
      WordForm other = vocabulary.find(stem);
      other = other.isKnown() ? other : vocabulary.find(withoutStress(stem)); // jóvenes
      boolean afterVowel = "aeiou".indexOf(stem.charAt(stem.length() - 2)) >= 0;
      if (weight(other) > weight(best) || (!best.isKnown() && afterVowel)) {
        out.add(best, POSSIBLE);
        best = other;
      } else {
        out.add(other, POSSIBLE, REMOTE);
      }
    }
    boolean likely =
        best.isKnown()
            ? best.level() + 5 > word.level()
            : word.level() < 4 && "aeo".indexOf(text.charAt(text.length() - 2)) >= 0;
    out.add(best, RELATED, POSSIBLE);
    return likely ? best : word;
  }

  private static int weight(WordForm singular) {
    return singular.level() + (singular.is(NOUN | ADJECTIVE) ? WordFrequencies.LEVELS : 0);
  }

  /** Nouns keep their gender, as niña is not niño; adjectives and participles lose it. */
  private void masculine(WordForm word, RankedForms out) {
    String text = word.text();
    if (!ends(text, "a", 3)) {
      return;
    }
    String stem = chop(text, 1);
    boolean bare = text.endsWith("ora") || text.endsWith("esa") || text.endsWith("ona");
    WordForm masculine = vocabulary.exactly(stem + "o");
    if (!masculine.isKnown() && (bare || vocabulary.find(stem).is(ADJECTIVE))) {
      masculine = vocabulary.find(stem);
    }
    boolean declines =
        masculine.is(ADJECTIVE) || (!masculine.is(NOUN) && vocabulary.find(stem + "os").isKnown());
    boolean adjective = !word.is(NOUN) || (word.is(ADJECTIVE) && masculine.level() >= word.level());
    if (declines && adjective && masculine.level() + 2 >= word.level()) {
      out.add(masculine, CERTAIN, LIKELY);
    } else {
      out.add(masculine, adjective && !verbs.isPresent(stem) ? KNOWN_WORD : RELATED, POSSIBLE);
    }
  }

  /** Diminutives, superlatives, adverbs, and adjectives that are shortened before a noun. */
  private void derived(String word, RankedForms out) {
    String plain = Diacritics.withoutAccents(word);
    if (ends(plain, "mente", 4)) {
      out.add(vocabulary.find(chop(word, 5)), RELATED, REMOTE);
      out.add(vocabulary.find(chop(word, 6) + "o"), RELATED, 0);
    }
    for (String suffix : grammar.list("DEGREE")) {
      if (ends(plain, suffix + "o", 3) || ends(plain, suffix + "a", 3)) {
        String stem = SpanishVerbs.beforeBackVowel(chop(word, suffix.length() + 1));
        String vowel = word.substring(word.length() - 1);
        WordForm same = vocabulary.find(stem + vowel);
        out.add(same, RELATED, POSSIBLE);
        for (String ending : same.isKnown() ? List.<String>of() : List.of("", "e", "o")) {
          out.add(vocabulary.find(stem + ending), RELATED, 0);
        }
      }
    }
  }

  /** Endings that always bear an accent, for words that the vocabulary lacks. */
  private void accented(WordForm word, RankedForms out) {
    String text = word.text();
    if (!word.isKnown() && text.equals(withoutStress(text))) {
      if (ends(text, "on", 3)) {
        out.add(new WordForm(chop(text, 2) + "ón", 0), text.endsWith("ion") ? LIKELY : POSSIBLE);
      } else if (ends(text, "in", 3) || ends(text, "ia", 4)) {
        out.add(new WordForm(chop(text, 2) + "í" + text.substring(text.length() - 1), 0), POSSIBLE);
      }
    }
    for (String base : grammar.basesOfWord(Diacritics.withoutAccents(text))) {
      out.add(vocabulary.exactly(base), INFLECTED);
    }
  }
}
