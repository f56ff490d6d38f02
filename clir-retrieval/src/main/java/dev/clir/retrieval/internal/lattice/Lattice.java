package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The graph of a text's readings. A path's probability is proportional to {@code exp(-cost)}, and
 * spaces and punctuation between readings cost nothing.
 */
public final class Lattice {
  /** The cost of stepping over a letter, so that there is always a path. */
  private static final double SKIP_COST = 30;

  private static final Comparator<Reading> ORDER =
      Comparator.comparingInt(Reading::start)
          .thenComparingInt(reading -> -reading.end())
          .thenComparingDouble(Reading::cost);

  /** A step along a path. One without readings passes over a character. */
  private record Edge(int start, int end, double cost, List<Reading> readings) {}

  private final String text;
  private final List<Reading> readings;

  /** Takes readings that lie within the text. */
  public Lattice(String text, List<Reading> readings) {
    this.text = text;
    this.readings = readings.stream().sorted(ORDER).toList();
  }

  /**
   * Returns the spans of some readings by start, longest first. A {@link Kind#PHRASE} is a span of
   * its own and never on the best path. It leaves a share of their probability to its words.
   */
  public static List<Span> spans(String text, List<Reading> readings, double wordsShare) {
    List<Reading> words = readings.stream().filter(r -> r.kind() != Kind.PHRASE).toList();
    List<Span> spans = new Lattice(text, words).spans();
    if (words.size() == readings.size()) {
      return spans;
    }
    List<Span> phrases = new ArrayList<>();
    for (Span span : new Lattice(text, readings).spans()) {
      List<Reading> own = span.readings().stream().filter(r -> r.kind() == Kind.PHRASE).toList();
      if (!own.isEmpty()) {
        phrases.add(new Span(own, span.probability() * span.share(Kind.PHRASE), false));
      }
    }
    List<Span> all = new ArrayList<>(phrases);
    for (Span span : spans) {
      double covered = 0;
      for (Span phrase : phrases) {
        covered +=
            phrase.start() <= span.start() && span.start() < phrase.end()
                ? phrase.probability()
                : 0;
      }
      double kept = 1 - (1 - wordsShare) * covered;
      all.add(new Span(span.readings(), kept * span.probability(), span.onBestPath()));
    }
    all.sort(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()));
    return all;
  }

  /** Returns a reading at a further cost, if it is of a content word. */
  public static Reading penalized(Reading reading, double penalty) {
    boolean content = reading.kind() != Kind.FUNCTION && reading.kind() != Kind.RELATION;
    return content ? reading.withCost(reading.cost() + penalty) : reading;
  }

  /** Returns the spans by start, longest first, with their forward-backward probabilities. */
  public List<Span> spans() {
    List<Edge> edges = edges();
    int length = text.length();
    double[] forward = unreached(length, 0);
    double[] cheapest = unreached(length, 0);
    int[] arrival = new int[length + 1];
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      forward[edge.end] = logSum(forward[edge.end], forward[edge.start] + edge.cost);
      if (cheapest[edge.start] + edge.cost < cheapest[edge.end]) {
        cheapest[edge.end] = cheapest[edge.start] + edge.cost;
        arrival[edge.end] = i;
      }
    }
    double[] backward = unreached(length, length);
    for (int i = edges.size() - 1; i >= 0; i--) {
      Edge edge = edges.get(i);
      backward[edge.start] = logSum(backward[edge.start], edge.cost + backward[edge.end]);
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

    List<Edge> edges = new ArrayList<>();
    int next = 0;
    for (int at = 0; at < text.length(); at++) {
      while (next < readings.size() && readings.get(next).start() == at) {
        int first = next;
        int end = readings.get(first).end();
        double cost = Double.POSITIVE_INFINITY;
        for (; next < readings.size() && hasSpan(readings.get(next), at, end); next++) {
          cost = logSum(cost, readings.get(next).cost());
        }
        edges.add(new Edge(at, end, cost, List.copyOf(readings.subList(first, next))));
      }
      double skip = Character.isLetterOrDigit(text.codePointAt(at)) ? SKIP_COST : 0;
      edges.add(new Edge(at, at + 1, skip, List.of()));
    }
    return edges;
  }

  private static boolean hasSpan(Reading reading, int start, int end) {
    return reading.start() == start && reading.end() == end;
  }

  private static double[] unreached(int length, int origin) {
    double[] costs = new double[length + 1];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[origin] = 0;
    return costs;
  }

  /** Returns {@code -log(exp(-a) + exp(-b))}. */
  private static double logSum(double a, double b) {
    double gap = Math.abs(a - b);
    return Math.min(a, b) - (gap < 20 ? Math.log1p(Math.exp(-gap)) : 0);
  }
}
