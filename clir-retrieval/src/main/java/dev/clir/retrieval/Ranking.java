package dev.clir.retrieval;

import com.google.common.primitives.Ints;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.rank.Planner;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks records by a query's words: plans its clauses, and has the back end run them.
 *
 * @param secondQuery if not null, makes a second query, and each record gets its higher score
 */
record Ranking(Planner.Options options, @Nullable QueryStage secondQuery) {
  /** Returns the query, and the second if there is one, each with its clauses. */
  List<Plan> plan(WeightedQuery query, QueryContext context) {
    Snapshot snapshot = context.snapshot();
    return (secondQuery == null
            ? Stream.of(query)
            : Stream.of(query, secondQuery.rewrite(query, context)))
        .map(each -> new Plan(each, Planner.plan(each, options, snapshot), snapshot.analyzer()))
        .toList();
  }

  static SearchResult search(List<Plan> plans, QueryContext context, int skip, int top) {
    boolean merging = plans.size() > 1;
    int first = merging ? 0 : skip;
    int count = merging ? Ints.saturatedCast((long) skip + top) : top;
    List<Hit> hits = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Plan plan : plans) {
      if (mayFind(plan, context)) {
        Snapshot.Page page =
            context.snapshot().search(plan.clauses(), context.filter(), first, count);
        page.records().forEach(r -> hits.add(new Hit(Candidate.of(r.caption(), r.score()), plan)));
        warnings.addAll(page.warnings());
      }
    }
    return new SearchResult(
        plans.get(plans.size() - 1).query(),
        merging ? merge(hits, Hit::id, Hit::score, skip, top) : hits,
        warnings);
  }

  /** As {@link #search}, without loading the records. */
  static List<Ranked> rank(List<Plan> plans, QueryContext context, int top) {
    List<Ranked> ranked = new ArrayList<>();
    for (Plan plan : plans) {
      if (mayFind(plan, context)) {
        ranked.addAll(context.snapshot().rank(plan.clauses(), context.filter(), top));
      }
    }
    return plans.size() > 1
        ? merge(ranked, Ranked::id, Ranked::score, 0, top)
        : List.copyOf(ranked);
  }

  /**
   * A query without clauses finds nothing, unless it is blank and so lists what passes a filter.
   */
  private static boolean mayFind(Plan plan, QueryContext context) {
    WeightedQuery query = plan.query();
    return !plan.clauses().isEmpty()
        || (query.concepts().isEmpty() && query.text().isBlank() && !context.filter().isEmpty());
  }

  private static <T> List<T> merge(
      List<T> all, Function<T, String> id, ToDoubleFunction<T> score, int skip, int top) {
    Set<String> seen = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparingDouble(score).reversed())
        .filter(hit -> seen.add(id.apply(hit)))
        .skip(skip)
        .limit(top)
        .toList();
  }
}
