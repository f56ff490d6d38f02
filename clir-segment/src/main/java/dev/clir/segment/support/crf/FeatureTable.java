package dev.clir.segment.support.crf;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A hash table from non-zero feature hashes to ints, which can be memory-mapped. Each slot is a
 * feature and then its value, and collisions are resolved by linear probing. Stored models depend
 * on this layout. It may be read by several threads, but written by only one.
 */
public final class FeatureTable {
  /** The size of a slot in bytes. */
  public static final int SLOT_BYTES = Long.BYTES;

  private ByteBuffer slots;
  private int capacity;
  private int size;

  /** Creates an empty table, which doubles its capacity whenever it is more than half full. */
  public FeatureTable(int capacity) {
    this(ByteBuffer.allocate(capacity * SLOT_BYTES));
  }

  private FeatureTable(ByteBuffer slots) {
    this.slots = slots;
    this.capacity = slots.limit() / SLOT_BYTES;
  }

  /**
   * Opens a read-only table at a buffer's position, and moves the position past it.
   *
   * @throws IndexOutOfBoundsException if the capacity is not positive or the buffer is too short
   */
  public static FeatureTable read(ByteBuffer in, int capacity) {
    if (capacity < 1) {
      throw new IndexOutOfBoundsException(capacity);
    }
    ByteBuffer slots = in.slice(in.position(), capacity * SLOT_BYTES);
    in.position(in.position() + slots.limit());
    return new FeatureTable(slots);
  }

  /** Writes the slots. The caller stores the {@link #capacity}, which {@link #read} needs. */
  public void write(DataOutput out) throws IOException {
    for (int slot = 0; slot < capacity; slot++) {
      out.writeLong(entry(slot));
    }
  }

  /** Returns the number of slots. */
  public int capacity() {
    return capacity;
  }

  /** Returns a feature's value, or 0 if it is absent. */
  public int get(int feature) {
    long entry = entry(slotOf(feature));
    return featureOf(entry) == feature ? (int) entry : 0;
  }

  /** Sets a feature's value. */
  public void put(int feature, int value) {
    int slot = slotOf(feature);
    size += entry(slot) == 0 ? 1 : 0;
    slots.putInt(slot * SLOT_BYTES, feature).putInt(slot * SLOT_BYTES + Integer.BYTES, value);
    if (2 * size > capacity) {
      resize(2 * capacity);
    }
  }

  /** Shrinks the table until it is two-thirds full, for storage. */
  public void trim() {
    resize(size * 3 / 2 + 1);
  }

  private void resize(int newCapacity) {
    ByteBuffer old = slots;
    slots = ByteBuffer.allocate(newCapacity * SLOT_BYTES);
    capacity = newCapacity;
    for (int at = 0; at < old.limit(); at += SLOT_BYTES) {
      long entry = old.getLong(at);
      if (entry != 0) {
        slots.putLong(slotOf(featureOf(entry)) * SLOT_BYTES, entry);
      }
    }
  }

  /** Returns a feature's slot, or the empty one where it belongs. */
  private int slotOf(int feature) {
    int slot = (int) ((Integer.toUnsignedLong(feature) * capacity) >>> Integer.SIZE);
    for (int probes = 1; probes < capacity; probes++) {
      int found = featureOf(entry(slot));
      if (found == feature || found == 0) {
        break;
      }
      slot = slot + 1 == capacity ? 0 : slot + 1;
    }
    return slot;
  }

  private long entry(int slot) {
    return slots.getLong(slot * SLOT_BYTES);
  }

  private static int featureOf(long entry) {
    return (int) (entry >> Integer.SIZE);
  }
}
