package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.AnalyzedWord;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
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

/** Pseudo-relevance feedback: adds the most distinctive words of the best hits to the query. */
public record Feedback(ScoringModel model, Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "feedback";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();
    List<Clause> clauses =
        Planner.clauses(query, new Planner.Options(model, false, false, params), snapshot);
    if (clauses.isEmpty()) {
      return query;
    }
    TermStatistics statistics = snapshot.terms();
    Set<String> asked = new HashSet<>();
    for (Concept concept : query.concepts()) {
      concept.alternatives().forEach(a -> asked.addAll(statistics.get(a.text()).feature().terms()));
    }
    // A relevance model, Σ_d score(d) P(w|d), keyed by each term's first spelling.
    Map<String, String> spellings = new HashMap<>();
    Map<String, Double> weights = new TreeMap<>();
    for (Snapshot.Scored hit :
        snapshot
            .search(clauses, context.filter(), 0, params.get(Limit.FEEDBACK_RECORDS))
            .records()) {
      List<AnalyzedWord> words = snapshot.analyzer().analyze(hit.caption()).words();
      for (AnalyzedWord word : words) {
        if (!asked.contains(word.term()) && hit.score() > 0) {
          String spelling = spellings.computeIfAbsent(word.term(), unused -> word.spelling());
          weights.merge(spelling, (double) hit.score() / words.size(), Double::sum);
        }
      }
    }
    statistics.prefetch(weights.keySet());
    weights.replaceAll(
        (word, weight) ->
            weight * Scoring.Bm25.idf((double) statistics.frequency(word), snapshot.documents()));
    List<Map.Entry<String, Double>> best =
        weights.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(params.get(Limit.FEEDBACK_WORDS))
            .toList();
    double scale =
        params.get(Parameter.FEEDBACK_WEIGHT)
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
