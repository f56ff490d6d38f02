package dev.clir.retrieval.internal.meaning;

import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads keywords as the tags, titles and places that are close to them in meaning, as far as a
 * {@link HeadingChoice} finds that likelier than the dictionaries' reading. It tries each word that
 * no dictionary has, then each run of words between names and dates, and then the whole query.
 */
public record CloseHeadings(TextEncoder encoder, Weights weights, Parameters params)
    implements QueryStage {
  /** Each costs a run of the encoder. A sentence's are left to {@link Closeness}. */
  private static final int MAX_UNKNOWN_WORDS = 3;

  private record Range(int start, int end) {}

  @Override
  public String name() {
    return "close-headings";
  }

  @Override
  public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
    try {
      return rewrite(query, context.snapshot(), choice -> choice.probabilities(weights));
    } catch (Meaning.Unavailable e) {
      return query; // The search meets the same failure, and reports it.
    }
  }

  /** Rewrites a query by the probabilities that a function gives the options of each choice. */
  WeightedQuery rewrite(
      WeightedQuery query, Snapshot snapshot, Function<HeadingChoice, double[]> chooser) {
    QuerySpan whole = QuerySpan.trimmed(query).orElse(null);
    if (whole == null
        || !Usage.isRecorded(snapshot)
        || (QuerySize.endsAsSentence(query.text()) && !QuerySize.isShort(query.text(), params))
        || whole.isLiteral(snapshot)
        || whole.hasUserTranslation()) {
      return query;
    }
    WeightedQuery rewritten = query;
    for (Range range : ranges(whole, snapshot)) {
      QuerySpan span = QuerySpan.of(rewritten, range.start, range.end);
      HeadingChoice choice =
          new HeadingChoice(
              span,
              range.end - range.start < whole.end() - whole.start(),
              Meaning.of(encoder, snapshot),
              snapshot,
              params);
      rewritten = choice.apply(chooser.apply(choice));
    }
    return rewritten;
  }

  private Set<Range> ranges(QuerySpan whole, Snapshot snapshot) {
    if (whole.share(word -> word.role() == Concept.Role.AUTHOR) == 1
        && whole.words().stream()
            .allMatch(word -> !QuerySpan.isGuessed(word) || isProlific(word, snapshot))) {
      return Set.of();
    }
    boolean keywords = MeaningRequest.isKeywords(whole.query(), snapshot, params);
    Set<Range> ranges = new LinkedHashSet<>();
    List<Concept> unknown =
        whole.all().stream()
            .filter(w -> w.alternatives().isEmpty() || (keywords && QuerySpan.isGuessed(w)))
            .toList();
    if (unknown.size() <= MAX_UNKNOWN_WORDS && QuerySize.isNearlyShort(whole.typed(), params)) {
      unknown.forEach(word -> ranges.add(new Range(word.start(), word.end())));
    }
    if (Descriptions.areUsualIn(snapshot)) {
      return ranges; // Known words are compared with whole records instead.
    }
    if (keywords) {
      List<Range> runs = new ArrayList<>();
      boolean open = false;
      for (Concept word : whole.all()) {
        if (!QuerySpan.isName(word)) {
          runs.add(new Range(open ? runs.remove(runs.size() - 1).start : word.start(), word.end()));
        }
        open = !QuerySpan.isName(word);
      }
      ranges.addAll(runs);
    }
    if (whole.words().stream().noneMatch(word -> word.role() == Concept.Role.DATE)
        && whole.words().stream()
            .noneMatch(word -> QuerySpan.isName(word) && isProlific(word, snapshot))
        && (keywords || whole.all().size() <= params.get(Limit.CLOSE_TITLE_WORDS))) {
      ranges.add(new Range(whole.start(), whole.end()));
    }
    return ranges;
  }

  /** Beside an author of many works, the other words describe one, and make no title with it. */
  private boolean isProlific(Concept word, Snapshot snapshot) {
    return word.role() == Concept.Role.AUTHOR
        && Usage.of(word.alternatives().get(0).text(), true, snapshot, params).authors()
            >= params.get(Limit.PROLIFIC_AUTHOR_RECORDS);
  }
}
