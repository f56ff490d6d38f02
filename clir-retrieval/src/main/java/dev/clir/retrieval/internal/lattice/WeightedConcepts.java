package dev.clir.retrieval.internal.lattice;

import com.google.common.collect.ImmutableList;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Origin;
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
    boolean isShort = QuerySize.isShort(context.text(), params);
    double preposition =
        params.get(isShort ? Parameter.KEYWORD_PREPOSITION_WEIGHT : Parameter.PREPOSITION_WEIGHT);
    List<Concept> concepts = new ArrayList<>();
    Map<Feature, Double> weightSoFar = new HashMap<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (weights[i] < params.get(Parameter.MIN_CONCEPT_WEIGHT)) {
        continue;
      }
      // With nothing else in the query to decide, an unlikely name is still worth a place on the
      // page.
      boolean name =
          span.best().kind() == Kind.NAME
              && span.end() - span.start() == context.text().strip().length();
      double pruning = name ? params.get(Parameter.KEYWORD_NAME_PRUNING) : 1;
      List<Alternative> alternatives =
          span.alternatives(pruning * params.get(Parameter.MIN_READING_SHARE));
      Optional<DateRange> dates = span.best().dates();
      if (dates.isPresent()) {
        concepts.add(
            context
                .concept(span.start(), span.end(), span.best().alternatives())
                .withDates(dates.get()));
        continue;
      }
      FittedTranslations fitted =
          FittedTranslations.of(
              alternatives,
              isShort,
              pruning * params.get(Parameter.MIN_TRANSLATION_SHARE),
              terms,
              params);
      double weight =
          weights[i]
              * Math.pow(fitted.coverage(), params.get(Parameter.COVERAGE_EXPONENT))
              * Math.pow(fitted.content(), params.get(Parameter.CONTENT_EXPONENT))
              * (1 - (1 - preposition) * span.share(Kind.RELATION));
      if (!fitted.alternatives().isEmpty()) {
        Feature meaning = terms.get(fitted.alternatives().get(0).text()).feature();
        double repeated = weightSoFar.merge(meaning, weight, Double::sum) - weight;
        weight *= Math.pow(params.get(Parameter.REPEAT_WEIGHT), repeated);
      }
      if (weight >= params.get(Parameter.MIN_CONCEPT_WEIGHT)) {
        concepts.add(
            context
                .concept(
                    span.start(),
                    span.end(),
                    isShort ? withTyped(fitted.alternatives(), span, terms) : fitted.alternatives())
                .withWeight(weight));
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

  /**
   * A keyword that the collection has as typed is always found, if last: Mrs Schiff after ships.
   */
  private List<Alternative> withTyped(List<Alternative> fitted, Span span, TermStatistics terms) {
    for (Reading reading : span.readings()) {
      for (Alternative typed : reading.alternatives()) {
        if (typed.origin() == Origin.QUERY
            && terms.frequency(typed.text()) > 0
            && fitted.stream()
                .noneMatch(a -> terms.get(a.text()).equals(terms.get(typed.text())))) {
          double weight = params.get(Parameter.MIN_TRANSLATION_SHARE) * fitted.get(0).weight();
          return ImmutableList.<Alternative>builder()
              .addAll(fitted)
              .add(typed.withWeight(weight))
              .build();
        }
      }
    }
    return fitted;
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
      List<Alternative> english = whole.alternatives(params);
      double lacking = 1 - context.snapshot().terms().coverage(english);
      // The characters of 西班牙人 only spell "Spain".
      boolean spelt =
          Alternatives.commonWordMass(english) < params.get(Parameter.MIN_COMMON_WORD_MASS);
      double passed =
          whole.probability()
              * (whole.share(Kind.WORD) + whole.share(Kind.UNKNOWN))
              * (params.get(Parameter.PART_WEIGHT)
                  + params.get(Parameter.BACK_OFF_WEIGHT) * lacking);
      for (int j = i + 1; j < spans.size() && spans.get(j).start() < whole.end(); j++) {
        Span part = spans.get(j);
        boolean character = part.end() - part.start() == 1;
        if (part.end() <= whole.end()
            && part.best().kind() != Kind.PHRASE
            && !(spelt && character)) {
          weights[j] += passed;
        }
      }
    }
    return weights;
  }
}
