package dev.clir.retrieval.internal.lattice;

import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.query.Alternative;
import java.util.ArrayList;
import java.util.List;

/**
 * A span of a query with all of its readings, and its posterior probability in the lattice.
 *
 * @param readings cheapest first
 * @param probability the probability mass of the paths that run through the span
 * @param onBestPath whether the cheapest path does
 */
public record Span(List<Reading> readings, double probability, boolean onBestPath) {
  public Reading best() {
    return readings.get(0);
  }

  public int start() {
    return best().start();
  }

  public int end() {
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
  public List<Alternative> alternatives(Parameters params) {
    return alternatives(params.get(Parameter.MIN_READING_SHARE));
  }

  /** As {@link #alternatives(Parameters)}, from the readings that have at least some share. */
  List<Alternative> alternatives(double minShare) {
    if (readings.size() == 1) {
      return best().alternatives();
    }
    List<Alternative> all = new ArrayList<>();
    for (Reading reading : readings) {
      double share = share(reading);
      if (share >= minShare) {
        reading.alternatives().forEach(a -> all.add(a.withWeight(share * a.weight())));
      }
    }
    return all;
  }
}
