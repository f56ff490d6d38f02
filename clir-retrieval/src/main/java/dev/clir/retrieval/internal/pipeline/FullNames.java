package dev.clir.retrieval.internal.pipeline;

import dev.clir.ner.Entity;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Probes the author and location fields with each name of several words ("St. Andrews", "Isla de
 * Skye"), as written and word by word. One that hits joins the query whole, beside its words.
 */
final class FullNames {
  private static final double WEIGHT = 0.5;

  private FullNames() {}

  static List<Concept> add(List<Concept> concepts, Analysis analysis) {
    List<Concept> all = new ArrayList<>(concepts);
    for (Entity entity : analysis.entities()) {
      if (entity.type().isName() && entity.text().indexOf(' ') > 0) {
        Concept name = analysis.concept(entity.start(), entity.end(), List.of());
        List<Concept> words =
            concepts.stream()
                .filter(c -> c.start() >= name.start() && c.end() <= name.end())
                .filter(c -> c.weight() > WEIGHT && !c.alternatives().isEmpty())
                .toList();
        if (words.size() > 1) {
          probe(name, words, analysis, all);
        }
      }
    }
    all.sort(Comparator.comparingInt(Concept::start).thenComparingInt(c -> -c.end()));
    return all;
  }

  private static void probe(
      Concept name, List<Concept> words, Analysis analysis, List<Concept> all) {
    Set<String> forms = new LinkedHashSet<>(List.of(name.text()));
    forms.add(String.join(" ", words.stream().map(c -> c.alternatives().get(0).text()).toList()));
    for (String form : forms) {
      List<String> terms = analysis.vocabulary().get(form).feature().terms();
      if (terms.size() > 1) {
        long authors = analysis.snapshot().documents(Feature.inField(Field.AUTHOR, terms));
        long places = analysis.snapshot().documents(Feature.inField(Field.LOCATION, terms));
        if (authors + places > 0) {
          Origin origin = form.equals(name.text()) ? Origin.QUERY : Origin.DICTIONARY;
          all.add(
              name.withAlternatives(List.of(Alternative.of(form, 1, origin)))
                  .withWeight(WEIGHT)
                  .withRole(authors > places ? Concept.Role.AUTHOR : Concept.Role.LOCATION));
          return;
        }
      }
    }
  }
}
