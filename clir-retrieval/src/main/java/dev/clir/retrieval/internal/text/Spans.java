package dev.clir.retrieval.internal.text;

import dev.clir.retrieval.query.Concept;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where concepts lie in a query. */
public final class Spans {
  private Spans() {}

  public static boolean overlap(Concept a, Concept b) {
    return a.start() < b.end() && b.start() < a.end();
  }

  /** Returns whether a concept was typed, and lies within a range. */
  public static boolean isWithin(Concept concept, int start, int end) {
    return concept.start() >= start && concept.end() <= end && concept.start() < concept.end();
  }

  /** Returns the heaviest concepts within a range that do not overlap, in the query's order. */
  public static List<Concept> heaviest(
      List<Concept> concepts, int start, int end, double minWeight) {
    List<Concept> chosen = new ArrayList<>();
    concepts.stream()
        .filter(c -> isWithin(c, start, end))
        .filter(c -> c.weight() >= minWeight && !c.alternatives().isEmpty())
        .sorted(Comparator.comparingDouble(c -> -c.weight() * (c.end() - c.start())))
        .forEach(
            c -> {
              if (chosen.stream().noneMatch(other -> overlap(c, other))) {
                chosen.add(c);
              }
            });
    chosen.sort(Comparator.comparingInt(Concept::start));
    return chosen;
  }
}
