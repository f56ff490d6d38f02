package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Scoring;
import org.jspecify.annotations.Nullable;

/** An iterator over the postings of a clause's member, for one search. */
final class ClauseCursor {
  final int clause;
  final Postings postings;
  final double weight;
  final boolean supporting;

  /** The most that it can score on its own. */
  final double maxScore;

  /** The share of all records that hold it. */
  final double density;

  /** A position that is not beyond the next window's first. */
  int next;

  private final Scoring scoring;
  private float @Nullable [] scores;
  private int first;

  ClauseCursor(int clause, Scoring scoring, Clause.Member member, Postings postings, int records) {
    this.clause = clause;
    this.scoring = scoring;
    this.postings = postings;
    weight = member.weight();
    supporting = member.isSupporting();
    maxScore = postings.maxScore(scoring, weight);
    density = (double) postings.size() / records;
  }

  /** Returns the index of the first posting at or after a doc id. Idempotent. */
  int from(int start) {
    if (postings.docs[first] < start) {
      first = postings.advance(Math.max(first, next), start);
    }
    return first;
  }

  /** Returns the most that it can score at each of its impacts. */
  float[] scores() {
    if (scores == null) {
      scores = postings.scores(scoring, weight);
    }
    return scores;
  }
}
