package dev.clir.ibm1;

import java.util.Arrays;

/**
 * Numbers words in order of first sight; NULL is 0. Words are looked up where they lie in a line,
 * so reading a corpus makes no string for a token. Thread-safe once it has stopped growing.
 */
final class Vocabulary {
  static final int NULL = 0;
  static final int UNKNOWN = -1;

  /** Open addressing. A slot holds a hash above an id plus one, or is 0 if it is free. */
  private long[] slots = new long[64];

  private char[] letters = new char[256];
  private int[] starts = new int[32];
  private int size;

  Vocabulary() {
    add(TranslationTable.NULL_WORD);
  }

  int size() {
    return size;
  }

  String word(int id) {
    return new String(letters, starts[id], starts[id + 1] - starts[id]);
  }

  /** Returns the word's id, or {@link #UNKNOWN}. */
  int find(String word) {
    char[] text = word.toCharArray();
    return (int) slots[slot(text, 0, text.length, word.hashCode())] - 1;
  }

  int add(String word) {
    return add(word.toCharArray(), 0, word.length(), word.hashCode());
  }

  /** Returns the id of {@code text[from..to)}, given its {@link String#hashCode}. */
  int add(char[] text, int from, int to, int hash) {
    int slot = slot(text, from, to, hash);
    return slots[slot] != 0 ? (int) slots[slot] - 1 : append(text, from, to, hash, slot);
  }

  /** Returns, for each of our ids, the same word's id in another vocabulary. */
  int[] idsIn(Vocabulary other) {
    int[] ids = new int[size];
    Arrays.setAll(ids, id -> other.find(word(id)));
    return ids;
  }

  private int slot(char[] text, int from, int to, int hash) {
    int slot = home(hash);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash || !spells((int) slots[slot] - 1, text, from, to))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int home(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private boolean spells(int id, char[] text, int from, int to) {
    int offset = starts[id] - from;
    if (starts[id + 1] - offset != to) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (letters[offset + i] != text[i]) {
        return false;
      }
    }
    return true;
  }

  private int append(char[] text, int from, int to, int hash, int slot) {
    int end = starts[size] + to - from;
    if (end > letters.length) {
      letters = Arrays.copyOf(letters, end + end / 2);
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(text, from, letters, starts[size], to - from);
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
        int slot = home((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
