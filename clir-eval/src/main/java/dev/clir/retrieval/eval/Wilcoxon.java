package dev.clir.retrieval.eval;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Wilcoxon's (1945) signed-rank test, two-sided. Zero differences are dropped and tied ones share
 * their mean rank. Reciprocal ranks often tie, so the exact distribution is computed for the actual
 * ranks, ties included, instead of the usual one that assumes no ties.
 */
final class Wilcoxon {
  /** The exact distribution takes n³ steps. From this n the normal approximation is as good. */
  private static final int MAX_EXACT = 200;

  /** Differences this close are equal: 1/2 - 1/3 and 1/3 - 1/6 differ in their last bit. */
  static final double RESOLUTION = 1e-10;

  private Wilcoxon() {}

  /** Returns the p-value under the null hypothesis that both signs are equally likely. */
  static double pValue(double[] differences) {
    long[] sorted =
        Arrays.stream(differences)
            .mapToObj(difference -> Math.round(difference / RESOLUTION))
            .filter(difference -> difference != 0)
            .sorted(Comparator.comparingLong(Math::abs))
            .mapToLong(Long::longValue)
            .toArray();
    int n = sorted.length;
    int[] ranks = new int[n]; // doubled, so that a mean rank is an integer
    long positive = 0;
    for (int start = 0, end = 0; start < n; start = end) {
      while (end < n && Math.abs(sorted[end]) == Math.abs(sorted[start])) {
        end++;
      }
      for (int i = start; i < end; i++) {
        ranks[i] = start + end + 1;
        positive += sorted[i] > 0 ? ranks[i] : 0;
      }
    }
    long smaller = Math.min(positive, n * (n + 1L) - positive);
    return Math.min(1, 2 * (n <= MAX_EXACT ? exact(ranks, (int) smaller) : normal(ranks, smaller)));
  }

  /** P(W ≤ w), from the distribution of W as each rank is added with probability 1/2. */
  private static double exact(int[] ranks, int w) {
    double[] probability = new double[w + 1];
    probability[0] = 1;
    for (int rank : ranks) {
      for (int sum = w; sum >= 0; sum--) {
        probability[sum] = (probability[sum] + (sum >= rank ? probability[sum - rank] : 0)) / 2;
      }
    }
    return Arrays.stream(probability).sum();
  }

  /** W has mean Σr / 2 and variance Σr² / 4, which allows for ties. */
  private static double normal(int[] ranks, long w) {
    double mean = Arrays.stream(ranks).asDoubleStream().sum() / 2;
    double variance = Arrays.stream(ranks).asDoubleStream().map(r -> r * r).sum() / 4;
    return upperTail((mean - (double) w) / Math.sqrt(variance));
  }

  /** P(Z > z), by Simpson's rule over the ten standard deviations that hold all of it. */
  private static double upperTail(double z) {
    int steps = 10_000;
    double step = 10.0 / steps;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      double x = z + i * step;
      sum += (i == 0 || i == steps ? 1 : i % 2 == 1 ? 4 : 2) * Math.exp(-x * x / 2);
    }
    return sum * step / 3 / Math.sqrt(2 * Math.PI);
  }
}
