package dev.clir.retrieval;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.rank.Associations;
import dev.clir.retrieval.internal.rank.Feedback;
import dev.clir.retrieval.internal.rank.Planner;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The second half of a search: from a translated query to hits. */
record Ranking(Ranker ranker, Association association, boolean feedback) {
  SearchResult search(WeightedQuery query, Filter filter, int skip, int top, Snapshot snapshot) {
    List<WeightedQuery> variants = variants(query, filter, snapshot);
    boolean merging = variants.size() > 1;
    int first = merging ? 0 : skip;
    int count = merging ? (int) Math.min(Integer.MAX_VALUE, (long) skip + top) : top;
    List<Hit> hits = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (WeightedQuery variant : variants) {
      List<Clause> clauses =
          Planner.plan(variant, ranker, association == Association.AUTO, snapshot);
      if (!clauses.isEmpty() || browses(query, filter)) {
        Explainer explainer = new Explainer(variant, clauses, snapshot.options());
        Snapshot.Page page = snapshot.search(clauses, filter, first, count);
        page.records().forEach(r -> hits.add(new Hit(r.caption(), r.score(), explainer)));
        warnings.addAll(page.warnings());
      }
    }
    return new SearchResult(
        variants.get(variants.size() - 1),
        merging ? merge(hits, Hit::id, Hit::score, skip, top) : hits,
        warnings);
  }

  List<Ranked> rank(WeightedQuery query, Filter filter, int top, Snapshot snapshot) {
    List<WeightedQuery> variants = variants(query, filter, snapshot);
    List<Ranked> ranked = new ArrayList<>();
    for (WeightedQuery variant : variants) {
      List<Clause> clauses =
          Planner.plan(variant, ranker, association == Association.AUTO, snapshot);
      if (!clauses.isEmpty() || browses(query, filter)) {
        ranked.addAll(snapshot.rank(clauses, filter, top));
      }
    }
    return variants.size() > 1
        ? merge(ranked, Ranked::id, Ranked::score, 0, top)
        : List.copyOf(ranked);
  }

  private static boolean browses(WeightedQuery query, Filter filter) {
    return query.concepts().isEmpty() && query.text().isBlank() && !filter.equals(Filter.none());
  }

  /** Returns the queries whose rankings are merged: two for dc, else one. */
  private List<WeightedQuery> variants(WeightedQuery query, Filter filter, Snapshot snapshot) {
    WeightedQuery base = feedback ? Feedback.expand(query, ranker, filter, snapshot) : query;
    return switch (association) {
      case AUTO, DIAG -> List.of(base);
      case DC -> List.of(base, Associations.expand(base, Association.COOC, snapshot));
      default -> List.of(Associations.expand(base, association, snapshot));
    };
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
