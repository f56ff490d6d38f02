package dev.clir.retrieval.internal.translate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.text.Spans;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Joins the concepts of a span into the phrases that the collection has for all of it. */
final class JoinedConcepts {
  private JoinedConcepts() {}

  /** Returns the heaviest concepts within a range that do not overlap, in the query's order. */
  static List<Concept> words(List<Concept> concepts, QuerySyntax.Range range, Parameters params) {
    return Spans.heaviest(
        concepts, range.start(), range.end(), params.get(Parameter.MIN_SUBJECT_WEIGHT));
  }

  /**
   * Returns the phrases that the likely translations of some words make, in their order or the
   * reverse. A light word, such as a preposition, may be left out.
   */
  static List<Alternative> phrases(List<Concept> words, TermStatistics terms, Parameters params) {
    List<List<String>> wordings = List.of(List.of());
    for (Concept word : words) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> wording : wordings) {
        for (Alternative alternative : likely(word, params)) {
          longer.add(
              ImmutableList.<String>builder().addAll(wording).add(alternative.text()).build());
        }
        if (word.weight() < 2 * params.get(Parameter.MIN_SUBJECT_WEIGHT) && words.size() > 1) {
          longer.add(wording);
        }
      }
      wordings = longer.subList(0, Math.min(longer.size(), params.get(Limit.WORDINGS)));
    }
    Set<String> texts = new LinkedHashSet<>();
    for (List<String> wording : wordings) {
      texts.add(String.join(" ", wording));
      texts.add(String.join(" ", Lists.reverse(wording)));
    }
    terms.prefetch(texts);
    return texts.stream()
        .filter(text -> terms.frequency(text) > 0)
        .map(text -> Alternative.of(text, 1, Origin.PHRASE))
        .toList();
  }

  /** Returns the translations that are sure enough to demand or to rule out. */
  static List<Alternative> likely(Concept concept, Parameters params) {
    double best = concept.alternatives().stream().mapToDouble(Alternative::weight).max().orElse(0);
    return concept.alternatives().stream()
        .filter(a -> a.weight() >= params.get(Parameter.MIN_SURE_SHARE) * best)
        .toList();
  }
}
