package dev.clir.dict.internal.compiled;

import java.nio.ByteBuffer;

/**
 * A double-array trie with tails (Aoe, 1989), searched directly in a buffer. Thread-safe.
 *
 * <p>Lucene's FST is not used because clir-dict must work without Lucene, and because users keep
 * compiled dictionaries, whose format must not change with Lucene's. A node here also knows its
 * parent, so {@link ReverseIndex} can refer to a headword by one int. The two were not compared for
 * speed or size.
 *
 * <p>The <i>alphabet</i> maps a char to a small code, 0 if no key has it: 256 page numbers, then
 * pages of 256 codes. Chars that {@link HeadwordKeys#fold} joins share a code.
 *
 * <p>A <i>node</i> is two ints, base and check. Its child by code c is node base + c, if that
 * node's check is twice the parent's number; the check is one more where a key ends. A negative
 * base is the complement of a record's offset, and marks a leaf. The record of a key that ends at
 * an inner node is its child by code 0.
 *
 * <p>A <i>record</i> is the rest of its key (a count, then varint codes) followed by the value.
 */
final class DoubleArrayTrie {
  static final int PAGE = 256;

  /** {@link #lengths} has one bit for each length. */
  static final int MAX_KEY_LENGTH = Long.SIZE;

  private final ByteBuffer alphabet;
  private final ByteBuffer nodes;
  private final ByteBuffer records;
  private final int nodeCount;

  DoubleArrayTrie(ByteBuffer alphabet, ByteBuffer nodes, ByteBuffer records) {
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

  /** Returns where a record's value starts, if the text continues with its tail; else -1. */
  private int matchTail(int record, String text, int from) {
    int end = from + records.get(record);
    if (end > text.length()) {
      return -1;
    }
    int position = record + 1;
    for (int at = from; at < end; at++) {
      int code = ByteArrayBuilder.varint(records, position);
      if (code != code(text.charAt(at))) {
        return -1;
      }
      position += ByteArrayBuilder.width(code);
    }
    return position;
  }

  int nodeCount() {
    return nodeCount;
  }

  /** Returns where a leaf's value starts among the records, or -1 if the node is not a leaf. */
  int value(int node) {
    if (base(node) >= 0) {
      return -1;
    }
    int at = ~base(node);
    for (int tail = records.get(at++); tail > 0; tail--) {
      at += ByteArrayBuilder.width(ByteArrayBuilder.varint(records, at));
    }
    return at;
  }

  /** Spells a leaf's key, given the {@link #letters}: the path from the root, then its tail. */
  String key(int leaf, char[] letters) {
    StringBuilder key = new StringBuilder();
    for (int node = leaf, parent; node != 0; node = parent) {
      parent = nodes.getInt(node * Long.BYTES + Integer.BYTES) >> 1;
      int code = node - base(parent);
      if (code != 0) {
        key.insert(0, letters[code]);
      }
    }
    int at = ~base(leaf);
    for (int tail = records.get(at++); tail > 0; tail--) {
      int code = ByteArrayBuilder.varint(records, at);
      at += ByteArrayBuilder.width(code);
      key.append(letters[code]);
    }
    return key.toString();
  }

  /** Returns the inverse of the alphabet: the folded char for each code. */
  char[] letters() {
    char[] letters = new char[Character.MAX_VALUE + 1];
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      int code = code((char) c);
      if (code != 0) {
        letters[code] = HeadwordKeys.fold((char) c);
      }
    }
    return letters;
  }

  private int base(int node) {
    return nodes.getInt(node * Long.BYTES);
  }

  private int code(char c) {
    int page = alphabet.getChar(c / PAGE * Character.BYTES);
    return alphabet.getChar((page * PAGE + c % PAGE) * Character.BYTES);
  }
}
