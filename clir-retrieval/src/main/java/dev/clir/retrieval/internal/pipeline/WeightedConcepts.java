package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The default method: every likely span is a concept, weighted by its probability. */
final class WeightedConcepts {
  /** The weight that a word passes to each word within it (小狗 to 狗, Strandkorb to Strand). */
  static final double PART_WEIGHT = 0.08;

  /** What it passes on as well, as far as the collection lacks its own translations. */
  static final double ORPHAN_WEIGHT = 0.7;

  /** The weight of a preposition. */
  static final double RELATION_WEIGHT = 0.7;

  /** The exponent on the share of a word's translations that the collection has. */
  static final double SUPPORT_POWER = 0.5;

  /** The weight of a meaning that the query has already given once. */
  static final double REPEAT_WEIGHT = 0.3;

  /** The least weight of a Chinese word that straddles or lies within other content words. */
  static final double FLOOR = 0.2;

  /**
   * The exponent on the share that is not stop words, so that "mit" does not come to mean "too".
   */
  static final double CONTENT_POWER = 1;

  /** A lighter concept would cost time and change nothing. */
  static final double MIN_WEIGHT = 0.05;

  /** How many translations are shown for a word that has none in the collection. */
  private static final int MAX_ABSENT = 3;

  private WeightedConcepts() {}

  static List<Concept> of(List<Span> spans, Analysis analysis) {
    double[] weights = weights(spans, analysis);
    List<Concept> concepts = new ArrayList<>();
    Map<Feature, Double> said = new HashMap<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      if (weights[i] < MIN_WEIGHT) {
        continue;
      }
      List<Alternative> alternatives = span.alternatives();
      DateRange dates = span.best().dates();
      if (dates != null) {
        concepts.add(analysis.concept(span.start(), span.end(), alternatives).withDates(dates));
        continue;
      }
      Weighting fitted = Weighting.of(alternatives, analysis.vocabulary());
      double weight =
          weights[i]
              * Math.pow(fitted.support(), SUPPORT_POWER)
              * Math.pow(fitted.content(), CONTENT_POWER)
              * (1 - (1 - RELATION_WEIGHT) * span.share(Kind.RELATION));
      if (!fitted.alternatives().isEmpty()) {
        Feature meaning = analysis.vocabulary().get(fitted.alternatives().get(0).text()).feature();
        weight *= Math.pow(REPEAT_WEIGHT, said.merge(meaning, weight, Double::sum) - weight);
      }
      if (weight >= MIN_WEIGHT) {
        concepts.add(
            analysis.concept(span.start(), span.end(), fitted.alternatives()).withWeight(weight));
      } else if (span.onBestPath() && analysis.support(alternatives) == 0) {
        // It matches nothing, but the user should see that it was understood.
        List<Alternative> best =
            alternatives.stream().sorted(Weighting.BEST_FIRST).limit(MAX_ABSENT).toList();
        if (!best.isEmpty()) {
          concepts.add(analysis.concept(span.start(), span.end(), best).withWeight(weights[i]));
        }
      }
    }
    return concepts;
  }

  private static double[] weights(List<Span> spans, Analysis analysis) {
    double[] weights = new double[spans.size()];
    boolean ideographic = analysis.language() == Language.CHINESE;
    BitSet taken = new BitSet();
    for (Span span : spans) {
      if (span.onBestPath() && span.best().kind() != Kind.WORD) {
        taken.set(span.start(), span.end());
      }
    }
    for (int i = 0; i < spans.size(); i++) {
      Span whole = spans.get(i);
      weights[i] += whole.probability();
      if (ideographic
          && whole.best().kind() == Kind.WORD
          && whole.end() - whole.start() > 1
          && taken.get(whole.start(), whole.end()).isEmpty()) {
        weights[i] = Math.max(weights[i], FLOOR);
      }
      if (whole.probability() < MIN_WEIGHT) {
        continue;
      }
      double lacking = 1 - analysis.support(whole.alternatives());
      double passed =
          whole.probability()
              * (whole.share(Kind.WORD) + whole.share(Kind.UNKNOWN))
              * (PART_WEIGHT + ORPHAN_WEIGHT * lacking);
      for (int j = i + 1; j < spans.size() && spans.get(j).start() < whole.end(); j++) {
        weights[j] += spans.get(j).end() <= whole.end() ? passed : 0;
      }
    }
    return weights;
  }
}
