package dev.clir.retrieval;

import com.google.common.primitives.Ints;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ranks a query and passes its best hits through a cascade of rescorers. */
record Rescoring(List<Rescorer> rescorers, List<Plan> plans, QueryContext context) {
  SearchResult search(int skip, int top) {
    WeightedQuery query = plans.get(plans.size() - 1).query();
    List<List<Caption>> extras =
        rescorers.stream().map(r -> r.extraCandidates(query, context)).toList();
    // Enough hits are ranked to fill the page even if the rescorers drop all that they see.
    long depth = (long) skip + top;
    for (int i = 0; i < rescorers.size(); i++) {
      depth += (long) depth(rescorers.get(i)) + extras.get(i).size();
    }
    SearchResult ranked = Ranking.search(plans, context, 0, Ints.saturatedCast(depth));
    List<Hit> hits = ranked.hits();
    for (int i = 0; i < rescorers.size(); i++) {
      hits = rescore(rescorers.get(i), hits, extras.get(i), query);
    }
    return new SearchResult(query, hits.stream().skip(skip).limit(top).toList(), ranked.warnings());
  }

  private List<Hit> rescore(
      Rescorer rescorer, List<Hit> hits, List<Caption> extras, WeightedQuery query) {
    Map<String, Hit> rest = new LinkedHashMap<>();
    Map<String, Hit> window = new LinkedHashMap<>();
    int depth = depth(rescorer);
    hits.forEach(hit -> (window.size() < depth ? window : rest).put(hit.id(), hit));
    for (Caption extra : extras) {
      // One that is already a hit keeps what earlier rescorers gave it.
      window.computeIfAbsent(
          extra.id(), id -> rest.containsKey(id) ? rest.remove(id) : score(extra));
    }
    List<Candidate> candidates = window.values().stream().map(Hit::candidate).toList();
    List<Hit> rescored = new ArrayList<>();
    for (Candidate candidate : rescorer.rescore(candidates, query, context)) {
      Hit hit = window.remove(candidate.caption().id());
      if (hit == null) {
        throw new IllegalStateException(
            "the rescorer '"
                + rescorer.name()
                + "' returned '"
                + candidate.caption().id()
                + "' twice, or was not given it");
      }
      rescored.add(hit.rescored(candidate));
    }
    rescored.sort(Comparator.comparingDouble(Hit::score).reversed());
    rescored.addAll(rest.values());
    return rescored;
  }

  /** Returns a record with the score that its words earn, or null if it fails the filter. */
  private @Nullable Hit score(Caption caption) {
    RecordMatcher record = plans.get(0).matcher(caption);
    if (!record.hasAll(context.filter())) {
      return null;
    }
    return plans.stream()
        .map(plan -> new Hit(Candidate.of(caption, record.score(plan.clauses())), plan))
        .max(Comparator.comparingDouble(Hit::score))
        .orElseThrow();
  }

  private static int depth(Rescorer rescorer) {
    int depth = rescorer.depth();
    if (depth < 1) {
      throw new IllegalStateException("the rescorer '" + rescorer.name() + "' has depth " + depth);
    }
    return depth;
  }
}
