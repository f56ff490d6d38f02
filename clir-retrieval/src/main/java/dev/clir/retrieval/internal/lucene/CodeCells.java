package dev.clir.retrieval.internal.lucene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A partition of codes into cells of similar ones, for an inverted file (Sivic and Zisserman 2003).
 * It is k-means under the Hamming distance, applied again within each cell, so that a code is
 * compared with only a few centroids. The same codes always give the same cells.
 */
final class CodeCells {
  private static final int BRANCHES = 32;
  private static final int SAMPLE = 40 * BRANCHES;
  private static final int ITERATIONS = 6;

  /** The numbers of each cell's codes, in ascending order. */
  final List<int[]> members = new ArrayList<>();

  final BitVectors centroids;

  private final BitVectors codes;

  /** Splits some of the codes so many times over; with no levels, they are one cell. */
  CodeCells(BitVectors codes, int[] all, int levels) {
    this.codes = codes;
    split(all, levels);
    centroids = new BitVectors(members.size(), codes.words);
    for (int cell = 0; cell < members.size(); cell++) {
      setToMajority(centroids, cell, sample(members.get(cell)));
    }
  }

  private void split(int[] cell, int levels) {
    if (levels == 0 || cell.length < 2 * BRANCHES) {
      members.add(cell);
      return;
    }
    int[] sample = sample(cell);
    BitVectors means = new BitVectors(BRANCHES, codes.words);
    for (int branch = 0; branch < BRANCHES; branch++) {
      means.set(branch, codes, sample[branch * sample.length / BRANCHES]);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      int[][] parts = assign(sample, means);
      for (int branch = 0; branch < BRANCHES; branch++) {
        setToMajority(means, branch, parts[branch]);
      }
    }
    for (int[] part : assign(cell, means)) {
      if (part.length > 0) {
        split(part, levels - 1);
      }
    }
  }

  private static int[] sample(int[] cell) {
    int[] sample = new int[Math.min(SAMPLE, cell.length)];
    Arrays.setAll(sample, i -> cell[(int) ((long) i * cell.length / sample.length)]);
    return sample;
  }

  /** Returns, for each mean, the codes that are closest to it. */
  private int[][] assign(int[] cell, BitVectors means) {
    byte[] closest = new byte[cell.length];
    int[] sizes = new int[BRANCHES];
    for (int i = 0; i < cell.length; i++) {
      int best = Integer.MAX_VALUE;
      for (int branch = 0; branch < BRANCHES; branch++) {
        best = Math.min(best, codes.distance(cell[i], means, branch) * BRANCHES + branch);
      }
      closest[i] = (byte) (best % BRANCHES);
      sizes[closest[i]]++;
    }
    int[][] parts = new int[BRANCHES][];
    Arrays.setAll(parts, branch -> new int[sizes[branch]]);
    for (int i = cell.length - 1; i >= 0; i--) {
      parts[closest[i]][--sizes[closest[i]]] = cell[i];
    }
    return parts;
  }

  /** Gives a mean the bits that most of some codes have. */
  private void setToMajority(BitVectors means, int index, int[] cell) {
    for (int word = 0; word < codes.words; word++) {
      int[] ones = new int[Long.SIZE];
      for (int code : cell) {
        for (long rest = codes.bits[code * codes.words + word]; rest != 0; rest &= rest - 1) {
          ones[Long.numberOfTrailingZeros(rest)]++;
        }
      }
      long majority = 0;
      for (int bit = 0; bit < Long.SIZE; bit++) {
        majority |= (2 * ones[bit] > cell.length ? 1L : 0L) << bit;
      }
      means.bits[index * codes.words + word] = majority;
    }
  }
}
