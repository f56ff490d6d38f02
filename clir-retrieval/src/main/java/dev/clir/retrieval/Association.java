package dev.clir.retrieval;

import java.util.Locale;

/**
 * How far a caption's word {@code w} stands for a query's word {@code q}: the {@code P(q|w)} of the
 * NII system. {@code #(q,w)} counts the pairs of their occurrences within captions.
 */
public enum Association {
  /**
   * The default. Under BM25, a word that few records hold is partly stood for by those that tend to
   * go with it. They reorder the hits and never add any.
   */
  AUTO,
  /** A word stands for itself alone. */
  DIAG,
  /** {@code (#(q,w) + [q = w] #(w)) / (Σ_k #(k,w) + #(w))}. */
  COOC,
  /** {@code #(q,w) / #(w)}. */
  COOCP,
  /** {@code #(q,w) / (#(q) #(w))}. */
  COOCT,
  /** Each record's higher score under {@link #DIAG} and {@link #COOC}. */
  DC;

  /** Returns the name as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
