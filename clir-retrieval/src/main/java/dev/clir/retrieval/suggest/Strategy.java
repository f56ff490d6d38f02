package dev.clir.retrieval.suggest;

/**
 * How terms are chosen. The <i>top set</i> is hits 1 to 20, which the user has seen, and the
 * <i>bottom set</i> is hits 21 to 100. A term's entropy in a set is {@code -p log p - (1 - p) log
 * (1 - p)}, where {@code p} is the share of the set's records that hold it.
 */
public enum Strategy {
  /** The paper's strategy 1: entropy in the bottom set, times the share of the top that lack it. */
  BOTTOM_NOT_TOP,

  /** The paper's strategy 2: entropy in the bottom set. */
  BOTTOM,

  /** The paper's strategy 3: entropy in the top set. */
  TOP,

  /**
   * Chooses the terms as a set, each in turn the likeliest to lift a wanted record into the top set
   * where those before it would not.
   */
  COVERAGE,

  /** As {@link #COVERAGE}, among words for what a picture can show: things, colours and actions. */
  CONCRETE
}
