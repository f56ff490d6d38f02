package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds noun phrases that hold the query's words, after Peinado and others (2004). The words
 * themselves stay, so phrases only reorder what would be found anyway, or add to it.
 *
 * <p>A lexicon that is aligned for the query's language is searched by the query's own words. Any
 * other, and the collection, is searched by their translations. The phrases that hold the same
 * query words make one concept.
 */
final class PhraseExpansion {
  private static final int PHRASES_PER_WORD = 10;
  private static final int TRANSLATIONS_PER_WORD = 3;

  /** Only the first words of a very long query are expanded. */
  private static final int MAX_WORDS = 64;

  /** A word or translation that is less likely than this brings no phrases. */
  private static final double MIN_LIKELIHOOD = 0.15;

  /** The weight of phrases with two query words, beside that of a word. */
  private static final double MULTI_WEIGHT = 0.08;

  /** The weight of phrases with one query word: the rest of each is a guess. */
  private static final double SINGLE_WEIGHT = 0.02;

  /** A phrase's share of its concept is multiplied by this for each word that was not asked for. */
  private static final double UNASKED = 0.1;

  /** A query word, with the keys under which phrases hold it, and how likely each is. */
  private record QueryWord(Concept concept, Map<String, Double> keys) {}

  private final Analysis analysis;
  private final @Nullable PhraseLexicon lexicon;
  private final boolean aligned;
  private final List<QueryWord> words = new ArrayList<>();
  private final Set<List<String>> added = new HashSet<>();
  private final Map<List<Concept>, List<Alternative>> groups = new LinkedHashMap<>();

  private PhraseExpansion(Analysis analysis) {
    this.analysis = analysis;
    this.lexicon = analysis.settings().phraseLexicon();
    this.aligned =
        lexicon != null
            && lexicon.language() == analysis.language()
            && lexicon.language() != Language.ENGLISH;
  }

  static List<Concept> expand(List<Concept> concepts, Analysis analysis) {
    PhraseExpansion expansion = new PhraseExpansion(analysis);
    concepts.stream()
        .filter(concept -> concept.role() != Concept.Role.DATE)
        .filter(concept -> concept.weight() >= MIN_LIKELIHOOD)
        .limit(MAX_WORDS)
        .forEach(expansion::addWord);
    expansion.words.forEach(expansion::addPhrases);
    List<Concept> expanded = new ArrayList<>(concepts);
    expansion.groups.forEach((held, phrases) -> expanded.add(expansion.concept(held, phrases)));
    return expanded;
  }

  private void addWord(Concept concept) {
    words.add(new QueryWord(concept, aligned ? baseForms(concept) : translations(concept)));
  }

  private Map<String, Double> baseForms(Concept concept) {
    Map<String, Double> forms = new LinkedHashMap<>();
    for (Token token : analysis.tokens()) {
      if (analysis.folded().originalStart(token.start()) >= concept.start()
          && analysis.folded().originalEnd(token.end()) <= concept.end()) {
        forms.put(token.baseForms().get(0).toLowerCase(Locale.ROOT), 1.0);
      }
    }
    return forms;
  }

  /** Returns the likeliest one-word translations that the collection has. */
  private Map<String, Double> translations(Concept concept) {
    Map<String, Double> found = new LinkedHashMap<>();
    List<Alternative> ranked =
        concept.alternatives().stream().sorted(Weighting.BEST_FIRST).toList();
    for (Alternative alternative : ranked) {
      double share = alternative.weight() / ranked.get(0).weight();
      if (share >= MIN_LIKELIHOOD
          && found.size() < TRANSLATIONS_PER_WORD
          && terms(alternative.text()).size() == 1
          && analysis.vocabulary().frequency(alternative.text()) > 0) {
        found.put(alternative.text(), share);
      }
    }
    return found;
  }

  private void addPhrases(QueryWord word) {
    Map<Phrase, Double> ranks = new LinkedHashMap<>();
    word.keys()
        .forEach(
            (key, likelihood) -> {
              for (Phrase phrase : phrasesWith(key)) {
                ranks.putIfAbsent(phrase, likelihood * side(phrase).count());
              }
            });
    List<Phrase> phrases = new ArrayList<>(ranks.keySet());
    phrases.sort(Comparator.comparingDouble(phrase -> -ranks.getOrDefault(phrase, 0.0)));
    int least = analysis.settings().phrases() == Phrases.MULTI ? 2 : 1;
    for (int i = 0, taken = 0; i < phrases.size() && taken < PHRASES_PER_WORD; i++) {
      taken += addPhrase(phrases.get(i), least) ? 1 : 0;
    }
  }

  /** Adds a phrase unless it is there already. Returns whether it holds enough query words. */
  private boolean addPhrase(Phrase phrase, int least) {
    List<Concept> held = new ArrayList<>();
    double weight = 1;
    for (String key : aligned ? side(phrase).words() : terms(phrase.english().text())) {
      weight *= hold(key, held);
    }
    String english = phrase.english().text();
    if (held.size() < least || analysis.vocabulary().frequency(english) == 0) {
      return false;
    }
    if (added.add(terms(english))) {
      held.sort(Comparator.comparingInt(Concept::start));
      List<String> source = List.of(lexicon == null ? "collection" : "phrase lexicon");
      groups
          .computeIfAbsent(held, unused -> new ArrayList<>())
          .add(Alternative.of(english, weight, Origin.PHRASE, source));
    }
    return true;
  }

  /** Adds the query word that best accounts for a word of a phrase, and returns how well. */
  private double hold(String key, List<Concept> held) {
    Concept best = null;
    double most = 0;
    for (QueryWord word : words) {
      for (Map.Entry<String, Double> own : word.keys().entrySet()) {
        String term = aligned ? own.getKey() : terms(own.getKey()).get(0);
        if (term.equals(key) && own.getValue() > most && !overlaps(word.concept(), held)) {
          best = word.concept();
          most = own.getValue();
        }
      }
    }
    if (best == null) {
      return UNASKED;
    }
    held.add(best);
    return most;
  }

  private static boolean overlaps(Concept concept, List<Concept> others) {
    return others.stream().anyMatch(o -> o.start() < concept.end() && concept.start() < o.end());
  }

  private List<Phrase> phrasesWith(String key) {
    if (lexicon == null) {
      return CollectionPhrases.of(analysis.snapshot()).with(terms(key).get(0));
    }
    List<Phrase> all = aligned ? lexicon.withForeignWord(key) : lexicon.withEnglishWord(key);
    return all.subList(0, Math.min(all.size(), CollectionPhrases.MAX_PHRASES));
  }

  private Phrase.Side side(Phrase phrase) {
    return aligned ? phrase.foreign().orElseThrow() : phrase.english();
  }

  private List<String> terms(String english) {
    return analysis.vocabulary().english().terms(english);
  }

  private Concept concept(List<Concept> held, List<Alternative> phrases) {
    int start = held.get(0).start();
    int end = held.get(held.size() - 1).end();
    double weight = held.stream().mapToDouble(Concept::weight).min().orElseThrow();
    return Concept.of(analysis.folded().original().substring(start, end), start, end, phrases)
        .withWeight(weight * (held.size() > 1 ? MULTI_WEIGHT : SINGLE_WEIGHT));
  }
}
