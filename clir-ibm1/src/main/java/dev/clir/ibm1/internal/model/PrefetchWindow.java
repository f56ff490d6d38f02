package dev.clir.ibm1.internal.model;

import dev.clir.ibm1.internal.corpus.EncodedSentences;
import dev.clir.ibm1.internal.corpus.OccurrenceIndex;

/**
 * The source sentences of a word's next few occurrences. They lie far apart in memory; touching
 * them all in one tight loop lets the processor wait for them together and not in turn.
 */
final class PrefetchWindow {
  static final int SIZE = 64;

  final int[] starts = new int[SIZE];
  final int[] ends = new int[SIZE];

  /** Never read. Without it the compiler would drop the loads. */
  int touched;

  /** Takes up the occurrences from {@code from}, at most to {@code to}, and returns how many. */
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
