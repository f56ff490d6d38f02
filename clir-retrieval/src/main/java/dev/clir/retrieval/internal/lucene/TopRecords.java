package dev.clir.retrieval.internal.lucene;

import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.LongHeap;

/** The best records seen so far. Of two with the same score, the one indexed first is better. */
final class TopRecords {
  private final int size;

  /** Each is a score's bits, which order as non-negative floats do, over an inverted doc id. */
  private final LongHeap heap;

  private float threshold;

  TopRecords(int size) {
    this.size = size;
    this.heap = new LongHeap(size);
  }

  /** Returns the score below which a record has no chance. */
  float threshold() {
    return threshold;
  }

  void offer(int doc, float score) {
    long entry =
        ((long) Float.floatToIntBits(Math.max(0, score)) << 32) | (Integer.MAX_VALUE - doc);
    if (heap.insertWithOverflow(entry) && heap.size() == size) {
      threshold = score(heap.top());
    }
  }

  /** Empties the heap, best first. */
  ScoreDoc[] drain() {
    ScoreDoc[] docs = new ScoreDoc[heap.size()];
    for (int i = docs.length - 1; i >= 0; i--) {
      long entry = heap.pop();
      docs[i] = new ScoreDoc(Integer.MAX_VALUE - (int) entry, score(entry));
    }
    return docs;
  }

  private static float score(long entry) {
    return Float.intBitsToFloat((int) (entry >>> 32));
  }
}
