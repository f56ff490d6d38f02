package dev.clir.retrieval.suggest;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.dict.support.Inversion;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import java.io.IOException;
import java.io.UncheckedIOException;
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
 * Finds the usual foreign word for an English one. Inverted dictionaries know which words are right
 * but not which are usual: they rank Gerüstklammer above Hund for "dog". A small table of the words
 * that occur together in everyday sentence pairs knows which are usual, but also pairs "bark" with
 * Hund. The best word has the votes of both, and fits the {@link TermContext}. Thread-safe.
 */
final class BackTranslator {
  private static final Parameters PARAMS = Parameters.STANDARD;

  private static final Pattern INFINITIVE = Pattern.compile("[a-zßäöüñ]+([aei]r(se)?|e[lr]?n)");

  /** A row of the table: a word as it is written, and its Dice coefficient with the English. */
  private record Usual(String word, double dice) {}

  private record Sources(
      Map<String, List<Usual>> usual,
      Set<String> everyday,
      List<Inversion> dictionaries,
      Dictionary forward) {}

  private final ResourceStore store;
  private final Derived opened = new Derived();

  BackTranslator(ResourceStore store) {
    this.store = store;
  }

  Optional<String> translate(TermContext context, Language language, boolean traditional) {
    String term = context.term();
    QueryLanguage profile = QueryLanguage.of(language);
    if (!profile.isForeign() || term.isEmpty()) {
      return Optional.empty();
    }
    Sources sources = opened.get(language, Sources.class, () -> open(language));
    Optional<String> word;
    if (!context.isName()) {
      word = best(context.usualTag().orElse(term), context, profile, sources);
    } else if (context.isMostlyIn(Field.AUTHOR)) {
      word = Optional.empty(); // A person's name has no one spelling abroad.
    } else {
      word = asName(EnglishAnalysis.capitalize(term), profile, sources);
    }
    return traditional ? word.map(profile::toTraditional) : word;
  }

  /** A name becomes only a word whose first meaning is that name, and never a common word. */
  private static Optional<String> asName(String name, QueryLanguage language, Sources sources) {
    Map<String, Double> votes = votes(name, name, sources, false);
    votes(name, name, sources, true).forEach((word, n) -> votes.merge(word, n, Double::sum));
    votes.replaceAll(
        (word, n) ->
            sources.everyday.contains(word) ? PARAMS.get(Parameter.EVERYDAY_WORD_FACTOR) * n : n);
    return votes.entrySet().stream()
        .filter(word -> !word.getKey().equalsIgnoreCase(name))
        .filter(
            word ->
                sources.forward.lookup(word.getKey()).stream()
                    .limit(1)
                    .anyMatch(t -> t.english().equals(name)))
        .max(Comparator.comparingDouble(word -> word.getValue() * plainness(word.getKey())))
        .map(
            word ->
                language.usesLatin() ? EnglishAnalysis.capitalize(word.getKey()) : word.getKey());
  }

  private static Optional<String> best(
      String term, TermContext context, QueryLanguage language, Sources sources) {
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
      double confirmed =
          Math.min(1, PARAMS.get(Parameter.CONFIRMATION_FACTOR) * votes.getOrDefault(key, 0.0));
      double trust =
          !inDictionary && usual.dice >= PARAMS.get(Parameter.MIN_UNCONFIRMED_DICE)
              ? Math.max(PARAMS.get(Parameter.UNCONFIRMED_FACTOR), confirmed)
              : confirmed;
      votes.merge(key, PARAMS.get(Parameter.COOCCURRENCE_VOTES) * usual.dice * trust, Double::sum);
      spellings.put(key, usual.word);
    }
    votes.replaceAll(
        (word, n) ->
            sources.everyday.contains(word) ? PARAMS.get(Parameter.EVERYDAY_WORD_FACTOR) * n : n);
    if (term.endsWith("ing") && !base.endsWith("ing")) {
      // An action is named by its infinitive, not by whichever form was commonest.
      votes.replaceAll(
          (word, n) ->
              INFINITIVE.matcher(word).matches() ? PARAMS.get(Parameter.INFINITIVE_FACTOR) * n : n);
    }
    boolean capital =
        Character.isUpperCase(term.charAt(0))
            || (language.capitalizesNouns() && WordNet.isNoun(term));
    return votes.entrySet().stream()
        .filter(word -> word.getValue() >= PARAMS.get(Parameter.MIN_VOTES))
        .map(word -> Map.entry(word.getKey(), word.getValue() * plainness(word.getKey())))
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(PARAMS.get(Limit.TERM_TRANSLATIONS))
        .map(
            word ->
                Map.entry(
                    word.getKey(), word.getValue() * fitFactor(word.getKey(), context, sources)))
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(key -> spellings.getOrDefault(key, capital ? EnglishAnalysis.capitalize(key) : key));
  }

  private static double fitFactor(String word, TermContext context, Sources sources) {
    List<Translation> meanings =
        sources.forward.lookup(word).stream().limit(PARAMS.get(Limit.TERM_TRANSLATIONS)).toList();
    return 1 + PARAMS.get(Parameter.SENSE_FIT_FACTOR) * context.fit(meanings);
  }

  private static Map<String, Double> votes(
      String term, String base, Sources sources, boolean learned) {
    // A plural with entries of its own, such as "glasses", is a word apart from its base.
    Parameter inflected =
        term.endsWith("s") ? Parameter.PLURAL_ENTRY_FACTOR : Parameter.INFLECTED_ENTRY_FACTOR;
    double own = base.equalsIgnoreCase(term) ? 1 : PARAMS.get(inflected);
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

  /** Returns the factor that prefers a short, single, properly accented word. */
  private static double plainness(String word) {
    boolean accented = word.chars().anyMatch(c -> c >= 'ß' && c <= 'ÿ');
    return (word.contains(" ") ? PARAMS.get(Parameter.MULTI_WORD_FACTOR) : 1)
        * (accented ? PARAMS.get(Parameter.ACCENT_FACTOR) : 1)
        * Math.pow(PARAMS.get(Parameter.LENGTH_DECAY), word.length());
  }

  private Sources open(Language language) {
    Map<String, List<Usual>> usual = new HashMap<>();
    for (String line : QueryLanguage.of(language).usualWordLines()) {
      String[] cells = line.split("\t", -1);
      Usual word = new Usual(cells[1], Integer.parseInt(cells[2]) / 100.0);
      usual.computeIfAbsent(cells[0], unused -> new ArrayList<>(2)).add(word);
    }
    Set<String> everyday = new HashSet<>();
    usual.values().forEach(row -> row.forEach(u -> everyday.add(u.word.toLowerCase(Locale.ROOT))));
    try {
      return new Sources(
          usual,
          everyday,
          Inversion.standard(language, store),
          Dictionaries.standard(language, store));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
