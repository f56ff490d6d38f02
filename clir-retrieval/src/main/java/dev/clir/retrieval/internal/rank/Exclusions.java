package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;

/** Compiles what a query rules out to the features of a filter. */
public final class Exclusions {
  private static final List<String> DENIALS = List.of("without", "no");

  private Exclusions() {}

  public static List<Feature> features(WeightedQuery query, TermStatistics terms) {
    List<Feature> features = new ArrayList<>();
    for (Concept concept : query.exclusions()) {
      for (Alternative alternative : concept.alternatives()) {
        TermStatistics.Entry entry = terms.get(alternative.text());
        if (entry.documents() > 0) {
          List<Feature.Phrase> denials =
              DENIALS.stream()
                  .map(word -> terms.get(word + " " + alternative.text()))
                  .filter(denial -> denial.documents() > 0)
                  .map(TermStatistics.Entry::feature)
                  .toList();
          features.add(new Feature.Lacks(entry.feature(), denials));
        }
      }
    }
    return features;
  }
}
