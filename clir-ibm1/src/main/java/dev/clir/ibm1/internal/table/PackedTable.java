package dev.clir.ibm1.internal.table;

import dev.clir.ibm1.internal.corpus.WordIds;
import java.util.Arrays;

/**
 * A translation table as one row of entries for each foreign word id. An entry is a long, with the
 * inverted bits of a probability above an English word id. Ascending order is therefore by
 * descending probability, with ties in order of first occurrence.
 */
public final class PackedTable {
  public final WordIds foreign;
  public final WordIds english;
  public final long[][] rows;

  public PackedTable(WordIds foreign, WordIds english, long[][] rows) {
    this.foreign = foreign;
    this.english = english;
    this.rows = rows;
  }

  /** Packs an English word id and its probability, rounded by {@link #narrow}. */
  public static long entry(int englishId, double probability) {
    return (long) (Integer.MAX_VALUE - Float.floatToRawIntBits(narrow(probability))) << 32
        | englishId;
  }

  public static int englishId(long entry) {
    return (int) entry;
  }

  public static float probability(long entry) {
    return Float.intBitsToFloat(Integer.MAX_VALUE - (int) (entry >> 32));
  }

  /** Rounds a positive probability to a float that is still positive. */
  public static float narrow(double probability) {
    return (float) Math.max(Float.MIN_NORMAL, Math.min(1, probability));
  }

  public String englishWord(long entry) {
    return english.word(englishId(entry));
  }

  /** Returns the number of entries. */
  public long size() {
    return Arrays.stream(rows).mapToLong(row -> row.length).sum();
  }
}
