package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.internal.index.Scoring;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;

/**
 * The shortest record that holds a feature once, twice, and so on. No record can score above the
 * best of these. Lucene's impacts say the same block by block, but consulting them for each of a
 * translated query's many terms costs more than it saves.
 */
final class Peaks {
  /** Higher frequencies share the last slot. */
  private static final int SLOTS = 8;

  private final int[] shortest = new int[SLOTS];
  private int maxFrequency;

  Peaks(Postings postings, Lengths lengths) throws IOException {
    Arrays.fill(shortest, Integer.MAX_VALUE);
    for (LeafReaderContext leaf : lengths.leaves()) {
      PostingsEnum docs = postings.in(leaf);
      if (docs == null) {
        continue;
      }
      byte[] norms = lengths.norms(leaf);
      for (int doc = docs.nextDoc(); doc != PostingsEnum.NO_MORE_DOCS; doc = docs.nextDoc()) {
        int frequency = docs.freq();
        int slot = Math.min(frequency, SLOTS) - 1;
        shortest[slot] = Math.min(shortest[slot], Lengths.decode(norms[doc]));
        maxFrequency = Math.max(maxFrequency, frequency);
      }
    }
  }

  /** Returns the most that the feature, with this weight, can score on its own. */
  double maxScore(Scoring scoring, double weight) {
    double max = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
      if (shortest[slot] != Integer.MAX_VALUE) {
        int frequency = slot == SLOTS - 1 ? maxFrequency : slot + 1;
        max = Math.max(max, scoring.score(weight * frequency, shortest[slot]));
      }
    }
    return max;
  }

  int maxFrequency() {
    return maxFrequency;
  }
}
