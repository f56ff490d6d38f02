package dev.clir.ner.internal;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;

/**
 * A memory-mapped hash table from strings to the values 1 to 255, in about five bytes per key. It
 * stores 24-bit fingerprints instead of the strings, with linear probing, so about one absent key
 * in a million is a false positive. Thread-safe.
 */
public final class FingerprintTable {
  private final ByteBuffer slots;
  private final int size;

  private FingerprintTable(ByteBuffer slots) {
    this.slots = slots;
    this.size = slots.limit() / Integer.BYTES;
  }

  /**
   * Opens the table at a buffer's position, and moves past it.
   *
   * @throws IndexOutOfBoundsException if the buffer is too short
   */
  public static FingerprintTable read(ByteBuffer in) {
    int length = in.getInt(in.position());
    if (length < Integer.BYTES) {
      throw new IndexOutOfBoundsException(length);
    }
    ByteBuffer slots = in.slice(in.position() + Integer.BYTES, length);
    in.position(in.position() + Integer.BYTES + length);
    return new FingerprintTable(slots);
  }

  /** Returns a table of the given entries. */
  public static FingerprintTable of(Map<String, Integer> entries) {
    int size = entries.size() * 4 / 3 + 1;
    ByteBuffer slots = ByteBuffer.allocate(size * Integer.BYTES);
    for (Map.Entry<String, Integer> entry : new TreeMap<>(entries).entrySet()) {
      if (entry.getValue() < 1 || entry.getValue() > 255) {
        throw new IllegalArgumentException("not a value of one byte: " + entry);
      }
      long hash = hash(entry.getKey(), 0, entry.getKey().length());
      int slot = (int) ((hash >>> 33) % size);
      while (slots.getInt(slot * Integer.BYTES) != 0) {
        slot = (slot + 1) % size;
      }
      slots.putInt(slot * Integer.BYTES, ((int) hash << 8) | entry.getValue());
    }
    return new FingerprintTable(slots);
  }

  /** Writes what {@link #read} reads. */
  public void write(DataOutputStream out) throws IOException {
    byte[] bytes = new byte[slots.limit()];
    slots.get(0, bytes);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Returns a key's value, or 0. */
  public int get(String key) {
    return get(key, 0, key.length());
  }

  /** Returns the value of part of a text, or 0. */
  public int get(String text, int start, int end) {
    return find(hash(text, start, end));
  }

  /** Returns the value of a key of two characters, or 0. */
  public int get(char first, char second) {
    return find(finish(step(step(0, first), second)));
  }

  private int find(long hash) {
    int slot = (int) ((hash >>> 33) % size);
    for (int probes = 0; probes < size; probes++) {
      int entry = slots.getInt(slot * Integer.BYTES);
      if (entry == 0 || (entry & ~0xFF) == (int) hash << 8) {
        return entry & 0xFF;
      }
      slot = slot + 1 == size ? 0 : slot + 1;
    }
    return 0;
  }

  private static long hash(String text, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = step(hash, text.charAt(i));
    }
    return finish(hash);
  }

  private static long step(long hash, char c) {
    return Long.rotateLeft((hash + c + 1) * 0x9E3779B97F4A7C15L, 27);
  }

  private static long finish(long hash) {
    long mixed = (hash ^ (hash >>> 32)) * 0xFF51AFD7ED558CCDL;
    return mixed ^ (mixed >>> 29);
  }
}
