package dev.clir.retrieval.pipeline;

import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.List;

/**
 * A stage that changes the scores of the best hits, and gives a reason for each change.
 *
 * <p>It sees the same hits whichever page is asked for. Afterwards they are sorted by their new
 * scores. Hits below its {@link #depth} follow them unchanged, even where they now score higher.
 */
@FunctionalInterface
public interface Rescorer extends Stage {
  /**
   * Returns the candidates, {@linkplain Candidate#adjust adjusted} as need be, in any order. One
   * that is left out is no longer a hit.
   *
   * @param candidates the best hits so far, best first, and then the {@link #extraCandidates}
   */
  List<Candidate> rescore(List<Candidate> candidates, WeightedQuery query, QueryContext context);

  /** Returns how many of the best hits are rescored: a positive number, by default 100. */
  default int depth() {
    return 100;
  }

  /**
   * Returns records to rescore although the query's words may not find them; by default none. Those
   * that pass the search's filter become candidates, with the score that their words earn.
   */
  default List<Caption> extraCandidates(WeightedQuery query, QueryContext context) {
    return List.of();
  }
}
