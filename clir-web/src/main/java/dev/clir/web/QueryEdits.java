package dev.clir.web;

import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's corrections to a translation, each written {@code word:english}. A correction that
 * matches no word of the query is ignored, so a saved URL still works after a dictionary changes.
 *
 * @param off translations to leave out; {@code word:} leaves out the whole word
 * @param added translations to put in, also for a word that had none
 */
record QueryEdits(List<String> off, List<String> added) {
  WeightedQuery apply(WeightedQuery query) {
    if (off.isEmpty() && added.isEmpty()) {
      return query;
    }
    List<Concept> concepts = new ArrayList<>();
    for (Concept concept : query.concepts()) {
      List<Alternative> alternatives = edit(concept);
      boolean emptied = alternatives.isEmpty() && !concept.alternatives().isEmpty();
      if (!emptied && !off.contains(concept.text() + ":")) {
        concepts.add(concept.withAlternatives(alternatives));
      }
    }
    List<String> untranslated = new ArrayList<>();
    for (String word : query.untranslated()) {
      int start = query.text().indexOf(word);
      Concept bare =
          Concept.of(word, Math.max(0, start), start < 0 ? 0 : start + word.length(), List.of());
      List<Alternative> alternatives = edit(bare);
      if (alternatives.isEmpty()) {
        untranslated.add(word);
      } else {
        concepts.add(bare.withAlternatives(alternatives));
      }
    }
    if (!off.isEmpty() && untranslated.isEmpty()) {
      // The query's meaning would bring back what has been switched off.
      concepts.removeIf(concept -> concept.role() == Concept.Role.MEANING);
    }
    return query.withConcepts(concepts).withUntranslated(untranslated);
  }

  private List<Alternative> edit(Concept concept) {
    String prefix = concept.text() + ":";
    List<Alternative> kept = new ArrayList<>(concept.alternatives());
    kept.removeIf(alternative -> off.contains(prefix + alternative.text()));
    // An added translation gets the highest existing weight.
    double best = kept.stream().mapToDouble(Alternative::weight).max().orElse(1);
    for (String edit : added) {
      String english = edit.startsWith(prefix) ? edit.substring(prefix.length()).strip() : "";
      if (!english.isEmpty()) {
        kept.removeIf(alternative -> alternative.text().equalsIgnoreCase(english));
        kept.add(Alternative.of(english, best, Origin.USER));
      }
    }
    if (concept.grouping() == Concept.Grouping.WEIGHTED && !kept.equals(concept.alternatives())) {
      // Renormalise, so that the remaining translations share the probability mass.
      double scale = Math.max(1, total(concept.alternatives())) / total(kept);
      kept.replaceAll(alternative -> alternative.withWeight(scale * alternative.weight()));
    }
    return kept;
  }

  private static double total(List<Alternative> alternatives) {
    return alternatives.stream().mapToDouble(Alternative::weight).sum();
  }
}
