package dev.clir.retrieval.internal.index;

import java.util.List;

/**
 * One addend of a record's score: {@code scoring.score(Σ weight × occurrences, length)}.
 *
 * @param concept the index of the query's concept that the clause came from
 */
public record Clause(int concept, List<Member> members, Scoring scoring) {
  /**
   * A feature, and how much one occurrence of it counts.
   *
   * @param alternative the index of the concept's alternative that it came from; -1 for a date
   */
  public record Member(Feature feature, double weight, int alternative) {}
}
