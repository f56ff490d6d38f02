package dev.clir.retrieval.internal.meaning;

import dev.clir.segment.support.crf.CrfObjective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The loss of a log-linear model that chooses one of several options: the negative log of the gain
 * that it can expect. With one right option that is ListNet's cross-entropy (Cao et al. 2007).
 *
 * <p>With several it is not convex, so it is minimised by EM: each round takes the options' shares
 * of the expected gain as targets, and minimises the cross-entropy with those.
 */
final class Choices extends CrfObjective {
  private static final double L2_COST = 0.02;
  private static final int ITERATIONS = 300;
  private static final int HISTORY = 30;
  private static final int ROUNDS = 5;

  /** Added to each expected gain, so that a choice that no model gets right cannot dominate. */
  private static final double FLOOR = 0.02;

  /**
   * One choice.
   *
   * @param set the name of its topic's set
   * @param options the features of each option
   * @param gains what each would be worth, from 0 to 1; not all are 0
   */
  record Example(String set, int fold, double weight, List<double[]> options, double[] gains) {
    /** Returns the reciprocal rank of the first option that is worth the most. */
    double reciprocalRank(Weights weights) {
      double[] scores = options.stream().mapToDouble(weights::score).toArray();
      double most = Arrays.stream(gains).max().orElseThrow();
      double best = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < scores.length; i++) {
        best = gains[i] == most ? Math.max(best, scores[i]) : best;
      }
      double toBeat = best;
      return 1.0 / (double) (1 + Arrays.stream(scores).filter(score -> score > toBeat).count());
    }
  }

  private final List<Example> examples;
  private final List<double[]> targets = new ArrayList<>();

  private Choices(List<Example> examples, Weights current, double floor) {
    super(Weight.values().length);
    this.examples = examples;
    for (Example example : examples) {
      double[] shares = current.probabilities(example.options);
      Arrays.setAll(shares, i -> shares[i] * example.gains[i]);
      double expected = Arrays.stream(shares).sum();
      Arrays.setAll(shares, i -> example.weight * shares[i] / (floor + expected));
      targets.add(shares);
    }
  }

  static Weights fit(List<Example> examples) {
    Weights weights = new Weights(Weight.newArray());
    for (int round = 0; round < ROUNDS; round++) {
      Choices loss = new Choices(examples, weights, round == 0 ? 0 : FLOOR);
      weights = new Weights(loss.minimize(0, L2_COST, ITERATIONS, HISTORY));
    }
    return weights;
  }

  @Override
  protected double evaluate(double[] point, double[] gradient) {
    Weights weights = new Weights(point);
    double loss = 0;
    for (int e = 0; e < examples.size(); e++) {
      List<double[]> options = examples.get(e).options;
      double[] target = targets.get(e);
      double mass = Arrays.stream(target).sum();
      double[] probabilities = weights.probabilities(options);
      for (int i = 0; i < probabilities.length; i++) {
        loss -= target[i] == 0 ? 0 : target[i] * Math.log(probabilities[i]);
        double slope = mass * probabilities[i] - target[i];
        double[] features = options.get(i);
        for (int f = 0; f < features.length; f++) {
          gradient[f] += slope * features[f];
        }
      }
    }
    return loss;
  }
}
