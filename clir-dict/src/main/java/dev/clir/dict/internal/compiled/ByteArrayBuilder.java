package dev.clir.dict.internal.compiled;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growable byte array, and the variable-length integers of the compiled form. */
final class ByteArrayBuilder {
  private byte[] bytes = new byte[256];
  private int size;

  int size() {
    return size;
  }

  void writeByte(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  void writeChar(int value) {
    writeByte(value >> 8);
    writeByte(value);
  }

  void writeInt(int value) {
    writeChar(value >> 16);
    writeChar(value);
  }

  /** Writes seven bits a byte, lowest first; the high bit says that more follow. */
  void writeVarint(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>= 7) {
      writeByte(rest | 0x80);
    }
    writeByte(rest);
  }

  void write(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
    }
  }

  /** Reads a variable-length integer without moving the buffer, so that threads can share it. */
  static int varint(ByteBuffer in, int at) {
    int value = 0;
    for (int i = at, shift = 0; ; i++, shift += 7) {
      byte b = in.get(i);
      value |= (b & 0x7F) << shift;
      if (b >= 0) {
        return value;
      }
    }
  }

  /** Returns how many bytes a value takes as a variable-length integer. */
  static int width(int value) {
    return (38 - Integer.numberOfLeadingZeros(value | 1)) / 7;
  }
}
