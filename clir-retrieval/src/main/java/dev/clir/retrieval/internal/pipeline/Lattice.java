package dev.clir.retrieval.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The readings of a text, and the probability of each span over all the paths through them. */
public final class Lattice {
  /** The cost of stepping over a letter, which leaves a path whatever the readings are. */
  private static final double SKIP_COST = 30;

  private static final Comparator<Reading> ORDER =
      Comparator.comparingInt(Reading::start)
          .thenComparingInt(reading -> -reading.end())
          .thenComparingDouble(Reading::cost);

  /** A step along a path. One without readings passes over a character. */
  private record Edge(int start, int end, double cost, List<Reading> readings) {}

  private final String text;
  private final List<Reading> readings = new ArrayList<>();

  Lattice(String text) {
    this.text = text;
  }

  /** Adds a reading. Spaces and punctuation between readings cost nothing. */
  public void add(Reading reading) {
    if (reading.start() < 0 || reading.start() >= reading.end() || reading.end() > text.length()) {
      throw new IllegalArgumentException("not a span of the query: " + reading);
    }
    readings.add(reading);
  }

  /** Returns the readings so far. */
  public List<Reading> readings() {
    return List.copyOf(readings);
  }

  void removeIf(Predicate<Reading> unwanted) {
    readings.removeIf(unwanted);
  }

  void replaceAll(UnaryOperator<Reading> change) {
    readings.replaceAll(change);
  }

  /**
   * Returns the spans by their starts, longest first, weighed by the forward-backward algorithm.
   */
  List<Span> resolve() {
    List<Edge> edges = edges();
    int length = text.length();
    double[] forward = unreached(length, 0);
    double[] cheapest = unreached(length, 0);
    int[] arrival = new int[length + 1];
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      forward[edge.end] = either(forward[edge.end], forward[edge.start] + edge.cost);
      if (cheapest[edge.start] + edge.cost < cheapest[edge.end]) {
        cheapest[edge.end] = cheapest[edge.start] + edge.cost;
        arrival[edge.end] = i;
      }
    }
    double[] backward = unreached(length, length);
    for (int i = edges.size() - 1; i >= 0; i--) {
      Edge edge = edges.get(i);
      backward[edge.start] = either(backward[edge.start], edge.cost + backward[edge.end]);
    }
    boolean[] best = new boolean[edges.size()];
    for (int at = length; at > 0; at = edges.get(arrival[at]).start) {
      best[arrival[at]] = true;
    }
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (!edge.readings.isEmpty()) {
        double through = forward[edge.start] + edge.cost + backward[edge.end];
        spans.add(new Span(edge.readings, Math.exp(forward[length] - through), best[i]));
      }
    }
    return spans;
  }

  private List<Edge> edges() {
    readings.sort(ORDER);
    List<Edge> edges = new ArrayList<>();
    int next = 0;
    for (int at = 0; at < text.length(); at++) {
      while (next < readings.size() && readings.get(next).start() == at) {
        int first = next;
        int end = readings.get(first).end();
        double cost = Double.POSITIVE_INFINITY;
        for (; next < readings.size() && spans(readings.get(next), at, end); next++) {
          cost = either(cost, readings.get(next).cost());
        }
        edges.add(new Edge(at, end, cost, List.copyOf(readings.subList(first, next))));
      }
      double skip = Character.isLetterOrDigit(text.codePointAt(at)) ? SKIP_COST : 0;
      edges.add(new Edge(at, at + 1, skip, List.of()));
    }
    return edges;
  }

  private static boolean spans(Reading reading, int start, int end) {
    return reading.start() == start && reading.end() == end;
  }

  private static double[] unreached(int length, int origin) {
    double[] costs = new double[length + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[origin] = 0;
    return costs;
  }

  /** Returns {@code -log(exp(-a) + exp(-b))}. */
  private static double either(double a, double b) {
    double gap = Math.abs(a - b);
    return Math.min(a, b) - (gap < 20 ? Math.log1p(Math.exp(-gap)) : 0);
  }
}
