package dev.clir.retrieval.internal.meaning;

import java.util.Comparator;

/** A value with a score, which is too slow to work out again for each comparison of a sort. */
record Scored(Encoded value, double score) {
  static final Comparator<Scored> BEST_FIRST =
      Comparator.comparingDouble(Scored::score).reversed().thenComparing(each -> each.value.text);
}
