package dev.clir.retrieval;

import com.google.common.primitives.Ints;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The first pass of one search, which ranks records by the query's words.
 *
 * @param queries the query, or several of which each record gets its highest score
 */
record Ranking(List<CompiledQuery> queries, QueryContext context) {
  /** Returns the query that a result shows: the last, which has the most alternatives. */
  WeightedQuery query() {
    return queries.get(queries.size() - 1).query();
  }

  SearchResult search(int skip, int top) {
    boolean merging = queries.size() > 1;
    int first = merging ? 0 : skip;
    int count = merging ? Ints.saturatedCast((long) skip + top) : top;
    List<Hit> hits = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (CompiledQuery query : queries) {
      if (mayFind(query)) {
        Snapshot.Page page =
            context.snapshot().search(query.clauses(), context.filter(), first, count);
        page.records().forEach(r -> hits.add(new Hit(Candidate.of(r.caption(), r.score()), query)));
        warnings.addAll(page.warnings());
      }
    }
    return new SearchResult(
        query(), merging ? merge(hits, Hit::id, Hit::score, skip, top) : hits, warnings);
  }

  /** As {@link #search}, without loading the records. */
  List<Ranked> rank(int top) {
    List<Ranked> ranked = new ArrayList<>();
    for (CompiledQuery query : queries) {
      if (mayFind(query)) {
        ranked.addAll(context.snapshot().rank(query.clauses(), context.filter(), top));
      }
    }
    return queries.size() > 1
        ? merge(ranked, Ranked::id, Ranked::score, 0, top)
        : List.copyOf(ranked);
  }

  /** Returns a record with its score, which may be 0, unless it fails the filter. */
  Optional<Hit> score(Caption caption) {
    RecordMatcher record = new RecordMatcher(context.snapshot().analyzer().analyze(caption));
    if (!record.hasAll(context.filter())) {
      return Optional.empty();
    }
    return queries.stream()
        .map(query -> new Hit(Candidate.of(caption, record.score(query.clauses())), query))
        .max(Comparator.comparingDouble(Hit::score));
  }

  /**
   * A query without clauses finds nothing, unless it is blank and so lists what passes a filter.
   */
  private boolean mayFind(CompiledQuery compiled) {
    WeightedQuery query = compiled.query();
    return !compiled.clauses().isEmpty()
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
