package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.rank.AssociationMatrix.Associate;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The word associations of the NII system. {@code P(q|d) = Σ_w P(q|w) P(w|d)} is the score of a
 * concept whose alternatives are the words {@code w}, so a model is applied by rewriting the query.
 */
public record Associations(Model model, Parameters params) implements QueryStage {
  /** An estimate of {@code P(q|w)}. {@code Association}, its public form, gives the formulas. */
  public enum Model {
    COOC,
    COOCP,
    COOCT
  }

  @Override
  public String name() {
    return "associations";
  }

  /** Spreads each word over its associates. The concepts keep their order. */
  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    return query.withConcepts(
        query.concepts().stream()
            .map(c -> c.role() == Concept.Role.MEANING ? c : expand(c, context.snapshot()))
            .toList());
  }

  private Concept expand(Concept concept, Snapshot snapshot) {
    List<Alternative> own = new ArrayList<>();
    Map<String, Alternative> others = new LinkedHashMap<>();
    for (Alternative alternative : concept.alternatives()) {
      TermStatistics.Entry entry = snapshot.terms().get(alternative.text());
      if (entry.length() != 1 || entry.documents() == 0) {
        own.add(alternative);
        continue;
      }
      String term = entry.feature().terms().get(0);
      for (Associate associate : AssociationMatrix.of(snapshot).row(term, model, params)) {
        double weight = alternative.weight() * associate.probability();
        if (associate.term().equals(term)) {
          own.add(alternative.withWeight(weight));
        } else {
          others.merge(
              associate.term(),
              Alternative.of(associate.spelling(), weight, Origin.ASSOCIATION),
              (a, b) -> a.withWeight(a.weight() + b.weight()));
        }
      }
    }
    others.values().stream()
        .sorted(Alternatives.BEST_FIRST)
        .limit(params.get(Limit.ASSOCIATES))
        .forEach(own::add);
    return concept.withAlternatives(own).withGrouping(Concept.Grouping.WEIGHTED);
  }
}
