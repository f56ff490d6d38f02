package dev.clir.retrieval.internal.meaning;

import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets the encoder choose among the senses of a sentence's words. A translation gains as far as it
 * is commoner among the values closest to the whole sentence than in the collection: beside "Ein
 * Paar am Brunnen" they say "fountain", and seldom "well".
 */
public record Senses(TextEncoder encoder, Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "senses";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();
    if (!QueryLanguage.of(query.language()).isForeign()
        || MeaningRequest.isKeywords(query, snapshot, params)
        || query.concepts().stream().noneMatch(Senses::isAmbiguous)) {
      return query;
    }
    try {
      Map<String, Double> shares = termShares(query.text().strip(), snapshot);
      return query.withConcepts(
          query.concepts().stream()
              .map(c -> isAmbiguous(c) ? reweighted(c, shares, snapshot.terms()) : c)
              .toList());
    } catch (Meaning.Unavailable e) {
      return query; // The search meets the same failure, and reports it.
    }
  }

  private static boolean isAmbiguous(Concept concept) {
    return concept.alternatives().size() > 1
        && concept.grouping() == Concept.Grouping.WEIGHTED
        && !QuerySpan.isName(concept)
        && concept.alternatives().stream().noneMatch(a -> a.origin() == Origin.USER);
  }

  /**
   * Returns, for each term, the share of the closest values that have it. Closer ones count more.
   */
  private Map<String, Double> termShares(String text, Snapshot snapshot) {
    Meaning meaning = Meaning.of(encoder, snapshot);
    Encoded typed = meaning.encode(List.of(text)).get(0);
    Map<String, Double> shares = new HashMap<>();
    double total = 0;
    for (Encoded value : meaning.nearest(typed)) {
      double weight =
          Math.exp(params.get(Parameter.SENSE_NEIGHBOUR_DECAY) * (typed.cosine(value) - 1));
      total += weight;
      for (String term : Set.copyOf(value.terms(snapshot.analyzer().english()))) {
        shares.merge(term, weight, Double::sum);
      }
    }
    double sum = total;
    shares.replaceAll((term, weight) -> weight / sum);
    return shares;
  }

  private Concept reweighted(Concept concept, Map<String, Double> shares, TermStatistics terms) {
    double smoothing = params.get(Parameter.SENSE_SMOOTHING);
    List<Alternative> senses = new ArrayList<>();
    for (Alternative sense : concept.alternatives()) {
      TermStatistics.Entry entry = terms.get(sense.text());
      double near =
          entry.feature().terms().stream()
              .mapToDouble(t -> shares.getOrDefault(t, 0.0))
              .min()
              .orElse(0);
      double usual =
          params.get(Parameter.VALUES_PER_RECORD_SHARE)
              * (double) entry.documents()
              / (double) Math.max(1, terms.documents());
      double lift =
          Math.pow(
              (near + smoothing) / (usual + smoothing), params.get(Parameter.SENSE_LIFT_EXPONENT));
      senses.add(sense.withWeight(lift * sense.weight()));
    }
    double scale = total(concept.alternatives()) / total(senses);
    senses.replaceAll(sense -> sense.withWeight(scale * sense.weight()));
    senses.sort(Alternatives.BEST_FIRST);
    return concept
        .withAlternatives(senses)
        .withWeight(
            concept.weight() * Math.pow(1 / scale, params.get(Parameter.WORD_LIFT_EXPONENT)));
  }

  private static double total(List<Alternative> alternatives) {
    return alternatives.stream().mapToDouble(Alternative::weight).sum();
  }
}
