package dev.clir.retrieval.internal.rank;

/** The formula of a clause. {@code Ranker}, its public form, documents each. */
public enum ScoringModel {
  BM25,
  /** The smoothed log probability of each alternative on its own. */
  LOG_PER_ALTERNATIVE,
  /** The smoothed log probability of each concept. */
  LOG_PER_CONCEPT,
  INVERSE_INFORMATION
}
