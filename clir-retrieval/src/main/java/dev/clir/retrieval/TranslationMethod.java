package dev.clir.retrieval;

import java.util.Locale;

/** How a query's words become English. See {@link dev.clir.dict.Selection} for the first six. */
public enum TranslationMethod {
  /** Every translation, each a term of its own. */
  BAG,
  /** The translations that more than one source gives. */
  FREQUENT,
  /** A word's translations as synonyms. */
  PIRKOLA,
  /** The one translation that goes best with the other words'. */
  CO,
  /** The two translations that are most frequent in the collection. */
  FIRST_TWO,
  /** The default: every reading of the query and every translation, each by its probability. */
  WEIGHTED,
  /** A translation table's probabilities, as they stand, and no dictionary. */
  TABLE,
  /** A machine translation of the whole query. */
  MT;

  /** Returns the name as the command line spells it, such as {@code first-two}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
