package dev.clir.retrieval.internal.meaning;

import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.headings.Usage;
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
  /** Each costs a run of the encoder. */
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
    QuerySpan whole = QuerySpan.of(query, params).orElse(null);
    if (whole == null
        || !Usage.isRecorded(snapshot)
        || whole.isLiteral(snapshot)
        || whole.hasUserTranslation()) {
      return query;
    }
    WeightedQuery rewritten = query;
    for (Range range : ranges(whole, MeaningRequest.isKeywords(query, snapshot, params))) {
      QuerySpan span = QuerySpan.of(rewritten, range.start, range.end, params);
      HeadingChoice choice = new HeadingChoice(span, Meaning.of(encoder, snapshot), snapshot, params);
      rewritten = choice.apply(chooser.apply(choice));
    }
    return rewritten;
  }

  private static Set<Range> ranges(QuerySpan whole, boolean keywords) {
    Set<Range> ranges = new LinkedHashSet<>();
    if (whole.unknown().size() <= MAX_UNKNOWN_WORDS) {
      whole.unknown().forEach(word -> ranges.add(new Range(word.start(), word.end())));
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
        && whole.share(word -> word.role() == Concept.Role.AUTHOR) < 1
        && (keywords || whole.all().size() <= Tune.get("TITLE_WORDS", 8))) {
      ranges.add(new Range(whole.start(), whole.end()));
    }
    return ranges;
  }
}
