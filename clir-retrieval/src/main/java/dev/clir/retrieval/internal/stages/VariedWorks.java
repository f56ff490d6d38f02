package dev.clir.retrieval.internal.stages;

import dev.clir.retrieval.backend.EnglishAnalysis;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.RescoringContext;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Role;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a query asks only for a prolific author, moves down each work that continues a series, so
 * that the first page is not ten sheets of one sketchbook.
 */
public record VariedWorks(Parameters params) implements Rescorer {
  /** The titles of a series start with as many words in common. */
  private static final int SERIES_WORDS = 3;

  @Override
  public String name() {
    return "variety";
  }

  @Override
  public int depth() {
    return params.get(Limit.VARIETY_DEPTH);
  }

  @Override
  public boolean appliesTo(WeightedQuery query, QueryContext context) {
    boolean prolific = false;
    for (Concept concept : query.concepts()) {
      if (concept.weight() >= params.get(Parameter.MIN_SUBJECT_WEIGHT)
          && concept.role() != Role.DATE) {
        if (concept.role() != Role.AUTHOR || concept.alternatives().isEmpty()) {
          return false;
        }
        prolific |= context.wordCounts().frequency(concept.alternatives().get(0).text()) > depth();
      }
    }
    return prolific;
  }

  /** The penalty is small, and only reorders records that the query cannot tell apart. */
  @Override
  public List<Candidate> rescore(
      List<Candidate> hits, WeightedQuery query, RescoringContext context) {
    EnglishAnalysis english = context.query().snapshot().analyzer().english();
    Set<List<String>> seen = new HashSet<>();
    List<Candidate> varied = new ArrayList<>();
    for (Candidate hit : hits) {
      List<String> title = english.terms(hit.caption().title());
      boolean repeats =
          !title.isEmpty() && !seen.add(title.subList(0, Math.min(SERIES_WORDS, title.size())));
      double penalty = params.get(Parameter.DETAIL_SHARE) * hit.score();
      varied.add(repeats ? hit.adjust(-penalty, "continues a series that is already shown") : hit);
    }
    return varied;
  }
}
