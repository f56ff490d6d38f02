package dev.clir.retrieval;

import java.util.Locale;

/** Whether words are matched to the collection's own by sound or spelling. */
public enum NameMatching {
  /** The default: transliterations and cognates, each weighted by its probability. */
  ON,
  /** Only what the dictionaries give, and words as they were typed. */
  OFF,
  /** The NTU system's way: a name's six best candidates, with equal weights. */
  SIX_EQUAL;

  /** Returns the name as the command line spells it, such as {@code six-equal}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
