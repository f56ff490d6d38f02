package dev.clir.embed.internal.onnx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a message in the wire format of Protocol Buffers. Large fields are not copied.
 *
 * <p>The library and ONNX's generated classes are 2.3 MB, for the dozen fields that we use.
 */
public final class ProtoWriter {
  static final int VARINT = 0;
  static final int FIXED64 = 1;
  static final int DELIMITED = 2;
  static final int FIXED32 = 5;

  private final List<byte[]> chunks = new ArrayList<>();
  private long size;

  public ProtoWriter integer(int field, long value) {
    return tag(field, VARINT).varint(value);
  }

  public ProtoWriter real(int field, float value) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return tag(field, FIXED32).add(bytes.putFloat(value).array());
  }

  public ProtoWriter string(int field, String value) {
    return bytes(field, value.getBytes(StandardCharsets.UTF_8));
  }

  public ProtoWriter bytes(int field, byte[] value) {
    return tag(field, DELIMITED).varint(value.length).add(value);
  }

  public ProtoWriter message(int field, ProtoWriter value) {
    tag(field, DELIMITED).varint(value.size);
    value.chunks.forEach(this::add);
    return this;
  }

  public void writeTo(OutputStream out) throws IOException {
    for (byte[] chunk : chunks) {
      out.write(chunk);
    }
  }

  private ProtoWriter tag(int field, int type) {
    return varint((long) field << 3 | type);
  }

  private ProtoWriter varint(long value) {
    byte[] bytes = new byte[10];
    int length = 0;
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | 0x80);
    }
    bytes[length++] = (byte) rest;
    return add(Arrays.copyOf(bytes, length));
  }

  private ProtoWriter add(byte[] chunk) {
    chunks.add(chunk);
    size += chunk.length;
    return this;
  }
}
