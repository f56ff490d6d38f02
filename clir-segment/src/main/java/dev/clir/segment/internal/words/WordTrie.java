package dev.clir.segment.internal.words;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * A trie from words to the values 1 to 255, which can be memory-mapped. Case is ignored. Immutable.
 *
 * <p>Nodes are numbered breadth first, so a node's children are adjacent, sorted, and end where the
 * next node's begin. The layout is the node count n, n labels of two bytes, and n + 1 links of
 * four: the first child in the upper 24 bits and the value in the lower 8.
 *
 * <p>Lucene's FST would be 14% smaller but slower: finding the Chinese model's 202,000 words at
 * every offset of 156,000 characters took 23 ms with it (Lucene 9.12, root arcs cached), and 10 ms
 * with this. Callers also index arrays by node, which an FST's shared suffixes rule out, and users'
 * trained models store this layout.
 */
public final class WordTrie {
  /** The node of the empty string. */
  public static final int ROOT = 0;

  /** No node. */
  public static final int NONE = -1;

  private static final int MAX_NODES = (1 << 24) - 1;

  private final ByteBuffer bytes;
  private final int size;
  private final int links;

  /** The root's children by label, or 0: the root has thousands, and every search starts there. */
  private final char[] firstNodes = new char[1 << 16];

  private WordTrie(ByteBuffer bytes) {
    this.bytes = bytes;
    this.size = bytes.getInt(0);
    this.links = Integer.BYTES + size * Character.BYTES;
    for (int node = 1, end = firstChild(1); node < end; node++) {
      firstNodes[label(node)] = (char) node;
    }
  }

  /**
   * Builds a trie. The empty word is left out; the values of words that differ only in case are
   * combined by bitwise OR.
   */
  public static WordTrie of(Map<String, Integer> values) {
    TreeMap<String, Integer> sorted = new TreeMap<>();
    values.forEach((word, value) -> sorted.merge(lowerCase(word), value, (a, b) -> a | b));
    sorted.remove("");
    String[] words = sorted.keySet().toArray(String[]::new);
    int size = countNodes(words);
    ByteBuffer bytes = ByteBuffer.allocate(byteLength(size)).putInt(0, size);
    int links = Integer.BYTES + size * Character.BYTES;
    // A node stands for the words in [from, to), which share their first depth characters.
    int[] from = new int[size];
    int[] to = new int[size];
    int[] depth = new int[size];
    to[ROOT] = words.length;
    for (int node = ROOT, next = 1; node < size; node++) {
      int i = from[node];
      boolean isWord = i < to[node] && words[i].length() == depth[node];
      int value = isWord ? sorted.getOrDefault(words[i++], 0) : 0;
      bytes.putInt(links + node * Integer.BYTES, next << 8 | (value & 0xFF));
      for (; i < to[node]; next++) {
        char label = words[i].charAt(depth[node]);
        from[next] = i;
        while (i < to[node] && words[i].charAt(depth[node]) == label) {
          i++;
        }
        to[next] = i;
        depth[next] = depth[node] + 1;
        bytes.putChar(Integer.BYTES + next * Character.BYTES, label);
      }
    }
    return new WordTrie(bytes.putInt(links + size * Integer.BYTES, size << 8));
  }

  /** Opens the trie at the buffer's position, and moves the position past it. */
  public static WordTrie read(ByteBuffer in) {
    int length = byteLength(in.getInt(in.position()));
    WordTrie trie = new WordTrie(in.slice(in.position(), length));
    in.position(in.position() + length);
    return trie;
  }

  /** Writes what {@link #read} opens. */
  public void write(DataOutput out) throws IOException {
    byte[] copy = new byte[bytes.limit()];
    bytes.get(0, copy);
    out.write(copy);
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns the node that a character leads to, or {@link #NONE}. */
  public int child(int node, char c) {
    char label = lowerCase(c);
    if (node == ROOT) {
      return firstNodes[label] == 0 ? NONE : firstNodes[label];
    }
    for (int low = firstChild(node), high = firstChild(node + 1) - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      char found = label(middle);
      if (found == label) {
        return middle;
      } else if (found < label) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return NONE;
  }

  /** Returns the node that a part of the text leads to from {@code node}, or {@link #NONE}. */
  public int walk(int node, String text, int start, int end) {
    int at = node;
    for (int i = start; i < end && at != NONE; i++) {
      at = child(at, text.charAt(i));
    }
    return at;
  }

  /** Returns a word's node, or {@link #NONE} if it is not one of the words. */
  public int find(String word) {
    int node = walk(ROOT, word, 0, word.length());
    return node == NONE || value(node) == 0 ? NONE : node;
  }

  /** Returns the value of the word that ends at a node, or 0 if none does. */
  public int value(int node) {
    return bytes.get(links + node * Integer.BYTES + 3) & 0xFF;
  }

  /** Returns all the words, in lower case, with their values. */
  public Map<String, Integer> toMap() {
    Map<String, Integer> words = new TreeMap<>();
    String[] prefixes = new String[size];
    prefixes[ROOT] = "";
    for (int node = ROOT; node < size; node++) {
      if (value(node) != 0) {
        words.put(prefixes[node], value(node));
      }
      for (int child = firstChild(node); child < firstChild(node + 1); child++) {
        prefixes[child] = prefixes[node] + label(child);
      }
    }
    return words;
  }

  private char label(int node) {
    return bytes.getChar(Integer.BYTES + node * Character.BYTES);
  }

  private int firstChild(int node) {
    return bytes.getInt(links + node * Integer.BYTES) >>> 8;
  }

  private static int byteLength(int size) {
    return Integer.BYTES + size * Character.BYTES + (size + 1) * Integer.BYTES;
  }

  private static int countNodes(String[] sortedWords) {
    long count = 1;
    char[] previous = {};
    for (String word : sortedWords) {
      char[] current = word.toCharArray();
      count += current.length - Arrays.mismatch(previous, current);
      previous = current;
    }
    if (count > MAX_NODES) {
      throw new IllegalArgumentException("too many words for one list: " + sortedWords.length);
    }
    return (int) count;
  }

  private static char lowerCase(char c) {
    return c >= 0x3000 && c <= 0x9FFF ? c : Character.toLowerCase(c);
  }

  private static String lowerCase(String word) {
    char[] chars = word.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = lowerCase(chars[i]);
    }
    return new String(chars);
  }
}
