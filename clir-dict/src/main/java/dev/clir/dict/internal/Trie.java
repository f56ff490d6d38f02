package dev.clir.dict.internal;

import java.nio.ByteBuffer;

/**
 * A double-array trie with tails (Aoe, 1989), searched where it lies in a buffer. Thread-safe.
 *
 * <p>The <i>alphabet</i> maps a char to a small code, 0 if no key has it: 256 page numbers, then
 * pages of 256 codes. Chars that {@link Keys#fold} joins share a code.
 *
 * <p>A <i>node</i> is two ints, base and check. Its child by code c is node base + c, if that
 * node's check is twice the parent's number; the check is one more where a key ends. A negative
 * base is the complement of a record's offset, and marks a leaf. The record of a key that ends at
 * an inner node hangs from code 0.
 *
 * <p>A <i>record</i> is the rest of its key (a count, then varint codes) followed by the value.
 */
public final class Trie {
  public static final int PAGE = 256;

  private final ByteBuffer alphabet;
  private final ByteBuffer nodes;
  private final ByteBuffer records;
  private final int nodeCount;

  Trie(ByteBuffer alphabet, ByteBuffer nodes, ByteBuffer records) {
    this.alphabet = alphabet;
    this.nodes = nodes;
    this.records = records;
    this.nodeCount = nodes.limit() / Long.BYTES;
  }

  /** Returns where a key's value starts among the records, or -1. */
  int find(String key) {
    int node = 0;
    int base = nodes.getInt(0);
    int at = 0;
    while (base >= 0) {
      int code = 0;
      if (at < key.length() && (code = code(key.charAt(at++))) == 0) {
        return -1;
      }
      int child = base + code;
      if (child >= nodeCount || nodes.getInt(child * Long.BYTES + Integer.BYTES) >> 1 != node) {
        return -1;
      }
      node = child;
      base = nodes.getInt(child * Long.BYTES);
    }
    return at + records.get(~base) == key.length() ? matchTail(~base, key, at) : -1;
  }

  /** Returns a mask with bit n - 1 set if a key of length n starts at {@code start}. */
  long lengths(String text, int start) {
    long lengths = 0;
    int node = 0;
    int base = nodes.getInt(0);
    for (int at = start; at < text.length(); at++) {
      int code = code(text.charAt(at));
      int child = base + code;
      if (code == 0 || child >= nodeCount) {
        break;
      }
      long unit = nodes.getLong(child * Long.BYTES);
      if ((int) unit >> 1 != node) {
        break;
      }
      lengths |= (unit & 1) << (at - start);
      node = child;
      base = (int) (unit >> 32);
      if (base < 0) {
        if ((unit & 1) == 0 && matchTail(~base, text, at + 1) >= 0) {
          lengths |= 1L << (at - start + records.get(~base));
        }
        break;
      }
    }
    return lengths;
  }

  /** Returns where a record's value starts, if the text goes on with its tail; else -1. */
  private int matchTail(int record, String text, int from) {
    int end = from + records.get(record);
    if (end > text.length()) {
      return -1;
    }
    int position = record + 1;
    for (int at = from; at < end; at++) {
      int code = Bytes.varint(records, position);
      if (code != code(text.charAt(at))) {
        return -1;
      }
      position += Bytes.width(code);
    }
    return position;
  }

  private int code(char c) {
    int page = alphabet.getChar(c / PAGE * Character.BYTES);
    return alphabet.getChar((page * PAGE + c % PAGE) * Character.BYTES);
  }
}
