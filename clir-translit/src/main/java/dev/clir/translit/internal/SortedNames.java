package dev.clir.translit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The candidate names, sorted by their {@link EnglishLetters}. The names with a given prefix are a
 * range, so the list serves as a trie without one being built. Immutable.
 */
public final class SortedNames {
  /** A name, its letters and its prior weight. */
  public record Entry(String name, String letters, double weight) {}

  private static final class ByLetters implements Comparator<Entry> {
    @Override
    public int compare(Entry a, Entry b) {
      int order = a.letters.compareTo(b.letters);
      return order != 0 ? order : a.name.compareTo(b.name);
    }
  }

  private final Entry[] entries;

  /** Every name's letters as 1 to 26, each name ended by 0; packed for cache locality. */
  private final byte[] codes;

  private final int[] starts;
  private final double totalWeight;

  private SortedNames(Entry[] entries, int letters, double totalWeight) {
    this.entries = entries;
    this.totalWeight = totalWeight;
    codes = new byte[letters + entries.length];
    starts = new int[entries.length];
    for (int i = 0, at = 0; i < entries.length; i++, at++) {
      starts[i] = at;
      at = pack(entries[i].letters, codes, at);
    }
  }

  private static int pack(String letters, byte[] codes, int at) {
    for (int j = 0; j < letters.length(); j++) {
      codes[at + j] = (byte) (letters.charAt(j) - 'a' + 1);
    }
    return at + letters.length();
  }

  /**
   * Sorts the entries, in linear time if they are in order. A duplicate keeps its highest weight.
   */
  public static SortedNames of(List<Entry> unsorted) {
    Entry[] sorted = unsorted.toArray(new Entry[0]);
    Arrays.sort(sorted, new ByLetters());
    int size = 0;
    int letters = 0;
    double total = 0;
    for (Entry entry : sorted) {
      if (size == 0 || !sorted[size - 1].name.equals(entry.name)) {
        sorted[size++] = entry;
        letters += entry.letters.length();
        total += entry.weight;
      } else if (entry.weight > sorted[size - 1].weight) {
        total += entry.weight - sorted[size - 1].weight;
        sorted[size - 1] = entry;
      }
    }
    return new SortedNames(Arrays.copyOf(sorted, size), letters, total);
  }

  /** Returns the English sides of some examples, equally weighted. */
  public static SortedNames from(List<TrainingPair> examples) {
    List<Entry> entries = new ArrayList<>();
    for (TrainingPair example : examples) {
      entries.add(new Entry(example.letters(), example.letters(), 1));
    }
    return of(entries);
  }

  public int size() {
    return entries.length;
  }

  public String name(int index) {
    return entries[index].name;
  }

  public String letters(int index) {
    return entries[index].letters;
  }

  /** Returns the name's share of the total weight. */
  public double prior(int index) {
    return entries[index].weight / totalWeight;
  }

  /** Returns a name's letter as 1 to 26, or 0 just past its end. */
  public int code(int index, int depth) {
    return codes[starts[index] + depth];
  }

  /**
   * Among the names from {@code from} to {@code to}, which share {@code depth} letters, returns the
   * end of those that continue as the first does.
   */
  public int branchEnd(int from, int to, int depth) {
    int code = code(from, depth);
    int low = from + 1;
    int high = to;
    for (int step = 1; low + step < high; step *= 4) {
      if (code(low + step, depth) != code) {
        high = low + step;
      } else {
        low += step + 1;
      }
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (code(middle, depth) == code) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
