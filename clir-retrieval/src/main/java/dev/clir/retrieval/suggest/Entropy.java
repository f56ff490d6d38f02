package dev.clir.retrieval.suggest;

import java.util.List;

/** The paper's three strategies, which score each term on its own. */
final class Entropy {
  /** Where the bottom set ends. */
  static final int DEPTH = 100;

  private Entropy() {}

  static List<ScoredTerm> choose(
      Strategy strategy, HitTerms pool, List<ScoredTerm> candidates, int count) {
    return candidates.stream()
        .map(candidate -> candidate.times(score(strategy, candidate.term(), pool.size())))
        .filter(candidate -> candidate.score() > 0)
        .sorted(ScoredTerm.BEST_FIRST)
        .limit(count)
        .toList();
  }

  private static double score(Strategy strategy, HitTerms.Term term, int hits) {
    double inTop = (double) term.count(0, HitTerms.TOP) / Math.min(hits, HitTerms.TOP);
    if (strategy == Strategy.TOP) {
      return bits(inTop);
    }
    double inBottom = (double) term.count(HitTerms.TOP, hits) / Math.max(1, hits - HitTerms.TOP);
    return bits(inBottom) * (strategy == Strategy.BOTTOM ? 1 : 1 - inTop);
  }

  private static double bits(double p) {
    return p == 0 || p == 1 ? 0 : -(p * Math.log(p) + (1 - p) * Math.log(1 - p)) / Math.log(2);
  }
}
