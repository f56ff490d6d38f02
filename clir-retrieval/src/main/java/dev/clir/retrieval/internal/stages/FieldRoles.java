package dev.clir.retrieval.internal.stages;

import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Role;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a name the role of author or place if the records mostly have it in that field, as written
 * or translated. This extends the field probing of the UNED system.
 *
 * <p>A word of a longer heading has no role of its own: Adam is no artist in "Adam and Eve".
 */
public record FieldRoles(Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "fields";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();
    if (!snapshot.has(Field.AUTHOR) && !snapshot.has(Field.LOCATION)) {
      return query;
    }
    Usage.prefetch(
        query.concepts().stream()
            .flatMap(concept -> concept.alternatives().stream())
            .filter(Alternatives::mayBeName)
            .map(Alternative::text)
            .toList(),
        snapshot);
    List<Concept> alone = query.concepts().stream().map(c -> withRole(c, snapshot)).toList();
    return query.withConcepts(
        alone.stream().map(concept -> inContext(concept, alone, snapshot)).toList());
  }

  /**
   * The alternatives vote with their weights. Where those are no probabilities, any name decides.
   */
  private Concept withRole(Concept concept, Snapshot snapshot) {
    if (concept.role() != Role.TEXT) {
      return concept;
    }
    Map<Role, Double> votes = new EnumMap<>(Role.class);
    for (Alternative alternative : concept.alternatives()) {
      Role role =
          Alternatives.mayBeName(alternative)
              ? Usage.of(alternative.text(), true, snapshot, params).role(params)
              : Role.TEXT;
      if (role != Role.TEXT || concept.grouping() == Concept.Grouping.WEIGHTED) {
        votes.merge(role, alternative.weight(), Double::sum);
      }
    }
    return votes.isEmpty()
        ? concept
        : concept.withRole(
            Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey());
  }

  private Concept inContext(Concept concept, List<Concept> all, Snapshot snapshot) {
    if (concept.role() == Role.AUTHOR || concept.role() == Role.LOCATION) {
      for (Concept whole : all) {
        if (whole.role() != concept.role()
            && whole.role() != Role.DATE
            && whole.start() <= concept.start()
            && whole.end() >= concept.end()
            && whole.end() - whole.start() > concept.end() - concept.start()
            && 2 * whole.weight() > concept.weight()
            && (concept.role() == Role.AUTHOR || !isOnlyTitle(whole, snapshot))) {
          return concept.withRole(Role.TEXT);
        }
      }
    }
    return concept;
  }

  /** A place in a title is still the place. */
  private boolean isOnlyTitle(Concept concept, Snapshot snapshot) {
    return concept.role() == Role.TEXT
        && concept.alternatives().stream()
            .allMatch(a -> Usage.of(a.text(), false, snapshot, params).subjects() == 0);
  }
}
