package dev.clir.embed.internal.onnx;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A message in the wire format of Protocol Buffers, split into its fields. Nothing is copied. Every
 * method throws {@link IllegalArgumentException} at bytes that are malformed.
 */
final class ProtoReader {
  /** A field's bytes, without its tag and length. */
  private record Field(int number, ByteBuffer bytes) {}

  private final List<Field> fields = new ArrayList<>();

  ProtoReader(ByteBuffer message) {
    for (ByteBuffer in = message.slice(); in.hasRemaining(); ) {
      long tag = varint(in);
      long length =
          switch ((int) tag & 7) {
            case ProtoWriter.VARINT -> varintLength(in.slice());
            case ProtoWriter.FIXED64 -> Long.BYTES;
            case ProtoWriter.DELIMITED -> varint(in);
            case ProtoWriter.FIXED32 -> Integer.BYTES;
            default -> throw new IllegalArgumentException("an unknown wire type");
          };
      if (length < 0 || length > in.remaining()) {
        throw new IllegalArgumentException("a field runs past the end of its message");
      }
      fields.add(new Field((int) (tag >>> 3), in.slice(in.position(), (int) length)));
      in.position(in.position() + (int) length);
    }
  }

  /** Returns the bytes of each occurrence of a field. */
  List<ByteBuffer> bytes(int field) {
    return fields.stream().filter(f -> f.number == field).map(f -> f.bytes.slice()).toList();
  }

  List<ProtoReader> messages(int field) {
    return bytes(field).stream().map(ProtoReader::new).toList();
  }

  List<String> strings(int field) {
    return bytes(field).stream().map(b -> StandardCharsets.UTF_8.decode(b).toString()).toList();
  }

  /** Returns the values of an integer field, whether or not they are packed. */
  List<Long> integers(int field) {
    List<Long> values = new ArrayList<>();
    for (ByteBuffer in : bytes(field)) {
      while (in.hasRemaining()) {
        values.add(varint(in));
      }
    }
    return values;
  }

  private static int varintLength(ByteBuffer in) {
    varint(in);
    return in.position();
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE && in.hasRemaining(); shift += 7) {
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number does not end");
  }
}
