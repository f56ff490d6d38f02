package dev.clir.retrieval.internal.meaning;

import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.RescoringContext;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Orders the best hits by a linear model of their {@link RecordFeatures}. The score by words stays
 * as it is, and the rest is added on the same scale. No amount is negative, so the rescored hits
 * still score above those that follow them.
 */
public record Closeness(TextEncoder encoder, Weights weights, Parameters params)
    implements Rescorer, MeaningStage {
  @Override
  public String name() {
    return "closeness";
  }

  @Override
  public int depth() {
    return params.get(Limit.CLOSENESS_DEPTH);
  }

  @Override
  public boolean appliesTo(WeightedQuery query, QueryContext context) {
    return MeaningRequest.in(query).isPresent();
  }

  @Override
  public List<Candidate> rescore(
      List<Candidate> hits, WeightedQuery query, RescoringContext context) {
    Concept request = MeaningRequest.in(query).orElseThrow();
    RecordFeatures features = features(hits, query, context.query().snapshot());
    double words = weights.get(Weight.WORDS);
    double scale =
        request.weight() / Neighbours.fullScore(request, params) * features.wordScale() / words;
    ToDoubleFunction<RecordFeatures.Row> amount =
        row ->
            scale * (weights.score(row.features()) - words * row.features()[Weight.WORDS.index()])
                - row.neighbourScore();
    DoubleSummaryStatistics all =
        features.rows().stream()
            .filter(row -> !row.closest().isEmpty())
            .mapToDouble(amount)
            .summaryStatistics();
    List<Candidate> rescored = new ArrayList<>();
    for (int i = 0; i < hits.size(); i++) {
      RecordFeatures.Row row = features.rows().get(i);
      Candidate hit = hits.get(i);
      if (!row.closest().isEmpty()) {
        hit = hit.adjustByMeaning(amount.applyAsDouble(row) - all.getMin(), row.closest());
      } else if (all.getCount() > 0) {
        hit = hit.adjust(all.getAverage() - all.getMin(), "has no vectors, and counts as average");
      }
      rescored.add(hit);
    }
    return rescored;
  }

  RecordFeatures features(List<Candidate> hits, WeightedQuery query, Snapshot snapshot) {
    Concept request = MeaningRequest.in(query).orElseThrow();
    Meaning meaning = Meaning.of(encoder, snapshot);
    QuerySpan span = QuerySpan.whole(query);
    Probe probe = Probe.of(request.text(), span, meaning);
    return new RecordFeatures(hits, query, request, probe, meaning, snapshot);
  }
}
