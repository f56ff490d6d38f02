package dev.clir.retrieval.suggest;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.Mapped;
import dev.clir.dict.support.Inversion;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.wordnet.WordNet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds the usual foreign word for an English one. Dictionaries, read backwards, know which words
 * are right but not which are usual: they rank Gerüstklammer above Hund for "dog". A small table of
 * the words that occur together in everyday sentence pairs knows which are usual, but also pairs
 * "bark" with Hund. The best word has the votes of both. Thread-safe.
 */
final class BackTranslator {
  /** The votes of a word that is always paired with the English, where a dictionary has 1. */
  private static final double USUAL_VOTES = 8;

  /** Where no dictionary has the English, a word must be paired with it at least this well. */
  private static final double MIN_UNVOUCHED = 0.4;

  /** The advantage of a word that the table has at all, whatever English it has it for. */
  private static final double EVERYDAY_FACTOR = 2;

  private static final double MIN_VOTES = 0.12;

  private static final Pattern INFINITIVE = Pattern.compile("[a-zßäöüñ]+([aei]r(se)?|e[lr]?n)");

  /** A row of the table: a word as it is written, and its Dice coefficient with the English. */
  private record Usual(String word, double dice) {}

  private record Sources(
      Map<String, List<Usual>> usual, Set<String> everyday, List<Inversion> dictionaries) {}

  private static final class Traditional {
    static final Transliterator INSTANCE = Transliterator.getInstance("Simplified-Traditional");
  }

  private final ResourceStore store;
  private final Derived opened = new Derived();

  BackTranslator(ResourceStore store) {
    this.store = store;
  }

  Optional<String> translate(String term, Language language, boolean traditional) {
    if (language == Language.ENGLISH || term.isEmpty()) {
      return Optional.empty();
    }
    Sources sources = opened.get(language, Sources.class, () -> open(language));
    Optional<String> word = best(term, language, sources);
    return traditional && language == Language.CHINESE
        ? word.map(w -> Traditional.INSTANCE.transliterate(w))
        : word;
  }

  private static Optional<String> best(String term, Language language, Sources sources) {
    String base = WordNet.baseForm(term).toLowerCase(Locale.ROOT);
    Map<String, Double> votes = votes(term, base, sources, false);
    boolean inDictionary = !votes.isEmpty();
    if (!inDictionary) {
      // The learned table comes from the same sentences as ours, so it repeats our mistakes.
      votes = votes(term, base, sources, true);
    }
    Map<String, String> spellings = new HashMap<>();
    // The sentences spell harbour and colour the American way.
    for (Usual usual :
        sources.usual.getOrDefault(
            base, sources.usual.getOrDefault(base.replace("our", "or"), List.of()))) {
      String key = usual.word.toLowerCase(Locale.ROOT);
      double vouched = Math.min(1, 5 * votes.getOrDefault(key, 0.0));
      double trust =
          !inDictionary && usual.dice >= MIN_UNVOUCHED ? Math.max(0.5, vouched) : vouched;
      votes.merge(key, USUAL_VOTES * usual.dice * trust, Double::sum);
      spellings.put(key, usual.word);
    }
    votes.replaceAll((word, n) -> sources.everyday.contains(word) ? EVERYDAY_FACTOR * n : n);
    if (term.endsWith("ing") && !base.endsWith("ing")) {
      // An action is named by its infinitive, not by whichever form was commonest.
      votes.replaceAll((word, n) -> INFINITIVE.matcher(word).matches() ? 4 * n : n);
    }
    boolean capital =
        Character.isUpperCase(term.charAt(0))
            || (language == Language.GERMAN && WordNet.isNoun(term));
    return votes.entrySet().stream()
        .filter(word -> word.getValue() >= MIN_VOTES)
        .max(Comparator.comparingDouble(word -> word.getValue() * plainness(word.getKey())))
        .map(Map.Entry::getKey)
        .map(key -> spellings.getOrDefault(key, capital ? EnglishAnalysis.capitalize(key) : key));
  }

  private static Map<String, Double> votes(
      String term, String base, Sources sources, boolean learned) {
    // A plural with entries of its own, such as "glasses", is a word apart from its base.
    double own = base.equalsIgnoreCase(term) ? 1 : term.endsWith("s") ? 3 : 0.5;
    Map<String, Double> votes = new TreeMap<>();
    for (Inversion source : sources.dictionaries) {
      if (source.isLearned() == learned) {
        if (!base.equalsIgnoreCase(term)) {
          source.headwords(base).forEach(h -> votes.merge(h.text(), h.weight(), Double::sum));
        }
        source.headwords(term).forEach(h -> votes.merge(h.text(), own * h.weight(), Double::sum));
      }
    }
    return votes;
  }

  /**
   * Prefers a word to a phrase, a short word to its inflections and compounds, and Brücke to the
   * Brucke and Bruecke that a dictionary lists for those who cannot type it.
   */
  private static double plainness(String word) {
    boolean accented = word.chars().anyMatch(c -> c >= 'ß' && c <= 'ÿ');
    return (word.contains(" ") ? 0.3 : 1) * (accented ? 1.1 : 1) * Math.pow(0.95, word.length());
  }

  private Sources open(Language language) {
    Map<String, List<Usual>> usual = new HashMap<>();
    String name = "usual-" + language.code() + ".tsv";
    StandardCharsets.UTF_8
        .decode(Mapped.resource(BackTranslator.class, name))
        .toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .forEach(
            cells ->
                usual
                    .computeIfAbsent(cells[0], unused -> new ArrayList<>(2))
                    .add(new Usual(cells[1], Integer.parseInt(cells[2]) / 100.0)));
    Set<String> everyday = new HashSet<>();
    usual.values().forEach(row -> row.forEach(u -> everyday.add(u.word.toLowerCase(Locale.ROOT))));
    try {
      return new Sources(usual, everyday, Inversion.standard(language, store));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
