package dev.clir.core.support;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map from strings to binary values that is searched in a buffer, so that a memory-mapped
 * one costs nothing to open. It may also hold numbered records, for what several values share.
 * Values and records do not store their length: their reader must know where they end. Immutable.
 *
 * <p>The layout is the records; each key and its value, in the order of {@link String#compareTo};
 * the offset of each record and key; and the numbers of records and of keys. Users' phrase lexicons
 * have this layout, so it cannot change.
 */
public final class StringTable {
  /** Writes one value or record. */
  @FunctionalInterface
  public interface Encoder<T> {
    void write(T value, DataOutput out) throws IOException;
  }

  private final ByteBuffer bytes;
  private final int recordCount;
  private final int keyCount;
  private final int offsets;

  /**
   * Opens the table that fills a buffer from index 0 to its limit.
   *
   * @throws IndexOutOfBoundsException if the buffer is too short for the counts at its end
   */
  public StringTable(ByteBuffer bytes) {
    this.bytes = bytes;
    int counts = bytes.limit() - 2 * Integer.BYTES;
    recordCount = bytes.getInt(counts);
    keyCount = bytes.getInt(counts + Integer.BYTES);
    Objects.checkFromIndexSize(recordCount, keyCount, counts / Integer.BYTES);
    offsets = counts - (recordCount + keyCount) * Integer.BYTES;
  }

  /** Builds a table of strings, whose values {@link #readString} reads. */
  public static StringTable of(Map<String, String> entries) {
    return of(List.of(), StringTable::writeString, entries, StringTable::writeString);
  }

  /** Builds a table of records, numbered from 0, and entries. */
  public static <R, V> StringTable of(
      List<R> records, Encoder<R> recordEncoder, Map<String, V> entries, Encoder<V> valueEncoder) {
    TreeMap<String, V> sorted = new TreeMap<>();
    sorted.putAll(entries);
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    List<Integer> offsets = new ArrayList<>();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      for (R record : records) {
        offsets.add(out.size());
        recordEncoder.write(record, out);
      }
      for (Map.Entry<String, V> entry : sorted.entrySet()) {
        offsets.add(out.size());
        writeString(entry.getKey(), out);
        valueEncoder.write(entry.getValue(), out);
      }
      for (int offset : offsets) {
        out.writeInt(offset);
      }
      out.writeInt(records.size());
      out.writeInt(sorted.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new StringTable(ByteBuffer.wrap(buffer.toByteArray()));
  }

  /** Writes what the constructor opens. */
  public void write(DataOutput out) throws IOException {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    out.write(copy);
  }

  /** Returns a new buffer positioned at a key's value, or null if the key is absent. */
  public @Nullable ByteBuffer find(String key) {
    ByteBuffer in = bytes.duplicate();
    for (int low = 0, high = keyCount - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int order = readString(in.position(offset(recordCount + middle))).compareTo(key);
      if (order == 0) {
        return in;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return null;
  }

  /** Returns the number of records, which does not count the entries. */
  public int recordCount() {
    return recordCount;
  }

  /** Returns a new buffer positioned at a record. */
  public ByteBuffer record(int number) {
    return bytes.duplicate().position(offset(Objects.checkIndex(number, recordCount)));
  }

  private int offset(int index) {
    return bytes.getInt(offsets + index * Integer.BYTES);
  }

  /** Writes a string of at most 65,535 bytes, as a 16-bit length and UTF-8. */
  public static void writeString(String text, DataOutput out) throws IOException {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    if (utf8.length > Character.MAX_VALUE) {
      throw new IllegalArgumentException("too long for a table: " + Cells.quote(text));
    }
    out.writeChar(utf8.length);
    out.write(utf8);
  }

  /** Reads what {@link #writeString} wrote, and moves the buffer past it. */
  public static String readString(ByteBuffer in) {
    byte[] utf8 = new byte[in.getChar()];
    in.get(utf8);
    return new String(utf8, StandardCharsets.UTF_8);
  }
}
