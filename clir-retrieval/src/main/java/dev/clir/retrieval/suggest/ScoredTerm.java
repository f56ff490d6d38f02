package dev.clir.retrieval.suggest;

import java.util.Comparator;

/** A term that may be offered, with its score so far. */
record ScoredTerm(HitTerms.Term term, String spelling, double score) {
  static final Comparator<ScoredTerm> BEST_FIRST =
      Comparator.comparingDouble(ScoredTerm::score).reversed().thenComparing(ScoredTerm::spelling);

  ScoredTerm times(double factor) {
    return new ScoredTerm(term, spelling, score * factor);
  }
}
