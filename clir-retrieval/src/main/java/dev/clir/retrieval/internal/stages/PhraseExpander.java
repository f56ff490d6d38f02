package dev.clir.retrieval.internal.stages;

import dev.clir.dict.phrase.Phrase;
import dev.clir.dict.phrase.PhraseLexicon;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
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

/** The work of {@link PhraseExpansion} on one query. */
final class PhraseExpander {
  private static final int PHRASES_PER_WORD = 10;

  /** Only the first words of a very long query are expanded. */
  private static final int MAX_WORDS = 64;

  /** A query word, with the keys under which phrases contain it, and how likely each is. */
  private record QueryWord(Concept concept, Map<String, Double> keys) {}

  private final QueryContext context;
  private final @Nullable PhraseLexicon lexicon;
  private final int minQueryWords;
  private final Parameters params;
  private final boolean aligned;
  private final List<QueryWord> words = new ArrayList<>();
  private final Set<List<String>> added = new HashSet<>();
  private final Map<List<Concept>, List<Alternative>> groups = new LinkedHashMap<>();

  PhraseExpander(PhraseExpansion stage, QueryContext context) {
    this.context = context;
    this.lexicon = stage.lexicon();
    this.minQueryWords = stage.minQueryWords();
    this.params = stage.params();
    this.aligned =
        lexicon != null
            && lexicon.language() == context.language()
            && QueryLanguage.of(context.language()).isForeign();
  }

  List<Concept> expand(List<Concept> concepts) {
    concepts.stream()
        .filter(concept -> concept.role() != Concept.Role.DATE)
        .filter(concept -> concept.weight() >= params.get(Parameter.MIN_PHRASE_SEED))
        .limit(MAX_WORDS)
        .forEach(this::addWord);
    words.forEach(this::addPhrases);
    List<Concept> expanded = new ArrayList<>(concepts);
    groups.forEach((covered, phrases) -> expanded.add(concept(covered, phrases)));
    return expanded;
  }

  private void addWord(Concept concept) {
    words.add(new QueryWord(concept, aligned ? baseForms(concept) : translations(concept)));
  }

  private Map<String, Double> baseForms(Concept concept) {
    Map<String, Double> forms = new LinkedHashMap<>();
    for (Token token : context.tokens()) {
      if (context.folded().originalStart(token.start()) >= concept.start()
          && context.folded().originalEnd(token.end()) <= concept.end()) {
        forms.put(token.baseForms().get(0).toLowerCase(Locale.ROOT), 1.0);
      }
    }
    return forms;
  }

  /** Returns the likeliest one-word translations that the collection has. */
  private Map<String, Double> translations(Concept concept) {
    Map<String, Double> found = new LinkedHashMap<>();
    List<Alternative> ranked =
        concept.alternatives().stream().sorted(Alternatives.BEST_FIRST).toList();
    for (Alternative alternative : ranked) {
      double share = alternative.weight() / ranked.get(0).weight();
      if (share >= params.get(Parameter.MIN_PHRASE_SEED)
          && found.size() < params.get(Limit.PHRASE_TRANSLATIONS)
          && terms(alternative.text()).size() == 1
          && context.snapshot().terms().frequency(alternative.text()) > 0) {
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

    for (int i = 0, taken = 0; i < phrases.size() && taken < PHRASES_PER_WORD; i++) {
      taken += addPhrase(phrases.get(i)) ? 1 : 0;
    }
  }

  /** Adds a phrase unless it is there already. Returns whether it contains enough query words. */
  private boolean addPhrase(Phrase phrase) {
    List<Concept> covered = new ArrayList<>();
    double weight = 1;
    for (String key : aligned ? side(phrase).words() : terms(phrase.english().text())) {
      weight *= cover(key, covered);
    }
    String english = phrase.english().text();
    if (covered.size() < minQueryWords || context.snapshot().terms().frequency(english) == 0) {
      return false;
    }
    if (added.add(terms(english))) {
      covered.sort(Comparator.comparingInt(Concept::start));
      List<String> source = List.of(lexicon == null ? "collection" : "phrase lexicon");
      groups
          .computeIfAbsent(covered, unused -> new ArrayList<>())
          .add(Alternative.of(english, weight, Origin.PHRASE, source));
    }
    return true;
  }

  /** Adds the query word that best accounts for a word of a phrase, and returns how well. */
  private double cover(String key, List<Concept> covered) {
    Concept best = null;
    double most = 0;
    for (QueryWord word : words) {
      for (Map.Entry<String, Double> own : word.keys().entrySet()) {
        String term = aligned ? own.getKey() : terms(own.getKey()).get(0);
        if (term.equals(key) && own.getValue() > most && !overlaps(word.concept(), covered)) {
          best = word.concept();
          most = own.getValue();
        }
      }
    }
    if (best == null) {
      return params.get(Parameter.UNASKED_WORD_FACTOR);
    }
    covered.add(best);
    return most;
  }

  private static boolean overlaps(Concept concept, List<Concept> others) {
    return others.stream().anyMatch(o -> o.start() < concept.end() && concept.start() < o.end());
  }

  private List<Phrase> phrasesWith(String key) {
    if (lexicon == null) {
      return CollectionPhrases.of(context.snapshot()).with(terms(key).get(0), params);
    }
    List<Phrase> all = aligned ? lexicon.withForeignWord(key) : lexicon.withEnglishWord(key);
    return all.subList(0, Math.min(all.size(), params.get(Limit.PHRASE_CANDIDATES)));
  }

  private Phrase.Side side(Phrase phrase) {
    return aligned ? phrase.foreign().orElseThrow() : phrase.english();
  }

  private List<String> terms(String english) {
    return context.snapshot().terms().english().terms(english);
  }

  private Concept concept(List<Concept> covered, List<Alternative> phrases) {
    int start = covered.get(0).start();
    int end = covered.get(covered.size() - 1).end();
    double weight = covered.stream().mapToDouble(Concept::weight).min().orElseThrow();
    return Concept.of(context.folded().original().substring(start, end), start, end, phrases)
        .withWeight(
            weight
                * (covered.size() > 1
                    ? params.get(Parameter.MULTI_WORD_PHRASE_WEIGHT)
                    : params.get(Parameter.SINGLE_WORD_PHRASE_WEIGHT)));
  }
}
