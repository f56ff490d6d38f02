package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The default decoder: every likely span is a concept, weighted by its probability. */
public record WeightedConcepts(Parameters params) implements Decoder {
  @Override
  public List<Concept> decode(List<Span> spans, QueryContext context) {
    TermStatistics terms = context.snapshot().terms();
    double[] weights = weights(spans, context);
    List<Concept> concepts = new ArrayList<>();
    Map<Feature, Double> weightSoFar = new HashMap<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (weights[i] < params.get(Parameter.MIN_CONCEPT_WEIGHT)) {
        continue;
      }
      List<Alternative> alternatives = span.alternatives(params);
      Optional<DateRange> dates = span.best().dates();
      if (dates.isPresent()) {
        concepts.add(
            context.concept(span.start(), span.end(), alternatives).withDates(dates.get()));
        continue;
      }
      FittedTranslations fitted = FittedTranslations.of(alternatives, terms, params);
      double weight =
          weights[i]
              * Math.pow(fitted.coverage(), params.get(Parameter.COVERAGE_EXPONENT))
              * Math.pow(fitted.content(), params.get(Parameter.CONTENT_EXPONENT))
              * (1 - (1 - params.get(Parameter.PREPOSITION_WEIGHT)) * span.share(Kind.RELATION));
      if (!fitted.alternatives().isEmpty()) {
        Feature meaning = terms.get(fitted.alternatives().get(0).text()).feature();
        double repeated = weightSoFar.merge(meaning, weight, Double::sum) - weight;
        weight *= Math.pow(params.get(Parameter.REPEAT_WEIGHT), repeated);
      }
      if (weight >= params.get(Parameter.MIN_CONCEPT_WEIGHT)) {
        concepts.add(
            context.concept(span.start(), span.end(), fitted.alternatives()).withWeight(weight));
      } else if (span.onBestPath() && terms.coverage(alternatives) == 0) {
        // It matches nothing, but the user should see that it was understood.
        List<Alternative> best =
            alternatives.stream()
                .sorted(Alternatives.BEST_FIRST)
                .limit(params.get(Limit.ABSENT_TRANSLATIONS))
                .toList();
        if (!best.isEmpty()) {
          concepts.add(context.concept(span.start(), span.end(), best).withWeight(weights[i]));
        }
      }
    }
    return concepts;
  }

  /** Returns each span's probability, plus what the longer words that contain it pass on. */
  private double[] weights(List<Span> spans, QueryContext context) {
    double[] weights = new double[spans.size()];
    boolean keepOverlapping = QueryLanguage.of(context.language()).keepsOverlappingWords();
    BitSet notWords = new BitSet();
    for (Span span : spans) {
      if (span.onBestPath() && span.best().kind() != Kind.WORD) {
        notWords.set(span.start(), span.end());
      }
    }
    for (int i = 0; i < spans.size(); i++) {
      Span whole = spans.get(i);
      weights[i] += whole.probability();
      if (keepOverlapping
          && whole.best().kind() == Kind.WORD
          && whole.end() - whole.start() > 1
          && notWords.get(whole.start(), whole.end()).isEmpty()) {
        weights[i] = Math.max(weights[i], params.get(Parameter.OVERLAPPING_WORD_WEIGHT));
      }
      if (whole.probability() < params.get(Parameter.MIN_CONCEPT_WEIGHT)) {
        continue;
      }
      double lacking = 1 - context.snapshot().terms().coverage(whole.alternatives(params));
      double passed =
          whole.probability()
              * (whole.share(Kind.WORD) + whole.share(Kind.UNKNOWN))
              * (params.get(Parameter.PART_WEIGHT)
                  + params.get(Parameter.BACK_OFF_WEIGHT) * lacking);
      for (int j = i + 1; j < spans.size() && spans.get(j).start() < whole.end(); j++) {
        weights[j] += spans.get(j).end() <= whole.end() ? passed : 0;
      }
    }
    return weights;
  }
}
