package dev.clir.ibm1;

/**
 * Which directions' links to take, and how to combine them (Koehn, Och and Marcu 2003). One
 * direction cannot link a word of the side that it predicts to several words.
 */
public enum Symmetrization {
  /** Each English word is linked to at most one foreign word. */
  FORWARD,
  /** Each foreign word is linked to at most one English word. */
  REVERSE,
  /** The links that both directions make: few, and mostly right. */
  INTERSECT,
  /** The links that either direction makes. */
  UNION,
  /** The intersection, grown with neighbouring links of the union that have an unlinked word. */
  GROW_DIAG,
  /** {@link #GROW_DIAG}, then any link of the union that has an unlinked word. */
  GROW_DIAG_FINAL,
  /**
   * {@link #GROW_DIAG}, then any link of the union between two unlinked words. The usual choice.
   */
  GROW_DIAG_FINAL_AND;

  boolean needsForward() {
    return this != REVERSE;
  }

  boolean needsReverse() {
    return this != FORWARD;
  }
}
