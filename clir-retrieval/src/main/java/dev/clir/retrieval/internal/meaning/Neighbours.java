package dev.clir.retrieval.internal.meaning;

import com.google.common.collect.Lists;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives the concept of a {@link MeaningRequest} its alternatives: the closest values of the records
 * that pass the filter. Ranking then finds those records beside the ones that share a word with the
 * query. If the query is nonsense, the concept is dropped.
 */
public record Neighbours(TextEncoder encoder, Parameters params) implements QueryStage, MeaningStage {
  @Override
  public String name() {
    return "neighbours";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Concept request = MeaningRequest.in(query).orElse(null);
    if (request == null) {
      return query;
    }
    Snapshot snapshot = context.snapshot();
    Meaning meaning = Meaning.of(encoder, snapshot);
    QuerySpan span = QuerySpan.of(query, 0, query.text().length(), params);
    Probe probe = Probe.of(request.text(), span, meaning, snapshot.terms());
    List<Concept> concepts = new ArrayList<>(query.concepts());
    concepts.removeIf(concept -> concept.role() == Concept.Role.MEANING);
    boolean translated = span.translated(snapshot.terms()) >= 0.5;
    if (translated || probe.typed().nonsense < Tune.get("MAX_NONSENSE", 0.7)) {
      float[] vector = probe.vector();
      double least = Tune.get("MIN_COS", 0.3) + (translated ? 0 : Tune.get("MIN_COS_N", 0.3) * probe.typed().nonsense);
      List<Encoded> close =
          new PassingValues(meaning, vector, least, context).closest((int) Tune.get("K", 100));
      concepts.add(
          request
              .withAlternatives(alternatives(close, vector))
              .withWeight(request.weight() * fullScore(request)));
    }
    return query.withConcepts(concepts);
  }

  /** Returns the score of the closest records at full trust. Like the words', it grows with length. */
  static double fullScore(Concept request) {
    return Tune.get("NET", 1.5) * Math.max(1, QuerySize.words(request.text()));
  }

  /** A record gets the whole score for two of the very closest values, or for more of the rest. */
  private static List<Alternative> alternatives(List<Encoded> close, float[] vector) {
    List<Float> cosines = Lists.transform(close, value -> Vectors.dot(vector, value.vector));
    List<Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < close.size(); i++) {
      double weight = Tune.get("TOPW", 0.5) * Math.exp(Tune.get("TEMP", 6) * (cosines.get(i) - cosines.get(0)));
      alternatives.add(Alternative.of(close.get(i).text, weight, Origin.MEANING));
    }
    return alternatives;
  }
}
