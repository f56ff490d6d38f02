package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import java.util.function.Predicate;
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
    QuerySpan span = QuerySpan.whole(query);
    List<Concept> concepts = new ArrayList<>(query.concepts());
    concepts.removeIf(concept -> concept.role() == Concept.Role.MEANING);
    if (isAnsweredByWords(span, context)) {
      return query.withConcepts(concepts);
    }
    Probe probe = Probe.of(request.text(), span, meaning);
    if (span.translated(snapshot.terms()) < Probe.MIN_TRANSLATED && probe.typed().nonsense > params.get(Parameter.MAX_NONSENSE)) {
      return query.withConcepts(concepts);
    }
    List<Encoded> close = new PassingValues(meaning, probe, closeEnough(probe, span, snapshot), context).closest();
    concepts.add(
        request
            .withAlternatives(alternatives(close, probe.vector()))
            .withWeight(request.weight() * fullScore(request, params)));
    return query.withConcepts(concepts);
  }

  /**
   * Returns the test of a value. It must be closer to the query than to gibberish. Where no
   * dictionary vouches for the query, the more it is like gibberish, the closer the value must be.
   */
  private Predicate<Encoded> closeEnough(Probe probe, QuerySpan span, Snapshot snapshot) {
    float[] vector = probe.vector();
    boolean vouched = span.translated(snapshot.terms()) >= Probe.MIN_TRANSLATED;
    double least = params.get(Parameter.MIN_NEIGHBOUR_COSINE) + (vouched ? 0 : params.get(Parameter.NONSENSE_COSINE_FACTOR) * probe.typed().nonsense);
    double margin = vouched ? 0 : params.get(Parameter.NONSENSE_MARGIN_FACTOR) * probe.typed().nonsense;
    return value -> Vectors.dot(vector, value.vector) >= Math.max(least, value.nonsense + margin);
  }

  /** Keywords that many records have need no others, and weigh too little to reorder those. */
  private boolean isAnsweredByWords(QuerySpan span, QueryContext context) {
    return MeaningRequest.isKeywords(span.query(), context.snapshot(), params)
        && context.filter().isEmpty()
        && span.unknown().isEmpty()
        && span.words().stream()
            .allMatch(word -> !QuerySpan.isGuessed(word) && context.wordCounts().frequency(word.alternatives().get(0).text()) >= params.get(Limit.ANSWERED_KEYWORD_RECORDS));
  }

  /** Returns the score of the closest records at full trust. Like the words', it grows with length. */
  static double fullScore(Concept request, Parameters params) {
    return params.get(Parameter.NEIGHBOUR_SCORE) * Math.max(1, QuerySize.words(request.text()));
  }

  /** A record gets the whole score for two of the very closest values, or for more of the rest. */
  private List<Alternative> alternatives(List<Encoded> close, float[] vector) {
    List<Float> cosines = Lists.transform(close, value -> Vectors.dot(vector, value.vector));
    List<Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < close.size(); i++) {
      double weight = params.get(Parameter.CLOSEST_VALUE_SHARE) * Math.exp(params.get(Parameter.NEIGHBOUR_DECAY) * (cosines.get(i) - cosines.get(0)));
      alternatives.add(Alternative.of(close.get(i).text, weight, Origin.MEANING));
    }
    return alternatives;
  }
}
