package dev.clir.translit;

import dev.clir.translit.internal.Ranker;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Matches a name of several parts both whole and part by part. The parts' probabilities multiply,
 * and share what the whole candidates leave.
 */
final class PartsRanker implements Ranker {
  /** Bounds the combinations, which would otherwise grow as the square of what was asked for. */
  private static final int MAX_PER_PART = 32;

  private final Ranker ranker;

  PartsRanker(Ranker ranker) {
    this.ranker = ranker;
  }

  @Override
  public List<Match> rank(List<Symbol> name, int top) {
    if (partEnd(name, 0) == name.size()) {
      return ranker.rank(name, top);
    }
    List<Match> matches = new ArrayList<>(ranker.rank(name, Math.max(top, MAX_PER_PART)));
    double left = Math.max(0, 1 - matches.stream().mapToDouble(Match::score).sum());
    List<Match> joined = List.of(new Match("", left, List.of()));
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

  private static List<Match> join(List<Match> heads, List<Match> tails) {
    List<Match> joined = new ArrayList<>();
    for (Match head : heads) {
      for (Match tail : tails) {
        List<Match.Link> links = new ArrayList<>(head.alignment());
        links.addAll(tail.alignment());
        String name = head.name().isEmpty() ? tail.name() : head.name() + " " + tail.name();
        joined.add(new Match(name, head.score() * tail.score(), links));
      }
    }
    return joined;
  }

  private static List<Match> best(List<Match> matches, int top) {
    matches.sort(Comparator.comparingDouble(Match::score).reversed());
    Set<String> seen = new HashSet<>();
    return matches.stream().filter(match -> seen.add(match.name())).limit(top).toList();
  }
}
