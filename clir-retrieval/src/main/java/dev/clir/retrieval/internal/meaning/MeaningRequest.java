package dev.clir.retrieval.internal.meaning;

import com.google.common.collect.ImmutableList;
import dev.clir.ner.support.EnglishCasing;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.List;
import java.util.Optional;

/**
 * Adds the concept that asks for a query to be searched by meaning, with a weight for how far the
 * encoder is to be trusted. It is not trusted at all with an id, a quotation, a title as typed, or
 * names and dates alone, and little with a lone keyword or with keywords for titles and tags, which
 * {@link CloseHeadings} has served already.
 */
public record MeaningRequest(Parameters params) implements QueryStage {
  @Override
  public String name() {
    return "meaning";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();
    QuerySpan span = QuerySpan.trimmed(query).orElse(null);
    if (span == null || span.isLiteral(snapshot)) {
      return query;
    }
    boolean keywords = isKeywords(query, snapshot, params);
    double described = span.share(word -> !QuerySpan.isName(word));
    if ((keywords && described < 1) || span.share(word -> isProper(word, snapshot.terms())) == 1) {
      return query;
    }
    double trust = Usage.isRecorded(snapshot) ? described * described : 1;
    if (keywords && !isForDescriptions(span, snapshot)) {
      trust = params.get(Parameter.KEYWORD_TRUST);
    }
    int end = query.text().length();
    Concept request =
        Concept.of(span.forEncoder(keywords), end, end, List.of())
            .withRole(Concept.Role.MEANING)
            .withWeight(trust);
    return query.withConcepts(
        ImmutableList.<Concept>builder().addAll(query.concepts()).add(request).build());
  }

  /** Returns whether some words are better compared with whole records than with headings. */
  static boolean isForDescriptions(QuerySpan span, Snapshot snapshot) {
    return span.all().size() > 1 && Descriptions.areUsualIn(snapshot);
  }

  /** Where records have no author or place, only its spelling marks a name or a code. */
  private boolean isProper(Concept word, TermStatistics terms) {
    if (QuerySpan.isName(word) || word.alternatives().isEmpty()) {
      return QuerySpan.isName(word);
    }
    String english = word.alternatives().get(0).text();
    return !QuerySpan.isGuessed(word)
        && terms.frequency(english) > 0
        && !EnglishCasing.isCommonWord(english)
        && (terms.capitalized(english) >= params.get(Parameter.MIN_NAME_CAPITALS)
            || english.chars().anyMatch(Character::isDigit));
  }

  /** Returns whether a query is a few keywords, and the collection has headings to match them. */
  static boolean isKeywords(WeightedQuery query, Snapshot snapshot, Parameters params) {
    return Usage.isRecorded(snapshot) && QuerySize.isShort(query.text(), params);
  }

  /** Returns the concept that this stage added. Where methods are pooled, the first one counts. */
  static Optional<Concept> in(WeightedQuery query) {
    return query.concepts().stream().filter(c -> c.role() == Concept.Role.MEANING).findFirst();
  }
}
