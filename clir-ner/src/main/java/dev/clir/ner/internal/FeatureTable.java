package dev.clir.ner.internal;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/** An open-addressed map from non-zero features to ints, which can be used where it lies. */
final class FeatureTable {
  /** A feature, then its value. */
  private IntBuffer slots;

  private int size;

  FeatureTable() {
    this(IntBuffer.allocate(2 * 1024));
  }

  private FeatureTable(IntBuffer slots) {
    this.slots = slots;
  }

  /** Opens a table for reading at a buffer's position, and moves past it. */
  static FeatureTable read(ByteBuffer in) {
    int length = in.getInt(in.position());
    if (length < 2 * Integer.BYTES) {
      throw new IndexOutOfBoundsException(length);
    }
    IntBuffer slots = in.slice(in.position() + Integer.BYTES, length).asIntBuffer();
    in.position(in.position() + Integer.BYTES + length);
    return new FeatureTable(slots);
  }

  /** Returns a table with just enough room. */
  FeatureTable trimmed() {
    FeatureTable trimmed = new FeatureTable(slots);
    trimmed.resize(size * 3 / 2 + 1);
    return trimmed;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(slots.limit() * Integer.BYTES);
    for (int i = 0; i < slots.limit(); i++) {
      out.writeInt(slots.get(i));
    }
  }

  /** Returns a feature's value, or 0. */
  int get(int feature) {
    int at = find(feature);
    return slots.get(at) == feature ? slots.get(at + 1) : 0;
  }

  void put(int feature, int value) {
    int at = find(feature);
    size += slots.get(at) == 0 ? 1 : 0;
    slots.put(at, feature).put(at + 1, value);
    if (4 * size > slots.limit()) {
      resize(slots.limit());
    }
  }

  private void resize(int capacity) {
    IntBuffer old = slots;
    slots = IntBuffer.allocate(2 * capacity);
    for (int i = 0; i < old.limit(); i += 2) {
      if (old.get(i) != 0) {
        int at = find(old.get(i));
        slots.put(at, old.get(i)).put(at + 1, old.get(i + 1));
      }
    }
  }

  private int find(int feature) {
    int capacity = slots.limit() / 2;
    int slot = (int) ((Integer.toUnsignedLong(feature) * capacity) >>> 32);
    for (int probes = 1; probes < capacity; probes++) {
      int found = slots.get(2 * slot);
      if (found == feature || found == 0) {
        break;
      }
      slot = slot + 1 == capacity ? 0 : slot + 1;
    }
    return 2 * slot;
  }
}
