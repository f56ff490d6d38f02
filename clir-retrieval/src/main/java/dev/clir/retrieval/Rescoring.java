package dev.clir.retrieval;

import com.google.common.primitives.Ints;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.RescoringContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The second pass of one search, which puts the best hits through a cascade of rescorers. */
final class Rescoring implements RescoringContext {
  private final Ranking ranking;
  private final List<Rescorer> rescorers;

  /** The hits that a rescorer may see, by id and in the order of their ranks. */
  private Map<String, Hit> head = new LinkedHashMap<>();

  /** The hits that the current rescorer has been given, by id and in that order. */
  private final Map<String, Hit> given = new LinkedHashMap<>();

  private final Set<String> dropped = new HashSet<>();

  Rescoring(Ranking ranking, List<Rescorer> rescorers) {
    this.ranking = ranking;
    this.rescorers = rescorers;
  }

  SearchResult search(int skip, int top) {
    if (rescorers.isEmpty()) {
      return ranking.search(skip, top);
    }
    int depth = rescorers.stream().mapToInt(Rescoring::depth).max().orElseThrow();
    SearchResult best = ranking.search(0, depth);
    best.hits().forEach(hit -> head.put(hit.id(), hit));
    rescorers.forEach(this::apply);

    List<Hit> hits = new ArrayList<>(head.values());
    Set<String> warnings = new LinkedHashSet<>(best.warnings());
    long wanted = (long) skip + top;
    if (hits.size() < wanted && best.hits().size() == depth) {
      // The page reaches below the rescored hits, so the rest of the first pass follows.
      SearchResult deeper = ranking.search(0, Ints.saturatedCast(wanted + dropped.size()));
      deeper.hits().stream()
          .filter(hit -> !head.containsKey(hit.id()) && !dropped.contains(hit.id()))
          .forEach(hits::add);
      warnings.addAll(deeper.warnings());
    }
    return new SearchResult(
        best.query(), hits.stream().skip(skip).limit(top).toList(), List.copyOf(warnings));
  }

  private void apply(Rescorer rescorer) {
    List<Hit> window = head.values().stream().limit(depth(rescorer)).toList();
    given.clear();
    window.forEach(hit -> given.put(hit.id(), hit));
    Map<String, Candidate> returned = new HashMap<>();
    for (Candidate candidate :
        rescorer.rescore(window.stream().map(Hit::candidate).toList(), ranking.query(), this)) {
      String id = candidate.caption().id();
      Hit hit = given.get(id);
      if (hit == null
          || !isAdjusted(hit.candidate(), candidate)
          || returned.put(id, candidate) != null) {
        throw new IllegalStateException(
            "the rescorer '"
                + rescorer.name()
                + "' returned "
                + candidate
                + " twice, or was not given it");
      }
    }
    window.stream().map(Hit::id).filter(id -> !returned.containsKey(id)).forEach(dropped::add);

    Map<String, Hit> reordered = new LinkedHashMap<>();
    given.values().stream()
        .filter(hit -> returned.containsKey(hit.id()))
        .map(hit -> hit.rescored(Objects.requireNonNull(returned.get(hit.id()))))
        .sorted(Comparator.comparingDouble(Hit::score).reversed())
        .forEach(hit -> reordered.put(hit.id(), hit));
    head.forEach(reordered::putIfAbsent);
    reordered.keySet().removeAll(dropped);
    head = reordered;
  }

  /** Returns whether a candidate differs from another by added adjustments alone. */
  private static boolean isAdjusted(Candidate before, Candidate after) {
    List<Adjustment> all = after.adjustments();
    int kept = before.adjustments().size();
    if (all.size() < kept || !all.subList(0, kept).equals(before.adjustments())) {
      return false;
    }
    double score = before.score();
    for (Adjustment added : all.subList(kept, all.size())) {
      score += added.amount();
    }
    return score == after.score() && after.caption().equals(before.caption());
  }

  @Override
  public QueryContext query() {
    return ranking.context();
  }

  @Override
  public List<Candidate> candidates(List<String> ids) {
    List<String> wanted = ids.stream().distinct().filter(id -> !dropped.contains(id)).toList();
    Map<String, Hit> found = new HashMap<>(head);
    for (Caption caption :
        query().snapshot().find(wanted.stream().filter(id -> !head.containsKey(id)).toList())) {
      ranking.score(caption).ifPresent(hit -> found.put(hit.id(), hit));
    }
    List<Hit> hits = wanted.stream().map(found::get).filter(Objects::nonNull).toList();
    hits.forEach(hit -> given.putIfAbsent(hit.id(), hit));
    return hits.stream().map(Hit::candidate).toList();
  }

  private static int depth(Rescorer rescorer) {
    int depth = rescorer.depth();
    if (depth < 1) {
      throw new IllegalStateException("the rescorer '" + rescorer.name() + "' has depth " + depth);
    }
    return depth;
  }
}
