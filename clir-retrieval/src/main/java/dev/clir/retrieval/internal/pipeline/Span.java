package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.query.Alternative;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a query with all of its readings, once the lattice has weighed them.
 *
 * @param readings cheapest first
 * @param probability the share of all paths that run through the span
 * @param onBestPath whether the cheapest path does
 */
record Span(List<Reading> readings, double probability, boolean onBestPath) {
  /** A reading with a smaller share of the span is ignored. */
  private static final double NEGLIGIBLE = 0.01;

  Reading best() {
    return readings.get(0);
  }

  int start() {
    return best().start();
  }

  int end() {
    return best().end();
  }

  /** Returns how likely a reading is, given that the span is a unit. */
  double share(Reading reading) {
    double total = 0;
    for (Reading other : readings) {
      total += Math.exp(reading.cost() - other.cost());
    }
    return 1 / total;
  }

  /** Returns the share of the readings of a kind. */
  double share(Reading.Kind kind) {
    double share = 0;
    for (Reading reading : readings) {
      share += reading.kind() == kind ? share(reading) : 0;
    }
    return share;
  }

  /** Returns the alternatives of all the readings, each scaled by its reading's share. */
  List<Alternative> alternatives() {
    if (readings.size() == 1) {
      return best().alternatives();
    }
    List<Alternative> all = new ArrayList<>();
    for (Reading reading : readings) {
      double share = share(reading);
      if (share >= NEGLIGIBLE) {
        reading.alternatives().forEach(a -> all.add(a.withWeight(share * a.weight())));
      }
    }
    return all;
  }
}
