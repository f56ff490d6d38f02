package dev.clir.translit.internal.spelling;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a spelling's scores into the log odds of a candidate against a name that is not listed:
 * {@code log prior + a log P(e | f) + b log P(e) + c symbols + d}. Bayes' rule would have a = 1, b
 * = -1 and c = d = 0; fitting them makes up for the models' over-confidence. Immutable.
 */
final class Calibration {
  static final int TERMS = 4;

  /** The weights for too few pairs to fit on: about what large lists of names give. */
  static final Calibration DEFAULT = new Calibration(new double[] {0.7, -0.6, 0, 2.8});

  /** A candidate that a search found for a held-out name. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Option(double[] terms, double logPrior, boolean correct) {}

  private static final int ROUNDS = 12;

  /** The precision of the Gaussian prior that regularises the weights towards {@link #DEFAULT}. */
  private static final double PRIOR_PRECISION = 20;

  private final double[] weights;

  private Calibration(double[] weights) {
    this.weights = weights;
  }

  static Calibration read(ByteBuffer in) {
    double[] weights = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      weights[i] = in.getDouble();
    }
    return new Calibration(weights);
  }

  void write(ByteBuffer out) {
    for (double weight : weights) {
      out.putDouble(weight);
    }
  }

  static double[] terms(BeamSearch.Prefix spelling, int symbols) {
    return new double[] {spelling.logProbability, spelling.background, symbols, 1};
  }

  double logOdds(double[] terms) {
    double sum = 0;
    for (int i = 0; i < TERMS; i++) {
      sum += weights[i] * terms[i];
    }
    return sum;
  }

  /**
   * Maximises the likelihood of the right answers by Newton's method. Each search counts twice, as
   * it is and without its right answer, so "none of these" has a prior of a half.
   */
  static Calibration fit(List<List<Option>> searches) {
    List<List<Option>> cases = new ArrayList<>(searches);
    for (List<Option> options : searches) {
      cases.add(options.stream().filter(option -> !option.correct()).toList());
    }
    Calibration fitted = new Calibration(DEFAULT.weights.clone());
    for (int round = 0; round < ROUNDS; round++) {
      double[][] system = new double[TERMS][TERMS + 1];
      for (int i = 0; i < TERMS; i++) {
        system[i][i] = PRIOR_PRECISION;
        system[i][TERMS] = PRIOR_PRECISION * (DEFAULT.weights[i] - fitted.weights[i]);
      }
      cases.forEach(options -> fitted.accumulate(options, system));
      double[] step = solve(system);
      for (int i = 0; i < TERMS; i++) {
        // Half steps, since a whole one can overshoot where the odds are extreme.
        fitted.weights[i] += step[i] / 2;
      }
    }
    return fitted;
  }

  /** Adds a case's Hessian, the terms' covariance, and in the last column its gradient. */
  private void accumulate(List<Option> options, double[][] system) {
    double total = 1;
    for (Option option : options) {
      total += Math.exp(option.logPrior() + logOdds(option.terms()));
    }
    double[] mean = new double[TERMS];
    for (Option option : options) {
      double[] terms = option.terms();
      double p = Math.exp(option.logPrior() + logOdds(terms)) / total;
      for (int i = 0; i < TERMS; i++) {
        mean[i] += p * terms[i];
        system[i][TERMS] += ((option.correct() ? 1 : 0) - p) * terms[i];
        for (int j = 0; j < TERMS; j++) {
          system[i][j] += p * terms[i] * terms[j];
        }
      }
    }
    for (int i = 0; i < TERMS; i++) {
      for (int j = 0; j < TERMS; j++) {
        system[i][j] -= mean[i] * mean[j];
      }
    }
  }

  /** Gauss-Jordan; the matrix is positive definite, so it needs no pivoting. */
  private static double[] solve(double[][] system) {
    for (int pivot = 0; pivot < TERMS; pivot++) {
      for (int i = 0; i < TERMS; i++) {
        double factor = i == pivot ? 0 : system[i][pivot] / system[pivot][pivot];
        for (int j = 0; j <= TERMS; j++) {
          system[i][j] -= factor * system[pivot][j];
        }
      }
    }
    double[] solution = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      solution[i] = system[i][TERMS] / system[i][i];
    }
    return solution;
  }
}
