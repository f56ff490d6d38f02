package dev.clir.retrieval.internal.stages;

import dev.clir.ner.Entity;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Looks in the author and location fields for each name of several words ("St. Andrews", "Isla de
 * Skye"), as written and as translated word by word. One that is found is added to the query as a
 * whole.
 */
public record FullNames(Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "full-names";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    List<Concept> all = new ArrayList<>(query.concepts());
    for (Entity entity : context.entities()) {
      if (entity.type().isName() && entity.text().indexOf(' ') > 0) {
        Concept name = context.concept(entity.start(), entity.end(), List.of());
        List<Concept> words =
            query.concepts().stream()
                .filter(c -> c.start() >= name.start() && c.end() <= name.end())
                .filter(
                    c ->
                        c.weight() > params.get(Parameter.MIN_FULL_NAME_PART)
                            && !c.alternatives().isEmpty())
                .toList();
        if (words.size() > 1) {
          probe(name, words, context, all);
        }
      }
    }
    all.sort(Comparator.comparingInt(Concept::start).thenComparingInt(c -> -c.end()));
    return query.withConcepts(all);
  }

  private void probe(Concept name, List<Concept> words, QueryContext context, List<Concept> all) {
    Set<String> forms = new LinkedHashSet<>(List.of(name.text()));
    forms.add(String.join(" ", words.stream().map(c -> c.alternatives().get(0).text()).toList()));
    for (String form : forms) {
      List<String> terms = context.snapshot().terms().get(form).feature().terms();
      if (terms.size() > 1) {
        long authors = context.snapshot().documents(Feature.inField(Field.AUTHOR, terms));
        long places = context.snapshot().documents(Feature.inField(Field.LOCATION, terms));
        if (authors + places > 0) {
          Origin origin = form.equals(name.text()) ? Origin.QUERY : Origin.DICTIONARY;
          all.add(
              name.withAlternatives(List.of(Alternative.of(form, 1, origin)))
                  .withWeight(params.get(Parameter.FULL_NAME_WEIGHT))
                  .withRole(authors > places ? Concept.Role.AUTHOR : Concept.Role.LOCATION));
          return;
        }
      }
    }
  }
}
