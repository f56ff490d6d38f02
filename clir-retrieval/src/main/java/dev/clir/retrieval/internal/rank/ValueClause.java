package dev.clir.retrieval.internal.rank;

import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Heading;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the records that have a whole value, such as a tag or a sentence, by the value's words. A
 * heading is one term, and anything else is a phrase.
 */
public final class ValueClause {
  /** A search asks twice about each value, and a sentence takes long to analyse. */
  private static final class Known {
    final BoundedCache<String, List<Feature.Phrase>> features =
        BoundedCache.ofHeap(128, (text, found) -> 8 * BoundedCache.bytes(text));
  }

  private ValueClause() {}

  /** Returns the clause of a {@link Concept.Role#MEANING} concept, if any record matches it. */
  public static Optional<Clause> of(int index, Concept concept, Snapshot snapshot) {
    List<List<Feature.Phrase>> features =
        features(concept.alternatives().stream().map(Alternative::text).toList(), snapshot);
    Map<Feature, Member> members = new LinkedHashMap<>();
    for (int i = 0; i < features.size(); i++) {
      for (Feature feature : features.get(i)) {
        members.putIfAbsent(
            feature, new Member(feature, concept.alternatives().get(i).weight(), i));
      }
    }
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Clause(index, List.copyOf(members.values()), new Scoring.Flat(concept.weight())));
  }

  /** Returns, for each value, the features by which records have it. */
  public static List<List<Feature.Phrase>> features(List<String> values, Snapshot snapshot) {
    BoundedCache<String, List<Feature.Phrase>> known =
        snapshot.derived(Known.class, unused -> new Known()).features;
    List<String> missing =
        values.stream().filter(value -> known.getIfPresent(value) == null).toList();
    List<List<Feature.Phrase>> found = lookUp(missing, snapshot);
    for (int i = 0; i < missing.size(); i++) {
      known.put(missing.get(i), found.get(i));
    }
    return values.stream()
        .map(value -> known.get(value, v -> lookUp(List.of(v), snapshot).get(0)))
        .toList();
  }

  private static List<List<Feature.Phrase>> lookUp(List<String> values, Snapshot snapshot) {
    List<List<String>> stems = values.stream().map(snapshot.analyzer().english()::terms).toList();
    List<List<Feature.Phrase>> features = new ArrayList<>();
    stems.forEach(terms -> features.add(headings(terms, snapshot)));
    keepPresent(features, snapshot);
    for (int i = 0; i < features.size(); i++) {
      if (features.get(i).isEmpty() && !stems.get(i).isEmpty()) {
        features.set(i, List.of(new Feature.Phrase(Field.TEXT, stems.get(i))));
      }
    }
    keepPresent(features, snapshot);
    return features;
  }

  private static List<Feature.Phrase> headings(List<String> stems, Snapshot snapshot) {
    String term = Heading.term(stems);
    return Stream.of(Field.WHOLE_TITLE, Field.SUBJECT, Field.PLACE)
        .filter(snapshot::has)
        .map(field -> Feature.Phrase.term(field, term))
        .toList();
  }

  private static void keepPresent(List<List<Feature.Phrase>> features, Snapshot snapshot) {
    snapshot.prefetch(features.stream().flatMap(List::stream).toList());
    features.replaceAll(some -> some.stream().filter(f -> snapshot.documents(f) > 0).toList());
  }
}
