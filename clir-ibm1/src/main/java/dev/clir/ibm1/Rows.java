package dev.clir.ibm1;

import java.util.Arrays;

/**
 * Gathers a table's rows. An entry is one long, a probability's bits inverted above an English id,
 * so that ascending order is likeliest first and then first seen.
 */
final class Rows {
  private static final long[] EMPTY = {};

  private final Vocabulary foreign = new Vocabulary();
  private final Vocabulary english = new Vocabulary();
  private long[][] rows = {};
  private int[] sizes = {};

  static long entry(int english, float probability) {
    return (long) (Integer.MAX_VALUE - Float.floatToRawIntBits(probability)) << 32 | english;
  }

  static int english(long entry) {
    return (int) entry;
  }

  static float probability(long entry) {
    return Float.intBitsToFloat(Integer.MAX_VALUE - (int) (entry >> 32));
  }

  /** Rounds a positive probability to a float that is still positive. */
  static float narrow(double probability) {
    return (float) Math.max(Float.MIN_NORMAL, Math.min(1, probability));
  }

  /** Adds an entry, unless its probability is 0. */
  void add(String foreignWord, String englishWord, double probability) {
    if (probability == 0) {
      return;
    }
    int f = foreign.add(foreignWord);
    if (f >= rows.length) {
      int known = rows.length;
      rows = Arrays.copyOf(rows, 2 * f + 1);
      sizes = Arrays.copyOf(sizes, rows.length);
      Arrays.fill(rows, known, rows.length, EMPTY);
    }
    if (sizes[f] == rows[f].length) {
      rows[f] = Arrays.copyOf(rows[f], sizes[f] + sizes[f] / 2 + 4);
    }
    rows[f][sizes[f]++] = entry(english.add(englishWord), narrow(probability));
  }

  /** Returns what was added. A pair that was added twice keeps its higher probability. */
  TranslationTable table() {
    long[][] sorted = new long[foreign.size()][];
    int[] lastRow = new int[english.size()];
    Arrays.fill(lastRow, -1);
    for (int f = 0; f < sorted.length; f++) {
      long[] row = f < rows.length ? Arrays.copyOf(rows[f], sizes[f]) : EMPTY;
      Arrays.sort(row);
      int kept = 0;
      for (long entry : row) {
        if (lastRow[english(entry)] != f) {
          lastRow[english(entry)] = f;
          row[kept++] = entry;
        }
      }
      sorted[f] = kept == row.length ? row : Arrays.copyOf(row, kept);
    }
    return new TranslationTable(foreign, english, sorted);
  }

  /** Turns a model's columns into rows. */
  static TranslationTable transpose(
      DirectedModel model, Vocabulary foreign, Vocabulary english, int threads) {
    int[] sizes = new int[model.sourceCount];
    for (int[] column : model.sources) {
      tally(column, sizes);
    }
    long[][] rows = new long[sizes.length][];
    for (int f = 0; f < rows.length; f++) {
      rows[f] = new long[sizes[f]];
      sizes[f] = 0;
    }
    for (int e = 0; e < model.sources.length; e++) {
      deal(e, model.sources[e], model.probabilities[e], rows, sizes);
    }
    Workers.run(threads, rows.length, () -> f -> Arrays.sort(rows[f]));
    return new TranslationTable(foreign, english, rows);
  }

  private static void tally(int[] column, int[] sizes) {
    for (int f : column) {
      sizes[f]++;
    }
  }

  private static void deal(int e, int[] column, float[] probabilities, long[][] rows, int[] sizes) {
    for (int k = 0; k < column.length; k++) {
      rows[column[k]][sizes[column[k]]++] = entry(e, narrow(probabilities[k]));
    }
  }
}
