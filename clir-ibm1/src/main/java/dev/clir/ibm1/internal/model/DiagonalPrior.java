package dev.clir.ibm1.internal.model;

import dev.clir.ibm1.internal.corpus.EncodedCorpus;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The alignment prior of Dyer, Chahuneau and Smith (2013), which favours links near the diagonal. A
 * target word at relative position y comes from NULL with a fixed probability, and otherwise from
 * the source word at x in proportion to {@code exp(-tension |x - y|)}. Positions are those of the
 * words' centres. Thread-safe.
 */
public final class DiagonalPrior {
  static final double NULL_PROBABILITY = 0.08;
  static final double TENSION = 4;

  private final double tension;

  /** For each length n, {@code exp(tension x)} at its n positions. */
  private final AtomicReferenceArray<double[]> powers =
      new AtomicReferenceArray<>(EncodedCorpus.MAX_LENGTH + 1);

  public DiagonalPrior(double tension) {
    this.tension = tension;
  }

  public double tension() {
    return tension;
  }

  /** Returns {@code |x - y|} for source word i of n and target word j of m. */
  static double distance(int i, int n, int j, int m) {
    return Math.abs((i + 0.5) / n - (j + 0.5) / m);
  }

  /** Sets {@code prior[i]} to the probability that target word j of m comes from word i of n. */
  void fill(double[] prior, int n, int j, int m) {
    double[] source = powers(n);
    double target = powers(m)[j];
    // exp(-tension x) is exp(tension (1 - x)) / exp(tension), and 1 - x is the mirrored position.
    double mirrored = powers(m)[m - 1 - j];
    double total = 0;
    for (int i = 0; i < n; i++) {
      prior[i] = Math.min(source[i] * mirrored, source[n - 1 - i] * target);
      total += prior[i];
    }
    double scale = (1 - NULL_PROBABILITY) / total;
    for (int i = 0; i < n; i++) {
      prior[i] *= scale;
    }
  }

  private double[] powers(int length) {
    double[] values = powers.get(length);
    if (values == null) {
      values = new double[length];
      for (int i = 0; i < length; i++) {
        values[i] = StrictMath.exp(tension * (i + 0.5) / length);
      }
      powers.set(length, values);
    }
    return values;
  }
}
