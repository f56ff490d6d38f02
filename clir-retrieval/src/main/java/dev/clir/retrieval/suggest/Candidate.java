package dev.clir.retrieval.suggest;

import java.util.Comparator;

/** A term that may be offered, with its score so far. */
record Candidate(Pool.Term term, String spelling, double score) {
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::score).reversed().thenComparing(Candidate::spelling);

  Candidate times(double factor) {
    return new Candidate(term, spelling, score * factor);
  }
}
