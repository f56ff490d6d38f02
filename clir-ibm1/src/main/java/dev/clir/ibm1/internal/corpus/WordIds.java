package dev.clir.ibm1.internal.corpus;

import java.util.Arrays;

/**
 * A vocabulary that gives words consecutive ids in order of first occurrence; NULL is 0. Unlike a
 * {@code HashMap}, it looks up a range of a char array, so reading a corpus allocates no string per
 * token. Thread-safe once it has stopped growing.
 */
public final class WordIds {
  public static final String NULL_WORD = "<eps>";
  public static final int NULL = 0;
  public static final int UNKNOWN = -1;

  /** Open addressing. A slot holds a hash above an id plus one, or is 0 if it is free. */
  private long[] slots = new long[64];

  private char[] chars = new char[256];
  private int[] starts = new int[32];
  private int size;

  public WordIds() {
    add(NULL_WORD);
  }

  public int size() {
    return size;
  }

  public String word(int id) {
    return new String(chars, starts[id], starts[id + 1] - starts[id]);
  }

  /** Returns the word's id, or {@link #UNKNOWN}. */
  public int find(String word) {
    char[] text = word.toCharArray();
    return (int) slots[slot(text, 0, text.length, word.hashCode())] - 1;
  }

  public int add(String word) {
    return add(word.toCharArray(), 0, word.length(), word.hashCode());
  }

  /** Returns the id of {@code text[from..to)}, given its {@link String#hashCode}. */
  int add(char[] text, int from, int to, int hash) {
    int slot = slot(text, from, to, hash);
    return slots[slot] != 0 ? (int) slots[slot] - 1 : append(text, from, to, hash, slot);
  }

  /** Returns, for each of our ids, the same word's id in another vocabulary. */
  public int[] idsIn(WordIds other) {
    int[] ids = new int[size];
    Arrays.setAll(ids, id -> other.find(word(id)));
    return ids;
  }

  private int slot(char[] text, int from, int to, int hash) {
    int slot = firstSlot(hash);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash || !matches((int) slots[slot] - 1, text, from, to))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int firstSlot(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private boolean matches(int id, char[] text, int from, int to) {
    int offset = starts[id] - from;
    if (starts[id + 1] - offset != to) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (chars[offset + i] != text[i]) {
        return false;
      }
    }
    return true;
  }

  private int append(char[] text, int from, int to, int hash, int slot) {
    int end = starts[size] + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, end + end / 2);
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(text, from, chars, starts[size], to - from);
    starts[++size] = end;
    slots[slot] = (long) hash << 32 | size;
    if (2 * size > slots.length) {
      rehash();
    }
    return size - 1;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = firstSlot((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
