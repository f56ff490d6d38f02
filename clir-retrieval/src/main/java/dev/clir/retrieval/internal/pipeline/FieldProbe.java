package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * The UNED system's probing: a name, as written or translated, that the author or location field
 * holds is taken for an author or a place.
 */
final class FieldProbe {
  /** The share of a concept's occurrences that must be in the field. */
  static final double NAME_SHARE = 0.1;

  /**
   * The same for a word that nothing marks as a name: "green" is a colour before it is an artist.
   */
  static final double WORD_SHARE = 0.7;

  private FieldProbe() {}

  static List<Concept> assignRoles(List<Concept> concepts, Analysis analysis) {
    List<Feature> probes = new ArrayList<>();
    for (Concept concept : concepts) {
      for (Alternative alternative : concept.alternatives()) {
        List<String> terms = analysis.vocabulary().get(alternative.text()).feature().terms();
        if (!terms.isEmpty() && isProbed(alternative)) {
          probes.add(Feature.inField(Field.AUTHOR, terms));
          probes.add(Feature.inField(Field.LOCATION, terms));
        }
      }
    }
    analysis.snapshot().prefetch(probes);
    return concepts.stream().map(concept -> assignRole(concept, analysis)).toList();
  }

  private static Concept assignRole(Concept concept, Analysis analysis) {
    if (concept.role() != Concept.Role.TEXT) {
      return concept;
    }
    double author = evidence(concept, Field.AUTHOR, analysis.snapshot(), analysis.vocabulary());
    double place = evidence(concept, Field.LOCATION, analysis.snapshot(), analysis.vocabulary());
    if (Math.max(author, place) < 1) {
      return concept;
    }
    return concept.withRole(author > place ? Concept.Role.AUTHOR : Concept.Role.LOCATION);
  }

  /** Returns 1 or more if the concept belongs in the field. */
  private static double evidence(
      Concept concept, Field field, Snapshot snapshot, Vocabulary vocabulary) {
    double evidence = 0;
    double total = 0;
    for (Alternative alternative : concept.alternatives()) {
      Vocabulary.Entry entry = vocabulary.get(alternative.text());
      total += alternative.weight();
      if (entry.length() > 0 && isProbed(alternative)) {
        double inField =
            (double) snapshot.documents(Feature.inField(field, entry.feature().terms()));
        double share = inField == 0 ? 0 : inField / Math.max(inField, (double) entry.documents());
        evidence += alternative.weight() * share / (isName(alternative) ? NAME_SHARE : WORD_SHARE);
      }
    }
    return evidence == 0 ? 0 : evidence / total;
  }

  private static boolean isProbed(Alternative alternative) {
    return isName(alternative) || alternative.origin() == Origin.QUERY;
  }

  private static boolean isName(Alternative alternative) {
    return Character.isUpperCase(alternative.text().codePointAt(0));
  }
}
