package dev.clir.retrieval;

import java.util.Locale;

/**
 * The word association model: how far a caption's word {@code w} counts as a query's word {@code
 * q}: the {@code P(q|w)} of the NII system. {@code #(q,w)} counts the pairs of their occurrences
 * within captions.
 */
public enum Association {
  /**
   * The default. Under BM25, the words that co-occur with a rare word count partly as that word.
   * They reorder the hits and never add any.
   */
  AUTO,
  /** A word matches only itself. */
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
