package dev.clir.retrieval;

import java.util.Locale;

/** How a record is scored for a query's concepts. */
public enum Ranker {
  /** The default: BM25, with a concept's alternatives counted as one term. */
  BM25,
  /**
   * {@code Σ_e t(e|f) log p(e|d)} over all alternatives, with Jelinek-Mercer smoothing: the MSU
   * system's model.
   */
  LM,
  /** {@code Σ_q log P(q|d)} over concepts, smoothed in the same way: the NII system's model. */
  LOG_LIK,
  /** {@code Σ_q -1 / log P(q|d)} over the concepts that match: the NII system's other model. */
  VT_INFO;

  /** Returns the name as the command line spells it, such as {@code log-lik}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
