package dev.clir.retrieval.internal.meaning;

import com.google.common.collect.Lists;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.text.QuerySize;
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
import java.util.List;
import java.util.function.Predicate;

/**
 * Gives the concept of a {@link MeaningRequest} its alternatives: the closest values of the records
 * that pass the filter. Ranking then finds those records beside the ones that share a word with the
 * query. If the query is nonsense, the concept is dropped.
 */
public record Neighbours(TextEncoder encoder, Parameters params)
    implements QueryStage, MeaningStage {
  @Override
  public String name() {
    return "neighbours";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Concept request = MeaningRequest.in(query).orElse(null);
    if (request == null || !request.alternatives().isEmpty()) {
      return query;
    }
    Snapshot snapshot = context.snapshot();
    Meaning meaning = Meaning.of(encoder, snapshot);
    QuerySpan span = QuerySpan.whole(query);
    List<Concept> concepts = new ArrayList<>(query.concepts());
    concepts.removeIf(concept -> concept.role() == Concept.Role.MEANING);
    Probe probe = Probe.of(request.text(), span, meaning);
    boolean vouched = span.translated(snapshot.terms()) >= Probe.MIN_TRANSLATED;
    if (isAnsweredByWords(request, span, context)
        || (!vouched && probe.typed().nonsense > params.get(Parameter.MAX_NONSENSE))) {
      return query.withConcepts(concepts);
    }
    List<Encoded> close =
        new PassingValues(
                meaning, probe, closeEnough(probe, vouched ? 0 : probe.typed().nonsense), context)
            .closest();
    concepts.add(
        request
            .withAlternatives(alternatives(close, probe.vector()))
            .withWeight(request.weight() * fullScore(request, params)));
    return query.withConcepts(concepts);
  }

  /**
   * Returns the test of a value, which must be closer to the query than to gibberish.
   *
   * @param doubt the query's likeness to gibberish; 0 if a dictionary vouches for it
   */
  private Predicate<Encoded> closeEnough(Probe probe, double doubt) {
    float[] vector = probe.vector();
    double least =
        params.get(Parameter.MIN_NEIGHBOUR_COSINE)
            + params.get(Parameter.NONSENSE_COSINE_FACTOR) * doubt;
    double margin = params.get(Parameter.NONSENSE_MARGIN_FACTOR) * doubt;
    return value -> Vectors.dot(vector, value.vector) >= Math.max(least, value.nonsense + margin);
  }

  /** Keywords that many records have need no others, and weigh too little to reorder those. */
  private boolean isAnsweredByWords(Concept request, QuerySpan span, QueryContext context) {
    return request.weight() <= params.get(Parameter.KEYWORD_TRUST)
        && context.filter().isEmpty()
        && span.unknown().isEmpty()
        && span.words().stream()
            .allMatch(
                word ->
                    !QuerySpan.isGuessed(word)
                        && context.wordCounts().frequency(word.alternatives().get(0).text())
                            >= params.get(Limit.ANSWERED_KEYWORD_RECORDS));
  }

  /**
   * Returns the score of the closest records at full trust. Like the words', it grows with length.
   */
  static double fullScore(Concept request, Parameters params) {
    return params.get(Parameter.NEIGHBOUR_SCORE) * Math.max(1, QuerySize.words(request.text()));
  }

  /** A record gets the whole score for two of the very closest values, or for more of the rest. */
  private List<Alternative> alternatives(List<Encoded> close, float[] vector) {
    List<Float> cosines = Lists.transform(close, value -> Vectors.dot(vector, value.vector));
    List<Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < close.size(); i++) {
      double weight =
          params.get(Parameter.CLOSEST_VALUE_SHARE)
              * Math.exp(params.get(Parameter.NEIGHBOUR_DECAY) * (cosines.get(i) - cosines.get(0)));
      alternatives.add(Alternative.of(close.get(i).text, weight, Origin.MEANING));
    }
    return alternatives;
  }
}
