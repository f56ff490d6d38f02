package dev.clir.retrieval.pipeline;

import java.util.List;

/**
 * What a {@link Rescorer} may consult. It is valid only during the call that it is passed to, and
 * on that thread. Only clir implements this interface, and may add methods to it.
 */
public interface RescoringContext {
  /** Returns the query's text and its analysis. Tags that the user typed in it are gone by now. */
  QueryContext query();

  /**
   * Returns records as candidates, although the query's words may not match them. Each has the
   * score that ranking gives it, which may be 0, and any adjustments of earlier rescorers. An id is
   * passed over if the index lacks it, if its record fails the search's filter, or if an earlier
   * rescorer dropped it.
   */
  List<Candidate> candidates(List<String> ids);
}
