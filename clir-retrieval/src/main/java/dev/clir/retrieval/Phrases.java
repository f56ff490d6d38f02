package dev.clir.retrieval;

import java.util.Locale;

/** Which noun phrases expand a query, after the UNED system. */
public enum Phrases {
  /** The default: none. */
  OFF,
  /** Each word's ten most frequent phrases. */
  ALL,
  /** Only phrases that hold two of the query's words. */
  MULTI;

  /** Returns the name as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
