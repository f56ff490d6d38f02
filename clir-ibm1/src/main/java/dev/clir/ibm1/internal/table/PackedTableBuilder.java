package dev.clir.ibm1.internal.table;

import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.model.DirectedModel;
import dev.clir.ibm1.internal.model.ParallelTasks;
import java.util.Arrays;

/** Builds a {@link PackedTable}, from single entries or from a trained model. */
public final class PackedTableBuilder {
  private static final long[] EMPTY = {};

  private final WordIds foreign = new WordIds();
  private final WordIds english = new WordIds();
  private long[][] rows = {};
  private int[] sizes = {};

  /** Adds an entry, unless its probability is 0. */
  public void add(String foreignWord, String englishWord, double probability) {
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
    rows[f][sizes[f]++] = PackedTable.entry(english.add(englishWord), probability);
  }

  /** Returns what was added. A pair that was added twice keeps its higher probability. */
  public PackedTable build() {
    long[][] sorted = new long[foreign.size()][];
    int[] lastRow = new int[english.size()];
    Arrays.fill(lastRow, -1);
    for (int f = 0; f < sorted.length; f++) {
      long[] row = f < rows.length ? Arrays.copyOf(rows[f], sizes[f]) : EMPTY;
      Arrays.sort(row);
      int kept = 0;
      for (long entry : row) {
        if (lastRow[PackedTable.englishId(entry)] != f) {
          lastRow[PackedTable.englishId(entry)] = f;
          row[kept++] = entry;
        }
      }
      sorted[f] = kept == row.length ? row : Arrays.copyOf(row, kept);
    }
    return new PackedTable(foreign, english, sorted);
  }

  /** Turns a model's columns into rows. */
  public static PackedTable transpose(
      DirectedModel model, WordIds foreign, WordIds english, int threads) {
    int[] sizes = new int[model.sourceCount];
    for (int[] column : model.sources) {
      countEntries(column, sizes);
    }
    long[][] rows = new long[sizes.length][];
    for (int f = 0; f < rows.length; f++) {
      rows[f] = new long[sizes[f]];
      sizes[f] = 0;
    }
    for (int e = 0; e < model.sources.length; e++) {
      distribute(e, model.sources[e], model.probabilities[e], rows, sizes);
    }
    ParallelTasks.run(threads, rows.length, () -> f -> Arrays.sort(rows[f]));
    return new PackedTable(foreign, english, rows);
  }

  private static void countEntries(int[] column, int[] sizes) {
    for (int f : column) {
      sizes[f]++;
    }
  }

  private static void distribute(
      int e, int[] column, float[] probabilities, long[][] rows, int[] sizes) {
    for (int k = 0; k < column.length; k++) {
      rows[column[k]][sizes[column[k]]++] = PackedTable.entry(e, probabilities[k]);
    }
  }
}
