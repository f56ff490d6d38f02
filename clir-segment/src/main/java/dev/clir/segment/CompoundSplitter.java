package dev.clir.segment;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.segment.internal.morphology.GermanMorphology;
import dev.clir.segment.internal.morphology.Morphology;
import dev.clir.segment.internal.words.Diacritics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits German compounds into the words of a lexicon: Geburtstagskuchen into geburtstag and
 * kuchen. It takes the fewest parts, and among equally few those with the greatest product of
 * frequencies (after Koehn and Knight 2003). Immutable and thread-safe.
 */
public final class CompoundSplitter {
  private static final int MAX_LENGTH = 80;
  private static final List<String> LINKS = List.of("s", "n", "en", "e", "es", "er", "ens", "nen");
  private static final Set<String> SHORT_WORDS = Set.of("ei", "öl");

  /** Endings that large dictionaries also list as words. */
  private static final Set<String> SUFFIXES =
      Set.of(
          "chen", "lein", "ung", "heit", "keit", "schaft", "isch", "lich", "innen", "ling", "sam",
          "ende", "enden", "ten", "ter", "tes", "sten", "ern", "ent", "ver", "gen", "ion", "los");

  // Costs are natural logarithms: a cost of 2 is offset by a word seven times as common.
  private static final double LINK_COST = 1;
  private static final double VERB_COST = 3;
  private static final double LATER_FORM_COST = 2;
  private static final double UNKNOWN_FREQUENCY = -50;

  private final Lexicon lexicon;
  private final Morphology morphology = GermanMorphology.INSTANCE;
  private final FunctionWords functionWords = FunctionWords.of(Language.GERMAN);

  /** A linked list of parts, with its length and total score. */
  private record Parts(String word, @Nullable Parts rest, int count, double score) {}

  private CompoundSplitter(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Returns a splitter over a lexicon, which is asked for words in lower case. */
  public static CompoundSplitter german(Lexicon lexicon) {
    return new CompoundSplitter(Objects.requireNonNull(lexicon));
  }

  /**
   * Returns a word's parts as the lexicon has them, in lower case and in order. Linking elements
   * are dropped, the last part may be inflected, and umlauts may be typed as ae, oe and ue. A word
   * is split even if the lexicon has it whole, so look it up first.
   *
   * @return two or more parts; or none, if the lexicon's words do not make up the word or it is
   *     longer than 80 characters
   */
  public List<String> split(String word) {
    String text = FoldedText.fold(word, Language.GERMAN).toLowerCase(Locale.ROOT).replace("-", "");
    if (text.length() > MAX_LENGTH) {
      return List.of();
    }
    Parts best = bestParts(text);
    String umlauts = Diacritics.withUmlauts(text);
    if (!umlauts.equals(text)) {
      best = better(best, bestParts(umlauts));
    }
    List<String> words = new ArrayList<>();
    for (Parts part = best; part != null; part = part.rest()) {
      words.add(part.word());
    }
    return List.copyOf(words);
  }

  private @Nullable Parts bestParts(String text) {
    @Nullable Parts[] from = new Parts[text.length() + 1];
    for (int start = text.length() - 2; start >= 0; start--) {
      if (start == 1) {
        continue;
      }
      Parts best = start == 0 ? null : head(text.substring(start));
      for (int end = start + 2; end < text.length(); end++) {
        Parts rest = from[end];
        if (rest != null && (best == null || rest.count() < best.count())) {
          best = better(best, modifier(text.substring(start, end), rest));
        }
      }
      from[start] = best;
    }
    return from[0];
  }

  private @Nullable Parts head(String text) {
    if (!mayBePart(text)) {
      return null;
    }
    List<String> forms = morphology.baseForms(text, Morphology.Initial.UNKNOWN);
    for (int i = 0; i < forms.size(); i++) {
      Parts head = part(forms.get(i), null, i * LATER_FORM_COST);
      if (head != null) {
        return head;
      }
    }
    return null;
  }

  private @Nullable Parts modifier(String text, Parts rest) {
    if (!mayBePart(text)) {
      return null;
    }
    Parts best = part(text, rest, 0);
    for (String link : LINKS) {
      if (text.endsWith(link)) {
        String stem = text.substring(0, text.length() - link.length());
        best = better(best, part(stem, rest, LINK_COST));
        if (link.equals("e") || link.equals("er")) { // Gäste-, Bücher-
          best = better(best, part(Diacritics.withoutLastUmlaut(stem), rest, LINK_COST));
        }
      }
    }
    best = better(best, part(text + "e", rest, LINK_COST)); // Woll-
    String infinitive = text.endsWith("el") || text.endsWith("er") ? "n" : "en"; // Schwimm-
    return better(best, part(text + infinitive, rest, VERB_COST));
  }

  private @Nullable Parts part(String word, @Nullable Parts rest, double cost) {
    if (!mayBePart(word) || !isListed(word)) {
      return word.contains("ss") ? part(word.replace("ss", "ß"), rest, cost) : null;
    }
    // Corpus frequencies are added, so that a lexicon without frequencies still chooses well.
    double frequency = lexicon.frequency(word);
    double score =
        (frequency > 0 ? Math.log(frequency) : UNKNOWN_FREQUENCY)
            + morphology.logFrequency(word)
            - cost;
    return rest == null
        ? new Parts(word, null, 1, score)
        : new Parts(word, rest, rest.count() + 1, score + rest.score());
  }

  private boolean mayBePart(String word) {
    if (word.length() < 3) {
      return SHORT_WORDS.contains(word);
    }
    PartOfSpeech type = functionWords.classify(word, PartOfSpeech.UNKNOWN);
    return !SUFFIXES.contains(word) && (type == PartOfSpeech.PREPOSITION || !type.isFunctionWord());
  }

  private boolean isListed(String word) {
    boolean[] found = {false};
    lexicon.prefixes(word, 0, end -> found[0] |= end == word.length());
    return found[0];
  }

  private static @Nullable Parts better(@Nullable Parts a, @Nullable Parts b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return b.count() < a.count() || (b.count() == a.count() && b.score() > a.score()) ? b : a;
  }
}
