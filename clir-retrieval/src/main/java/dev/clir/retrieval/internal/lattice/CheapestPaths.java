package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The least costs of reading a text up to each offset and on from it, for pruning readings. */
public final class CheapestPaths {
  private final double[] forward;
  private final double[] backward;

  /** Takes the cost of passing over a letter that has no reading. */
  public CheapestPaths(String text, List<Reading> readings, double unreadCost) {
    List<Reading> edges = new ArrayList<>(readings);
    for (int at = 0; at < text.length(); at++) {
      double cost = Character.isLetterOrDigit(text.charAt(at)) ? unreadCost : 0;
      edges.add(Reading.of(at, at + 1, Kind.UNKNOWN, cost, List.of()));
    }
    edges.sort(Comparator.comparingInt(Reading::start));
    forward = new double[text.length() + 1];
    Arrays.fill(forward, 1, forward.length, Double.POSITIVE_INFINITY);
    for (Reading edge : edges) {
      forward[edge.end()] = Math.min(forward[edge.end()], forward[edge.start()] + edge.cost());
    }
    backward = new double[text.length() + 1];
    Arrays.fill(backward, 0, text.length(), Double.POSITIVE_INFINITY);
    for (int i = edges.size() - 1; i >= 0; i--) {
      Reading edge = edges.get(i);
      backward[edge.start()] = Math.min(backward[edge.start()], edge.cost() + backward[edge.end()]);
    }
  }

  /** Returns how much more the best path costs if it must read a span at the given cost. */
  public double gap(int start, int end, double cost) {
    return forward[start] + cost + backward[end] - backward[0];
  }
}
