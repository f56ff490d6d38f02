package dev.clir.retrieval.internal.meaning;

import com.google.common.collect.Lists;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.rank.ValueClause;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the closest values among those of the records that pass a search's filter. Vectors know
 * nothing of records, so under a narrow filter each passing record's values are compared, and under
 * a wider one ever more neighbours are tried.
 */
final class PassingValues {
  /** So many records are quicker to read than to find among the neighbours. */
  private static final int NARROW = 500;

  private static final int MAX_NEIGHBOURS = 6400;

  /** How many values are searched for at once, which stays within a cluster's limit on clauses. */
  private static final int BATCH = 200;

  private final Meaning meaning;
  private final Probe probe;
  private final float[] vector;
  private final Predicate<Encoded> isClose;
  private final QueryContext context;
  private final Snapshot snapshot;

  PassingValues(Meaning meaning, Probe probe, Predicate<Encoded> isClose, QueryContext context) {
    this.meaning = meaning;
    this.probe = probe;
    vector = probe.vector();
    this.isClose = isClose;
    this.context = context;
    snapshot = context.snapshot();
  }

  /** Returns the closest of the values that are close enough, the closest first. */
  List<Encoded> closest() {
    int count = Meaning.NEIGHBOURS;
    if (context.filter().isEmpty()) {
      return present(closestFirst(meaning.nearest(probe.clearer())));
    }
    List<Ranked> passing = snapshot.rank(List.of(), context.filter(), NARROW + 1);
    List<Encoded> found =
        passing.size() <= NARROW ? among(Lists.transform(passing, Ranked::id)) : deepening(count);
    return found.subList(0, Math.min(count, found.size()));
  }

  private List<Encoded> nearest(int count) {
    return meaning.nearest(vector, count).stream().filter(isClose).toList();
  }

  /** A value outlives its records until the next embedding, and an alias may hide them. */
  private List<Encoded> present(List<Encoded> values) {
    List<List<Feature.Phrase>> features =
        ValueClause.features(Lists.transform(values, value -> value.text), snapshot);
    List<Encoded> present = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (!features.get(i).isEmpty()) {
        present.add(values.get(i));
      }
    }
    return present;
  }

  private List<Encoded> among(List<String> ids) {
    return closestFirst(meaning.find(valuesOf(snapshot.find(ids))).values());
  }

  private List<Encoded> closestFirst(Collection<Encoded> values) {
    return values.stream()
        .filter(isClose)
        .map(value -> new Scored(value, Vectors.dot(vector, value.vector)))
        .sorted(Scored.BEST_FIRST)
        .map(Scored::value)
        .toList();
  }

  private List<Encoded> deepening(int count) {
    List<Encoded> found = new ArrayList<>();
    Set<String> tried = new HashSet<>();
    for (int depth = 2 * count; ; depth = Math.min(MAX_NEIGHBOURS, 6 * depth)) {
      List<Encoded> near = nearest(depth);
      for (List<Encoded> batch :
          Lists.partition(near.stream().filter(value -> tried.add(value.text)).toList(), BATCH)) {
        if (found.size() < count) {
          found.addAll(passing(batch));
        }
      }
      if (found.size() >= count || near.size() < depth / 2 || depth == MAX_NEIGHBOURS) {
        return found;
      }
    }
  }

  /** Keeps the values of the passing records that have the closest ones of a batch. */
  private List<Encoded> passing(List<Encoded> batch) {
    // The weights fall with the rank, and add up to less than the clause's limit of 1.
    List<Alternative> alternatives = new ArrayList<>();
    batch.forEach(
        value ->
            alternatives.add(
                Alternative.of(value.text, 0.1 / (1 + alternatives.size()), Origin.MEANING)));
    Set<String> had =
        ValueClause.of(0, Concept.of("", 0, 0, alternatives), snapshot)
            .map(clause -> snapshot.search(List.of(clause), context.filter(), 0, BATCH).records())
            .map(records -> valuesOf(Lists.transform(records, Snapshot.Scored::caption)))
            .orElse(Set.of());
    return batch.stream().filter(value -> had.contains(value.text)).toList();
  }

  private Set<String> valuesOf(List<Caption> records) {
    Set<String> texts = new HashSet<>();
    for (Caption record : records) {
      texts.addAll(Values.of(record, snapshot.analyzer()));
    }
    return texts;
  }
}
