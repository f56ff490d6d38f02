package dev.clir.segment.support.crf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CrfObjectiveTest {
  /** The loss (x - 3)^2. */
  private static final class Parabola extends CrfObjective {
    int passes;

    Parabola() {
      super(1);
    }

    @Override
    protected double evaluate(double[] point, double[] gradient) {
      passes++;
      gradient[0] += 2 * (point[0] - 3);
      return (point[0] - 3) * (point[0] - 3);
    }
  }

  @Test
  void oneEvaluationServesTheValueAndTheGradient() {
    Parabola loss = new Parabola();
    double[] point = {1};
    assertThat(loss.valueAt(point)).isEqualTo(4);
    assertThat(loss.gradientAt(point)).containsExactly(-4);
    assertThat(loss.passes).isEqualTo(1);
    point[0] = 4;
    assertThat(loss.gradientAt(point)).containsExactly(2);
  }

  @Test
  void aPenaltyPullsTheMinimumTowardsZero() {
    // The derivative of (x - 3)^2 + 2x^2 is 6x - 6.
    assertThat(new Parabola().minimize(0, 0, 50, 5)[0]).isCloseTo(3, within(1e-3));
    assertThat(new Parabola().minimize(0, 2, 50, 5)[0]).isCloseTo(1, within(1e-3));
  }
}
