package dev.clir.ibm1.internal.model;

/** A two-level bit set of word ids, which drains in order in time proportional to its size. */
final class SortedIdSet {
  private final long[] bits;

  /** Bit i is set if {@code bits[i]} is not 0. */
  private final long[] occupied;

  private int size;

  SortedIdSet(int limit) {
    bits = new long[(limit >> 6) + 1];
    occupied = new long[(limit >> 12) + 1];
  }

  void addAll(int[] ids, int from, int to) {
    for (int i = from; i < to; i++) {
      int id = ids[i];
      if ((bits[id >> 6] & 1L << id) == 0) {
        bits[id >> 6] |= 1L << id;
        occupied[id >> 12] |= 1L << (id >> 6);
        size++;
      }
    }
  }

  /** Removes the ids and returns them in ascending order. */
  int[] drain() {
    int[] ids = new int[size];
    int n = 0;
    for (int group = 0; n < size; group++) {
      for (; occupied[group] != 0; occupied[group] &= occupied[group] - 1) {
        int word = group << 6 | Long.numberOfTrailingZeros(occupied[group]);
        for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
          ids[n++] = word << 6 | Long.numberOfTrailingZeros(rest);
        }
        bits[word] = 0;
      }
    }
    size = 0;
    return ids;
  }
}
