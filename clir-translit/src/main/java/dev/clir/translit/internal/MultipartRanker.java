package dev.clir.translit.internal;

import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A ranker that matches a name of several parts both whole and part by part. The parts'
 * probabilities are multiplied, and scaled to the probability mass that the whole-name matches
 * leave.
 */
public final class MultipartRanker implements NameRanker {
  /** Bounds the combinations, which would otherwise grow as the square of {@code top}. */
  private static final int MAX_PER_PART = 32;

  private final NameRanker ranker;

  public MultipartRanker(NameRanker ranker) {
    this.ranker = ranker;
  }

  @Override
  public List<ScoredName> rank(List<Symbol> name, int top) {
    if (partEnd(name, 0) == name.size()) {
      return ranker.rank(name, top);
    }
    List<ScoredName> matches = new ArrayList<>(ranker.rank(name, Math.max(top, MAX_PER_PART)));
    double remaining = Math.max(0, 1 - matches.stream().mapToDouble(ScoredName::score).sum());
    List<ScoredName> joined = List.of(new ScoredName("", remaining, List.of()));
    for (int start = 0, end; start < name.size(); start = end) {
      end = partEnd(name, start);
      joined =
          best(join(joined, ranker.rank(name.subList(start, end), MAX_PER_PART)), MAX_PER_PART);
    }
    matches.addAll(joined);
    return best(matches, top);
  }

  private static int partEnd(List<Symbol> name, int start) {
    int end = start + 1;
    while (end < name.size() && !name.get(end).first()) {
      end++;
    }
    return end;
  }

  private static List<ScoredName> join(List<ScoredName> heads, List<ScoredName> tails) {
    List<ScoredName> joined = new ArrayList<>();
    for (ScoredName head : heads) {
      for (ScoredName tail : tails) {
        List<ScoredName.Link> links = new ArrayList<>(head.alignment());
        links.addAll(tail.alignment());
        String name = head.name().isEmpty() ? tail.name() : head.name() + " " + tail.name();
        joined.add(new ScoredName(name, head.score() * tail.score(), links));
      }
    }
    return joined;
  }

  private static List<ScoredName> best(List<ScoredName> matches, int top) {
    matches.sort(Comparator.comparingDouble(ScoredName::score).reversed());
    Set<String> seen = new HashSet<>();
    return matches.stream().filter(match -> seen.add(match.name())).limit(top).toList();
  }
}
