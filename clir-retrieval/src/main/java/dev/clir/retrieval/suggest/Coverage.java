package dev.clir.retrieval.suggest;

import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Chooses terms greedily, to maximise the chance that ticking them lifts the wanted record into the
 * top set. Entropy favours terms that half the hits hold, which tend to be the same hits for every
 * term and too many to fit on a page; this favours terms that each reach other records.
 */
final class Coverage {
  private static final Parameters PARAMS = Parameters.STANDARD;

  private final int hits;

  /**
   * For each rank, the unnormalised probability that it is the wanted record and no chosen term
   * promotes it.
   */
  private final double[] unreached;

  private Coverage(HitTerms pool, List<BitSet> declined) {
    hits = pool.size();
    unreached = new double[hits];
    for (int rank = 0; rank < hits; rank++) {
      // The user has seen the top set, so it counts for little unless there is nothing else.
      unreached[rank] =
          rank < HitTerms.TOP ? PARAMS.get(Parameter.SEEN_HIT_PRIOR) : (double) HitTerms.TOP / rank;
    }
    declined.forEach(
        ranks ->
            ranks.stream()
                .forEach(rank -> unreached[rank] /= PARAMS.get(Parameter.DECLINED_TERM_ODDS)));
  }

  static List<ScoredTerm> choose(
      HitTerms pool, List<ScoredTerm> candidates, List<BitSet> declined, int count) {
    Coverage coverage = new Coverage(pool, declined);
    List<ScoredTerm> rest = new ArrayList<>(candidates);
    List<ScoredTerm> chosen = new ArrayList<>();
    while (chosen.size() < count && !rest.isEmpty()) {
      ScoredTerm best =
          rest.stream()
              .map(candidate -> candidate.times(coverage.gain(candidate.term().ranks)))
              .min(ScoredTerm.BEST_FIRST)
              .orElseThrow();
      if (best.score() == 0) {
        break;
      }
      chosen.add(best);
      rest.removeIf(candidate -> candidate.term() == best.term());
      coverage.reach(best.term().ranks);
    }
    return chosen;
  }

  private double gain(BitSet ranks) {
    double gain = 0;
    int ahead = 0;
    for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
      gain += unreached[rank] * lift(ahead++);
    }
    // A term that every hit holds does not discriminate.
    return gain * (1 - (double) ahead / hits);
  }

  private void reach(BitSet ranks) {
    int ahead = 0;
    for (int rank = ranks.nextSetBit(0); rank >= 0; rank = ranks.nextSetBit(rank + 1)) {
      unreached[rank] *= 1 - lift(ahead++);
    }
  }

  /** Returns the chance that a tick lifts a record, when so many above it hold the term too. */
  private static double lift(int ahead) {
    double crowding = (double) ahead / HitTerms.TOP;
    return PARAMS.get(Parameter.PROMOTION_PROBABILITY) / (1 + crowding * crowding);
  }
}
