package dev.clir.retrieval.internal.stages;

import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.Comparator;

/**
 * In a catalogue, lowers the weight of the keywords beside a name, so that they order the name's
 * records and no longer outrank them. Such a word often frames the request in a way that no list
 * foresaw (…的傑作, …のアート), and if it asks for something that is not there, the name is still the
 * better answer.
 */
public record NameFocus(Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "name-focus";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    if (!Usage.isRecorded(context.snapshot()) || !QuerySize.isShort(context.text(), params)) {
      return query;
    }
    TermStatistics terms = context.snapshot().terms();
    return query.concepts().stream()
        .filter(c -> c.weight() >= params.get(Parameter.MIN_FOCUS_WEIGHT) && isFocus(c, terms))
        .max(Comparator.comparingDouble(Concept::weight))
        .map(name -> query.concepts().stream().map(other -> beside(name, other, terms)).toList())
        .map(query::withConcepts)
        .orElse(query);
  }

  /** A well-known place has room for any subject, and a word as typed may be anything. */
  private boolean isFocus(Concept concept, TermStatistics terms) {
    if (concept.alternatives().isEmpty() || terms.coverage(concept.alternatives()) == 0) {
      return false;
    }
    Origin origin = concept.alternatives().get(0).origin();
    return concept.role() == Concept.Role.AUTHOR
        || (isName(concept, terms)
            && (origin == Origin.TRANSLITERATION
                || (concept.role() == Concept.Role.TEXT && origin != Origin.QUERY)));
  }

  /** Some dictionaries write names in lower case. */
  private boolean isName(Concept concept, TermStatistics terms) {
    String best = concept.alternatives().get(0).text();
    return Alternatives.isName(concept)
        || (terms.capitalized(best) == 1 && !EnglishCasing.isCommonWord(best));
  }

  private Concept beside(Concept name, Concept other, TermStatistics terms) {
    boolean apart = other.end() <= name.start() || other.start() >= name.end();
    return apart
            && other.role() == Concept.Role.TEXT
            && !other.alternatives().isEmpty()
            && !isFocus(other, terms)
        ? other.withWeight(params.get(Parameter.BESIDE_NAME_WEIGHT) * other.weight())
        : other;
  }
}
