package dev.clir.dict.internal.compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Builds the three sections of a {@link DoubleArrayTrie}. */
final class DoubleArrayTrieBuilder {
  final ByteArrayBuilder alphabet = new ByteArrayBuilder();
  final ByteArrayBuilder nodes = new ByteArrayBuilder();
  final ByteArrayBuilder records = new ByteArrayBuilder();

  private static final int FREE = -2;

  private final String[] keys;
  private final ObjIntConsumer<ByteArrayBuilder> values;
  private final int[] codes = new int[Character.MAX_VALUE + 1];
  private int[] bases = new int[0];
  private int[] checks = new int[0];
  private long[] taken = new long[0];
  private int nodeCount = 1;

  /** Where the last set of siblings of about each size was placed; the next search starts there. */
  private final int[] searchFrom = new int[4 * Integer.SIZE];

  /**
   * Builds the three sections.
   *
   * @param keys distinct, non-empty strings in sorted order
   * @param values writes the value of the key at an index
   */
  DoubleArrayTrieBuilder(String[] keys, ObjIntConsumer<ByteArrayBuilder> values) {
    this.keys = keys;
    this.values = values;
    assignCodes();
    writeAlphabet();
    reserve(1);
    taken[0] = 1;
    if (keys.length > 0) {
      branch(0, 0, keys.length, 0);
    }
    for (int node = 0; node < nodeCount; node++) {
      nodes.writeInt(bases[node]);
      nodes.writeInt(checks[node]);
    }
  }

  /** Common chars get the low codes, which keeps siblings close together and tails short. */
  private void assignCodes() {
    int[] counts = new int[codes.length];
    List<Integer> used = new ArrayList<>();
    for (String key : keys) {
      for (int i = 0; i < key.length(); i++) {
        if (counts[key.charAt(i)]++ == 0) {
          used.add((int) key.charAt(i));
        }
      }
    }
    used.sort(Comparator.comparingInt(c -> -counts[c]));
    for (int i = 0; i < used.size(); i++) {
      codes[used.get(i)] = i + 1;
    }
  }

  private void writeAlphabet() {
    int emptyPage = 1;
    ByteArrayBuilder pages = new ByteArrayBuilder();
    pages.write(new byte[DoubleArrayTrie.PAGE * Character.BYTES]);
    for (int first = 0, count = emptyPage; first < codes.length; first += DoubleArrayTrie.PAGE) {
      ByteArrayBuilder page = new ByteArrayBuilder();
      boolean empty = true;
      for (int c = first; c < first + DoubleArrayTrie.PAGE; c++) {
        int code = codes[c] > 0 ? codes[c] : codes[HeadwordKeys.fold((char) c)];
        page.writeChar(code);
        empty &= code == 0;
      }
      alphabet.writeChar(empty ? emptyPage : ++count);
      pages.write(empty ? new byte[0] : page.toArray());
    }
    alphabet.write(pages.toArray());
  }

  /**
   * Places the children of the node whose keys, from {@code from} to {@code to}, share a prefix.
   */
  private void branch(int node, int from, int to, int depth) {
    int count = 0;
    int[] siblings = new int[Math.min(to - from, codes.length)];
    int[] starts = new int[siblings.length + 1];
    for (int i = from; i < to; i++) {
      int code = keys[i].length() == depth ? 0 : codes[keys[i].charAt(depth)];
      if (count == 0 || code != siblings[count - 1]) {
        starts[count] = i;
        siblings[count++] = code;
      }
    }
    starts[count] = to;
    int base = findRoom(siblings, count);
    bases[node] = base;
    for (int i = 0; i < count; i++) {
      int child = base + siblings[i];
      taken[child / Long.SIZE] |= 1L << child;
      checks[child] = 2 * node + (keys[starts[i]].length() == depth + 1 ? 1 : 0);
      nodeCount = Math.max(nodeCount, child + 1);
    }
    for (int i = 0; i < count; i++) {
      if (starts[i + 1] - starts[i] == 1) {
        leaf(base + siblings[i], starts[i], siblings[i] == 0 ? depth : depth + 1);
      } else {
        branch(base + siblings[i], starts[i], starts[i + 1], depth + 1);
      }
    }
  }

  private void leaf(int node, int key, int depth) {
    bases[node] = ~records.size();
    records.writeByte(keys[key].length() - depth);
    for (int i = depth; i < keys[key].length(); i++) {
      records.writeVarint(codes[keys[key].charAt(i)]);
    }
    values.accept(records, key);
  }

  /** Returns a base at which every code's node is free, trying 64 bases at a time. */
  private int findRoom(int[] siblings, int count) {
    int sizeClass = (int) (4 * Math.log(count));
    // Backing up a little lets these siblings use gaps that the previous ones did not fit.
    for (int word = Math.max(0, searchFrom[sizeClass] - 8); ; word++) {
      int first = word * Long.SIZE;
      reserve(first + codes.length + 2 * Long.SIZE);
      long blocked = 0;
      for (int i = 0; i < count && blocked != -1; i++) {
        int at = word + siblings[i] / Long.SIZE;
        int shift = siblings[i] % Long.SIZE;
        blocked |= taken[at] >>> shift | (shift == 0 ? 0 : taken[at + 1] << -shift);
      }
      if (blocked != -1) {
        searchFrom[sizeClass] = word;
        return first + Long.numberOfTrailingZeros(~blocked);
      }
    }
  }

  private void reserve(int size) {
    if (size > bases.length) {
      int old = bases.length;
      bases = Arrays.copyOf(bases, size + size / 2);
      checks = Arrays.copyOf(checks, bases.length);
      taken = Arrays.copyOf(taken, bases.length / Long.SIZE + 1);
      Arrays.fill(checks, old, checks.length, FREE);
    }
  }
}
