package dev.clir.retrieval.internal.meaning;

import java.util.Arrays;
import java.util.BitSet;

/** A set of values' keys in a sorted array, which takes a tenth of the memory of a hash set. */
final class KeySet {
  private final long[] keys;
  private final BitSet taken = new BitSet();

  private KeySet(long[] keys) {
    this.keys = keys;
  }

  int size() {
    return keys.length;
  }

  long[] toArray() {
    return keys.clone();
  }

  KeySet without(KeySet other) {
    return new KeySet(
        Arrays.stream(keys).filter(key -> Arrays.binarySearch(other.keys, key) < 0).toArray());
  }

  /** Returns true the first time that it is given a key of this set. */
  boolean take(long key) {
    int index = Arrays.binarySearch(keys, key);
    if (index < 0 || taken.get(index)) {
      return false;
    }
    taken.set(index);
    return true;
  }

  /** Collects keys, and drops the repeats whenever its array is full. */
  static final class Builder {
    private long[] keys = new long[1024];
    private int length;

    void add(long key) {
      if (length == keys.length) {
        compact();
        keys = 2 * length > keys.length ? Arrays.copyOf(keys, 2 * keys.length) : keys;
      }
      keys[length++] = key;
    }

    private void compact() {
      Arrays.sort(keys, 0, length);
      int distinct = 0;
      for (int i = 0; i < length; i++) {
        if (distinct == 0 || keys[i] != keys[distinct - 1]) {
          keys[distinct++] = keys[i];
        }
      }
      length = distinct;
    }

    KeySet build() {
      compact();
      return new KeySet(Arrays.copyOf(keys, length));
    }
  }
}
