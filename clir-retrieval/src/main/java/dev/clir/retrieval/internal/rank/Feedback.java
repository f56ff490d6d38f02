package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.Word;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Pseudo-relevance feedback: the best hits' most telling words join the query. */
public final class Feedback {
  private static final int RECORDS = 10;
  private static final int WORDS = 10;

  /** The new words' total weight, as a share of the query's own. */
  private static final double SHARE = 0.2;

  private Feedback() {}

  public static WeightedQuery expand(
      WeightedQuery query, Ranker ranker, Filter filter, Snapshot snapshot) {
    List<Clause> clauses = Planner.plan(query, ranker, false, snapshot);
    if (clauses.isEmpty()) {
      return query;
    }
    Vocabulary vocabulary = Vocabulary.of(snapshot);
    Set<String> asked = new HashSet<>();
    for (Concept concept : query.concepts()) {
      concept.alternatives().forEach(a -> asked.addAll(vocabulary.get(a.text()).feature().terms()));
    }
    // A relevance model, Σ_d score(d) P(w|d), kept by the first spelling seen of each term.
    Map<String, String> spellings = new HashMap<>();
    Map<String, Double> weights = new TreeMap<>();
    for (Snapshot.Scored hit : snapshot.search(clauses, filter, 0, RECORDS).records()) {
      List<Word> words =
          AnalyzedCaption.of(hit.caption(), snapshot.english(), snapshot.options()).words();
      for (Word word : words) {
        if (!asked.contains(word.term()) && hit.score() > 0) {
          String spelling = spellings.computeIfAbsent(word.term(), unused -> word.spelling());
          weights.merge(spelling, (double) hit.score() / words.size(), Double::sum);
        }
      }
    }
    vocabulary.prefetch(weights.keySet());
    weights.replaceAll(
        (word, weight) ->
            weight * Scoring.Bm25.idf((double) vocabulary.frequency(word), snapshot.documents()));
    List<Map.Entry<String, Double>> best =
        weights.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(WORDS)
            .toList();
    double scale =
        SHARE
            * query.concepts().stream().mapToDouble(Concept::weight).sum()
            / best.stream().mapToDouble(Map.Entry::getValue).sum();
    List<Concept> concepts = new ArrayList<>(query.concepts());
    int end = query.text().length();
    for (Map.Entry<String, Double> word : best) {
      List<Alternative> alone = List.of(Alternative.of(word.getKey(), 1, Origin.FEEDBACK));
      concepts.add(Concept.of(word.getKey(), end, end, alone).withWeight(scale * word.getValue()));
    }
    return query.withConcepts(concepts);
  }
}
