package dev.clir.ibm1.internal.model;

import dev.clir.ibm1.internal.corpus.EncodedSentences;
import dev.clir.ibm1.internal.corpus.OccurrenceIndex;

/**
 * Prefetches the source sentences of a word's next few occurrences. They are far apart in memory,
 * and touching them all in one tight loop lets the cache misses overlap.
 */
final class PrefetchWindow {
  static final int SIZE = 64;

  final int[] starts = new int[SIZE];
  final int[] ends = new int[SIZE];

  /** Never read. Without it the compiler would drop the loads. */
  int touched;

  /** Loads the occurrences from {@code from}, at most to {@code to}, and returns how many. */
  int load(EncodedSentences source, OccurrenceIndex occurrences, int from, int to) {
    int size = Math.min(SIZE, to - from);
    int sum = 0;
    for (int k = 0; k < size; k++) {
      int sentence = OccurrenceIndex.sentence(occurrences.places[from + k]);
      starts[k] = source.starts[sentence];
      ends[k] = source.starts[sentence + 1];
      sum += source.words[starts[k]] + source.words[ends[k] - 1];
    }
    touched = sum;
    return size;
  }
}
