package dev.clir.retrieval.internal.lucene;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A range of records, with the upper bound on each one's score from the members read so far, and
 * the candidates: those that may still reach the top. A record's slot is its distance from the
 * start.
 */
final class ScoreWindow {
  /** Its bounds fit in the processor's L2 cache. */
  static final int MAX_SIZE = 1 << 15;

  /** Seeking a candidate in a list costs about as much as reading this many of its records. */
  private static final int SEEK_COST = 10;

  private final float[] bounds;
  private final long[] proposed;

  /** The candidates' slots, in order. */
  final int[] slots;

  int count;
  int start;
  int end;

  ScoreWindow(int capacity) {
    bounds = new float[capacity];
    proposed = new long[(capacity + Long.SIZE - 1) / Long.SIZE];
    slots = new int[capacity];
  }

  void moveTo(int start, int end) {
    Arrays.fill(bounds, 0, this.end - this.start, 0);
    this.start = start;
    this.end = end;
    count = 0;
  }

  /** Adds a member's scores, and proposes each record whose bound reaches the threshold. */
  void propose(ClauseCursor member, float needed) {
    int[] docs = member.postings.docs;
    int at = member.from(start);
    if (docs[at] >= end) {
      return;
    }
    byte[] impacts = member.postings.impacts;
    float[] scores = member.scores();
    for (int start = this.start, end = this.end; docs[at] < end; at++) {
      int slot = docs[at] - start;
      float bound = bounds[slot] + scores[impacts[at] & 0xFF];
      bounds[slot] = bound;
      if (bound >= needed) {
        proposed[slot >> 6] |= 1L << slot;
      }
    }
    member.next = at;
  }

  /** Makes candidates of the proposed records that are allowed. */
  void admit(IntPredicate allowed) {
    for (int word = 0; word * Long.SIZE < end - start; word++) {
      for (long bits = proposed[word]; bits != 0; bits &= bits - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (allowed.test(start + slot)) {
          slots[count++] = slot;
        }
      }
      proposed[word] = 0;
    }
  }

  /** Adds a member's scores to the candidates' bounds, and drops those that fall short. */
  void narrow(ClauseCursor member, float needed) {
    Postings postings = member.postings;
    int[] docs = postings.docs;
    byte[] impacts = postings.impacts;
    float[] scores = member.scores();
    int at = member.from(start);
    if (isSparse(member)) {
      for (; docs[at] < end; at++) {
        bounds[docs[at] - start] += scores[impacts[at] & 0xFF];
      }
    } else {
      for (int i = 0; i < count; i++) {
        at = postings.advance(at, start + slots[i]);
        if (docs[at] == start + slots[i]) {
          bounds[slots[i]] += scores[impacts[at] & 0xFF];
        }
      }
    }
    member.next = at;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int slot = slots[i];
      slots[kept] = slot;
      kept += bounds[slot] >= needed ? 1 : 0;
    }
    count = kept;
  }

  /** Returns whether reading all of a member's records here is cheaper than seeking candidates. */
  boolean isSparse(ClauseCursor member) {
    return member.density * (end - start) < SEEK_COST * count;
  }
}
