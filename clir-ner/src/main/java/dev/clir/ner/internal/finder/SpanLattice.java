package dev.clir.ner.internal.finder;

import java.util.Arrays;

/**
 * The lattice of all the ways to place names in one text, for a semi-Markov conditional random
 * field (Sarawagi and Cohen 2004). A name's score is the sum of the weights of its sites' features,
 * and other symbols score 0.
 *
 * <p>Arrays of scores hold {@link #TYPES} numbers for each site. The sites are a start, an inside
 * and an end for each symbol, and then the spans, by their last symbol and then by length.
 *
 * @param spans for each symbol, how many spans end with it
 * @param siteEnds where each site's run of {@code features} ends
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too hot to box
record SpanLattice(int[] spans, int[] siteEnds, int[] features) {
  static final int TYPES = 3;

  private static final int START = 0;
  private static final int INSIDE = 1;
  private static final int END = 2;

  /** Scores outside this range are in effect impossible or certain. */
  private static final double MIN_SCORE = -18;

  private static final double MAX_SCORE = 300;

  int sites() {
    return siteEnds.length;
  }

  /** Returns the site of a span, or -1 if it cannot be a name. */
  int site(int start, int end) {
    int length = end - start;
    return length > spans[end - 1]
        ? -1
        : 3 * spans.length + Arrays.stream(spans, 0, end - 1).sum() + length - 1;
  }

  /** Adds to each span's scores those of the symbols in it. */
  void total(double[] scores) {
    int site = 3 * spans.length;
    for (int last = 0; last < spans.length; site += spans[last++]) {
      for (int type = 0; type < TYPES; type++) {
        double sum = scores[cell(last, END) + type];
        for (int i = 0; i < spans[last]; i++) {
          sum += scores[cell(last - i, INSIDE) + type];
          scores[(site + i) * TYPES + type] += sum + scores[cell(last - i, START) + type];
        }
      }
    }
  }

  /**
   * Turns the spans' total scores into their probabilities, and returns the logarithm of the
   * partition function. With A(j) the mass of all labellings of the first j symbols, only the
   * ratios A(j) / A(j-1) are kept, so nothing overflows.
   */
  double normalise(double[] scores) {
    int count = spans.length;
    double[] shrink = new double[count]; // A(j-1) / A(j)
    double logPartition = 0;
    int site = 3 * count;
    for (int last = 0; last < count; site += spans[last++]) {
      double ratio = 1;
      double before = 1;
      for (int i = 0; i < spans[last]; i++) {
        before *= i == 0 ? 1 : shrink[last - i];
        for (int at = (site + i) * TYPES; at < (site + i + 1) * TYPES; at++) {
          scores[at] =
              scores[at] < MIN_SCORE ? 0 : Math.exp(Math.min(scores[at], MAX_SCORE)) * before;
          ratio += scores[at];
        }
      }
      shrink[last] = 1 / ratio;
      logPartition += Math.log(ratio);
    }
    double[] boundary = new double[count + 1]; // the probability that no name crosses an offset
    boundary[count] = 1;
    for (int last = count - 1; last >= 0; last--) {
      site -= spans[last];
      double share = boundary[last + 1] * shrink[last];
      boundary[last] += share;
      for (int i = 0; i < spans[last]; i++) {
        for (int at = (site + i) * TYPES; at < (site + i + 1) * TYPES; at++) {
          scores[at] *= share;
          boundary[last - i] += scores[at];
        }
      }
    }
    return logPartition;
  }

  /** The transpose of {@link #total}: gives each symbol's sites the sum over their spans. */
  void spread(double[] amounts) {
    int site = 3 * spans.length;
    Arrays.fill(amounts, 0, site * TYPES, 0);
    for (int last = 0; last < spans.length; site += spans[last++]) {
      for (int type = 0; type < TYPES; type++) {
        double sum = 0;
        for (int i = spans[last] - 1; i >= 0; i--) {
          double amount = amounts[(site + i) * TYPES + type];
          sum += amount;
          amounts[cell(last - i, START) + type] += amount;
          amounts[cell(last - i, INSIDE) + type] += sum;
        }
        amounts[cell(last, END) + type] += sum;
      }
    }
  }

  private static int cell(int symbol, int role) {
    return (3 * symbol + role) * TYPES;
  }
}
