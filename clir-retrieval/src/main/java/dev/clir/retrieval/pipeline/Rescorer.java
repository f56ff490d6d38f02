package dev.clir.retrieval.pipeline;

import dev.clir.retrieval.query.WeightedQuery;
import java.util.List;

/**
 * A stage that changes the scores of the best hits, and gives a reason for each change.
 *
 * <p>It sees the same hits whichever page is asked for. Afterwards they are sorted by their new
 * scores, and ties keep their order. Hits below its {@link #depth} follow them unchanged, even
 * where they now score higher.
 */
@FunctionalInterface
public interface Rescorer extends Stage {
  /**
   * Returns the candidates, {@linkplain Candidate#adjust adjusted} as need be, in any order. One
   * that is left out is no longer a hit. Others may be added from {@link
   * RescoringContext#candidates}.
   *
   * @param hits the best hits so far, in the order of their ranks
   */
  List<Candidate> rescore(List<Candidate> hits, WeightedQuery query, RescoringContext context);

  /** Returns whether to rescore a query's hits at all; by default true. Declining costs nothing. */
  default boolean appliesTo(WeightedQuery query, QueryContext context) {
    return true;
  }

  /** Returns how many of the best hits are rescored: a positive number, by default 100. */
  default int depth() {
    return 100;
  }
}
