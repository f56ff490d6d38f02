package dev.clir.retrieval.internal.meaning;

import dev.clir.core.support.WordLists;
import java.util.List;

/** A value for each {@link Weight}. Immutable. */
public final class Weights {
  /** The values that clir ships with. */
  public static final Weights STANDARD = standard();

  private final double[] values;

  Weights(double[] values) {
    this.values = values.clone();
  }

  private static Weights standard() {
    double[] values = Weight.newArray();
    for (String line : WordLists.lines(Weights.class, "weights.tsv")) {
      String[] cells = line.split("\t", -1);
      values[Weight.valueOf(cells[0]).index()] = Double.parseDouble(cells[1]);
    }
    return new Weights(values);
  }

  double get(Weight weight) {
    return values[weight.index()];
  }

  /** Returns the weighted sum of some features, each at its weight's index. */
  double score(double[] features) {
    double score = 0;
    for (int i = 0; i < values.length; i++) {
      score += values[i] * features[i];
    }
    return score;
  }

  /** Returns the probability of each of some options, which is the softmax of their scores. */
  double[] probabilities(List<double[]> options) {
    double[] odds = new double[options.size()];
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < odds.length; i++) {
      odds[i] = score(options.get(i));
      best = Math.max(best, odds[i]);
    }
    double total = 0;
    for (int i = 0; i < odds.length; i++) {
      odds[i] = Math.exp(odds[i] - best);
      total += odds[i];
    }
    for (int i = 0; i < odds.length; i++) {
      odds[i] /= total;
    }
    return odds;
  }
}
