package dev.clir.retrieval.collection.internal.records;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A map from the ids read so far to their source positions, stored in a few flat arrays. A {@code
 * HashMap} would take four times the memory, and give the garbage collector three objects per
 * record to trace.
 */
public final class SeenIds {
  /** Random, so that no file can be made whose ids all collide. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[65];
  private long[] places = new long[64];

  /** Open addressing; a slot holds an id's hash in its high half, and its number + 1 in the low. */
  private long[] slots = new long[128];

  private int size;

  public boolean contains(String id) {
    return slots[slot(id, hash(id))] != 0;
  }

  /** Returns the position of an earlier equal id, or else stores this one's and returns -1. */
  public long putIfAbsent(String id, long place) {
    long hash = hash(id);
    int slot = slot(id, hash);
    if (slots[slot] != 0) {
      return places[(int) slots[slot] - 1];
    }
    places[size++] = place;
    starts[size] = text.append(id).length();
    slots[slot] = hash << 32 | size;
    if (size == places.length) {
      grow();
    }
    return -1;
  }

  private long hash(String id) {
    long hash = 0;
    for (int i = 0; i < id.length(); i++) {
      hash = (Long.rotateLeft(hash, 29) + id.charAt(i) + 1) * multiplier;
    }
    return hash >>> 32;
  }

  /** Returns the slot that holds an id, or the empty one where it would go. */
  private int slot(String id, long hash) {
    int slot = (int) hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int other = (int) slots[slot] - 1;
      if (slots[slot] >>> 32 == hash
          && text.substring(starts[other], starts[other + 1]).equals(id)) {
        break;
      }
    }
    return slot;
  }

  private void grow() {
    starts = Arrays.copyOf(starts, 2 * size + 1);
    places = Arrays.copyOf(places, 2 * size);
    long[] old = slots;
    slots = new long[4 * size];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
