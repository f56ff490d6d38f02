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

import dev.clir.core.Language;
import dev.clir.segment.internal.morphology.WordFrequencies.WordForm;
import dev.clir.segment.internal.words.Diacritics;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The lemmatiser for German. It handles nouns and adjectives, and leaves verbs to {@link
 * GermanVerbs}.
 */
public final class GermanMorphology extends Morphology {
  public static final Morphology INSTANCE = new GermanMorphology();

  private final InflectionTable grammar =
      new InflectionTable(Language.GERMAN, UnaryOperator.identity());
  private final GermanVerbs verbs = new GermanVerbs(vocabulary, grammar);

  private GermanMorphology() {
    super(Language.GERMAN, "aeä", "oeö", "ueü", "ssß", "aä", "oö", "uü", "eé");
  }

  @Override
  void propose(String typed, Initial initial, RankedForms out) {
    WordForm word = vocabulary.find(typed);
    if (!word.isKnown()) {
      // The old spelling, as in Fluß.
      WordForm reformed = vocabulary.find(typed.replace("ß", "ss"));
      word = reformed.isKnown() ? reformed : word;
    }
    analyse(word, initial, out);
    if (!word.isKnown()) {
      String umlauts = Diacritics.withUmlauts(typed);
      for (String spelling : List.of(umlauts, umlauts.replace("ss", "ß"))) {
        if (!spelling.equals(typed)) {
          RankedForms respelled = new RankedForms();
          analyse(vocabulary.exactly(spelling), initial, respelled);
          boolean umlaut =
              !spelling.contains("ß") && !typed.contains("uell") && !typed.endsWith("ael");
          out.add(
              vocabulary.exactly(respelled.ranked(spelling).get(0)),
              INFLECTED,
              umlaut ? INFLECTED : RELATED);
          out.add(vocabulary.exactly(spelling), POSSIBLE);
        }
      }
    }
  }

  @Override
  public boolean isVerb(String word, String base, Initial initial) {
    WordForm infinitive = vocabulary.exactly(base);
    if (!ends(base, "n", 2) || initial == Initial.CAPITAL || infinitive.is(ADJECTIVE)) {
      return false;
    }
    boolean noun = initial == Initial.UNKNOWN && vocabulary.exactly(word).is(NOUN);
    return !noun && verbs.isStem(chop(base, base.endsWith("en") ? 2 : 1));
  }

  private void analyse(WordForm word, Initial initial, RankedForms out) {
    boolean noun = initial == Initial.CAPITAL || (initial == Initial.UNKNOWN && word.is(NOUN));
    boolean other = initial == Initial.LOWER || (word.isKnown() && !noun);
    boolean base = noun ? word.is(BASE) : word.is(ADJECTIVE) && !verbs.isPast(word.text());
    out.add(word, base ? BASE_WORD : KNOWN_WORD, UNKNOWN_WORD);
    for (String irregular : grammar.basesOfWord(word.text())) {
      out.add(vocabulary.exactly(irregular), INFLECTED);
    }
    noun(word, !other ? INFLECTED : word.is(NOUN) ? KNOWN_WORD : RELATED, out);
    adjective(word, noun ? RELATED : INFLECTED, out);
    verbs.propose(word, noun ? POSSIBLE : INFLECTED, out);
    if (!word.isKnown()) {
      compound(word.text(), initial, out);
    }
  }

  private void noun(WordForm word, int rank, RankedForms out) {
    String text = word.text();
    for (String rule : grammar.list("NOUN")) {
      int arrow = rule.indexOf('>');
      String ending = arrow < 0 ? rule : rule.substring(0, arrow);
      if (ends(text, ending, arrow < 0 ? 2 : 0)) {
        String stem = chop(text, ending.length()) + (arrow < 0 ? "" : rule.substring(arrow + 1));
        String plain = Diacritics.withoutLastUmlaut(stem);
        if ((rule.equals("er") || rule.equals("ern")) && !takesEr(plain)) {
          continue; // A Musiker is no plural of Musik.
        }
        // A rule that keeps the ending only takes the umlaut off: Äpfel, Gärten.
        if (!stem.equals(text)) {
          singular(word, stem, rank, POSSIBLE, out);
        }
        if (!plain.equals(stem) && !ending.endsWith("s") && !rule.equals("en>e")) {
          boolean ownUmlaut = !stem.equals(text) && vocabulary.exactly(stem).is(NOUN); // Bären
          singular(word, plain, ownUmlaut ? POSSIBLE : rank, REMOTE, out);
        }
      }
    }
  }

  private boolean takesEr(String noun) {
    return grammar.list("PLURAL_IN_ER").stream().anyMatch(noun::endsWith);
  }

  private void singular(WordForm word, String text, int rank, int ifUnknown, RankedForms out) {
    WordForm singular = vocabulary.exactly(text);
    boolean likely = singular.is(NOUN) && singular.level() + 6 > word.level();
    if (likely && rank == INFLECTED && !singular.is(BASE) && isPlural(text)) {
      out.add(singular, KNOWN_WORD); // Hunden leads to Hunde, and that to Hund.
    } else {
      out.add(singular, likely ? rank : POSSIBLE, text.length() > 2 ? ifUnknown : 0);
    }
  }

  private boolean isPlural(String noun) {
    int ending = noun.endsWith("er") ? 2 : noun.endsWith("e") ? 1 : 0;
    String stem = Diacritics.withoutLastUmlaut(chop(noun, ending));
    return !stem.equals(noun) && vocabulary.exactly(stem).is(NOUN);
  }

  private void adjective(WordForm word, int rank, RankedForms out) {
    String text = word.text();
    compared(text, word.is(ADJECTIVE) && word.level() > 9 ? RELATED : rank, out);
    for (String ending : grammar.list("ADJECTIVE")) {
      if (ends(text, ending, 3)) {
        String stem = chop(text, ending.length());
        WordForm base = vocabulary.exactly(stem);
        if (!base.isKnown() && (stem.endsWith("l") || stem.endsWith("r"))) { // dunkle, teure
          WordForm full = vocabulary.exactly(chop(stem, 1) + "e" + stem.charAt(stem.length() - 1));
          out.add(full, full.is(NOUN) ? 0 : rank, 0);
        }
        boolean derived = !base.is(NOUN) && hasAdjectiveSuffix(stem) && !verbs.isStem(stem);
        boolean likely = base.is(ADJECTIVE) && base.level() + 5 > word.level();
        out.add(
            base,
            (likely || derived) && !verbs.isPast(text) ? rank : POSSIBLE,
            derived ? Math.min(rank, word.isKnown() ? INFLECTED : LIKELY) : POSSIBLE);
        compared(stem, rank, out);
        verbs.participle(stem, stem.endsWith("end") && rank == INFLECTED ? CERTAIN : RELATED, out);
      }
    }
  }

  private boolean hasAdjectiveSuffix(String stem) {
    for (String suffix : grammar.list("DERIVED")) {
      if (ends(stem, suffix, 3)) {
        return true;
      }
    }
    return verbs.looksLikeParticiple(stem);
  }

  private void compared(String stem, int rank, RankedForms out) {
    for (String base : grammar.basesOfStem(stem)) {
      if (!base.endsWith("n")) {
        out.add(vocabulary.exactly(base), rank == INFLECTED ? CERTAIN : rank);
      }
    }
    for (String ending : grammar.list("DEGREE")) {
      if (ends(stem, ending, 3)) {
        String positive = chop(stem, ending.length());
        for (String text : List.of(positive, Diacritics.withoutLastUmlaut(positive))) {
          WordForm base = vocabulary.exactly(text);
          out.add(base, base.is(ADJECTIVE) ? rank : 0, REMOTE);
        }
      }
    }
  }

  /** A compound inflects as its last part does: Eisbären as Bären. */
  private void compound(String text, Initial initial, RankedForms out) {
    for (int start = 2; start <= text.length() - 4; start++) {
      WordForm head = vocabulary.find(text.substring(start));
      if (head.level() > 2 && (head.is(NOUN) || head.text().length() > 5)) {
        RankedForms forms = new RankedForms();
        analyse(head, initial, forms);
        String modifier = text.substring(0, start);
        out.add(vocabulary.find(modifier + forms.ranked(head.text()).get(0)), KNOWN_WORD);
        return;
      }
    }
  }
}
