package dev.clir.segment.support.crf;

import java.util.Arrays;
import opennlp.tools.ml.maxent.quasinewton.Function;
import opennlp.tools.ml.maxent.quasinewton.QNMinimizer;

/**
 * The training loss of a conditional random field, minimised by OpenNLP's L-BFGS. One pass over the
 * corpus gives both the loss and its gradient, but the optimiser asks for them separately, so the
 * last pass is cached. Not thread-safe.
 */
public abstract class CrfObjective {
  private final double[] gradient;
  private double[] lastPoint = {};
  private double value;

  /** Creates an objective with the given number of parameters. */
  protected CrfObjective(int dimension) {
    gradient = new double[dimension];
  }

  /** Returns the loss at a point, and adds its gradient to an array of zeros. */
  protected abstract double evaluate(double[] point, double[] gradient);

  /** Returns the number of parameters. */
  public final int dimension() {
    return gradient.length;
  }

  /** Returns the loss at a point. */
  public final double valueAt(double[] point) {
    if (!Arrays.equals(point, lastPoint)) {
      lastPoint = point.clone();
      Arrays.fill(gradient, 0);
      value = evaluate(point, gradient);
    }
    return value;
  }

  /** Returns the gradient at a point. The optimiser asks for it once in each iteration. */
  public double[] gradientAt(double[] point) {
    valueAt(point);
    return gradient.clone(); // The optimiser adds its penalty in place.
  }

  /**
   * Returns the parameters that minimise the loss plus the L1 and L2 penalties, starting from zero.
   *
   * @param history the number of updates from which L-BFGS approximates the Hessian
   */
  public final double[] minimize(double l1Cost, double l2Cost, int iterations, int history) {
    Function function =
        new Function() {
          @Override
          public int getDimension() {
            return dimension();
          }

          @Override
          public double valueAt(double[] point) {
            return CrfObjective.this.valueAt(point);
          }

          @Override
          public double[] gradientAt(double[] point) {
            return CrfObjective.this.gradientAt(point);
          }
        };
    return new QNMinimizer(l1Cost, l2Cost, iterations, history, Integer.MAX_VALUE)
        .minimize(function);
  }
}
