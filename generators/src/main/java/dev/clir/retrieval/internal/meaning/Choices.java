package dev.clir.retrieval.internal.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The loss of a log-linear model that chooses one of several options: the negative log of the gain
 * that it can expect. With one right option that is ListNet's cross-entropy (Cao et al. 2007).
 *
 * <p>With several it is not convex, so it is minimised by EM: each round takes the options' shares
 * of the expected gain as targets, and makes a Newton step on the cross-entropy with those. The
 * features are so correlated that OpenNLP's L-BFGS stops far from the minimum.
 */
final class Choices {
  private static final double L2_COST = 0.02;
  private static final int ROUNDS = 25;
  private static final int MAX_HALVINGS = 10;
  private static final int SIZE = Weight.values().length;

  /** Added to each expected gain, so that a choice that no model gets right cannot dominate. */
  private static final double FLOOR = 0.02;

  /**
   * One choice.
   *
   * @param set the name of its topic's set
   * @param options the features of each option
   * @param gains what each would be worth, from 0 to 1; not all are 0
   */
  @SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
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
    double[] point = Weight.newArray();
    for (int round = 0; round < ROUNDS; round++) {
      point = new Choices(examples, new Weights(point), round == 0 ? 0 : FLOOR).improve(point);
    }
    return new Weights(point);
  }

  /** Returns a point with a lower cross-entropy, or the same one. */
  private double[] improve(double[] point) {
    double[] step = newtonStep(point);
    double before = loss(point);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double length = Math.scalb(1.0, -halvings);
      double[] next = new double[SIZE];
      Arrays.setAll(next, f -> point[f] - length * step[f]);
      if (loss(next) < before) {
        return next;
      }
    }
    return point;
  }

  private double loss(double[] point) {
    Weights weights = new Weights(point);
    double loss = L2_COST * Arrays.stream(point).map(weight -> weight * weight).sum();
    for (int e = 0; e < examples.size(); e++) {
      double[] target = targets.get(e);
      double[] probabilities = weights.probabilities(examples.get(e).options);
      for (int i = 0; i < target.length; i++) {
        loss -= target[i] == 0 ? 0 : target[i] * Math.log(probabilities[i]);
      }
    }
    return loss;
  }

  /** The Hessian is the covariance of the features under the model. */
  private double[] newtonStep(double[] point) {
    Weights weights = new Weights(point);
    double[] gradient = new double[SIZE];
    double[][] hessian = new double[SIZE][SIZE];
    for (int f = 0; f < SIZE; f++) {
      gradient[f] = 2 * L2_COST * point[f];
      hessian[f][f] = 2 * L2_COST;
    }
    for (int e = 0; e < examples.size(); e++) {
      List<double[]> options = examples.get(e).options;
      double[] target = targets.get(e);
      double mass = Arrays.stream(target).sum();
      double[] probabilities = weights.probabilities(options);
      double[] mean = new double[SIZE];
      for (int i = 0; i < target.length; i++) {
        add(gradient, mass * probabilities[i] - target[i], options.get(i));
        add(mean, probabilities[i], options.get(i));
        addOuterProduct(hessian, mass * probabilities[i], options.get(i));
      }
      addOuterProduct(hessian, -mass, mean);
    }
    return solve(hessian, gradient);
  }

  private static void add(double[] sum, double factor, double[] vector) {
    for (int f = 0; factor != 0 && f < SIZE; f++) {
      sum[f] += factor * vector[f];
    }
  }

  private static void addOuterProduct(double[][] sum, double factor, double[] vector) {
    for (int f = 0; f < SIZE; f++) {
      add(sum[f], factor * vector[f], vector);
    }
  }

  /** Gauss-Jordan elimination in place, which needs no pivoting for a positive definite matrix. */
  private static double[] solve(double[][] matrix, double[] vector) {
    for (int pivot = 0; pivot < SIZE; pivot++) {
      for (int row = 0; row < SIZE; row++) {
        double factor = row == pivot ? 0 : -matrix[row][pivot] / matrix[pivot][pivot];
        add(matrix[row], factor, matrix[pivot]);
        vector[row] += factor * vector[pivot];
      }
    }
    Arrays.setAll(vector, row -> vector[row] / matrix[row][row]);
    return vector;
  }
}
