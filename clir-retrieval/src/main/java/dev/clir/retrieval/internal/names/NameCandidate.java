package dev.clir.retrieval.internal.names;

import java.util.Comparator;
import java.util.List;

/** An English word or phrase, and its odds against the span being nothing in the collection. */
record NameCandidate(String english, double odds) {
  static final Comparator<NameCandidate> BEST_FIRST = (a, b) -> Double.compare(b.odds, a.odds);

  static double totalOdds(List<NameCandidate> candidates) {
    double total = 0;
    for (NameCandidate candidate : candidates) {
      total += candidate.odds;
    }
    return total;
  }

  NameCandidate times(double factor) {
    return new NameCandidate(english, factor * odds);
  }
}
