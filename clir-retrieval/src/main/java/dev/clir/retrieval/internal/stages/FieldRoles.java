package dev.clir.retrieval.internal.stages;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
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
import java.util.List;

/**
 * Gives a name the role of author or place if that field of the records contains it, as written or
 * translated. This is the field probing of the UNED system.
 */
public record FieldRoles(Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "fields";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();

    List<Feature> probes = new ArrayList<>();
    for (Concept concept : query.concepts()) {
      for (Alternative alternative : concept.alternatives()) {
        List<String> terms = snapshot.terms().get(alternative.text()).feature().terms();
        if (!terms.isEmpty() && isProbed(alternative)) {
          probes.add(Feature.inField(Field.AUTHOR, terms));
          probes.add(Feature.inField(Field.LOCATION, terms));
        }
      }
    }
    snapshot.prefetch(probes);
    return query.withConcepts(query.concepts().stream().map(c -> assignRole(c, snapshot)).toList());
  }

  private Concept assignRole(Concept concept, Snapshot snapshot) {
    if (concept.role() != Concept.Role.TEXT) {
      return concept;
    }
    double author = evidence(concept, Field.AUTHOR, snapshot);
    double place = evidence(concept, Field.LOCATION, snapshot);
    if (Math.max(author, place) < 1) {
      return concept;
    }
    return concept.withRole(author > place ? Concept.Role.AUTHOR : Concept.Role.LOCATION);
  }

  /** Returns 1 or more if the concept belongs in the field. */
  private double evidence(Concept concept, Field field, Snapshot snapshot) {
    double evidence = 0;
    double total = 0;
    for (Alternative alternative : concept.alternatives()) {
      TermStatistics.Entry entry = snapshot.terms().get(alternative.text());
      total += alternative.weight();
      if (entry.length() > 0 && isProbed(alternative)) {
        double inField =
            (double) snapshot.documents(Feature.inField(field, entry.feature().terms()));
        double share = inField == 0 ? 0 : inField / Math.max(inField, (double) entry.documents());
        Parameter needed =
            Alternatives.isName(alternative)
                ? Parameter.NAME_FIELD_SHARE
                : Parameter.WORD_FIELD_SHARE;
        evidence += alternative.weight() * share / params.get(needed);
      }
    }
    return evidence == 0 ? 0 : evidence / total;
  }

  private static boolean isProbed(Alternative alternative) {
    return Alternatives.isName(alternative) || alternative.origin() == Origin.QUERY;
  }
}
