package dev.clir.retrieval.backend;

import java.util.List;

/**
 * One term of the sum that is a record's score: {@code scoring.score(Σ weight × occurrences,
 * length)}.
 *
 * @param concept the index of the query's concept that the clause came from
 */
public record Clause(int concept, List<Member> members, Scoring scoring) {
  /**
   * A weighted feature of a clause.
   *
   * @param alternative the index of the concept's alternative that it came from; negative if none
   */
  public record Member(Feature feature, double weight, int alternative) {
    /** The alternative of a date, which matches by its range. */
    public static final int NO_ALTERNATIVE = -1;

    private static final int SUPPORTING = -2;

    /** Returns a member that adds to a hit's score, but does not by itself make a record a hit. */
    public static Member supporting(Feature feature, double weight) {
      return new Member(feature, weight, SUPPORTING);
    }

    public boolean isSupporting() {
      return alternative == SUPPORTING;
    }
  }
}
