package dev.clir.ner.internal.finder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpanLatticeTest {
  /** Two symbols, so six sites of symbols and then three stretches; each site has one feature. */
  private final SpanLattice lattice =
      new SpanLattice(
          new int[] {1, 2},
          new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9},
          new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8});

  @Test
  void countsEveryReadingOnce() {
    // Each symbol is nothing or one of three types (16 readings), or the two are one name (3).
    double[] scores = new double[9 * SpanLattice.TYPES];
    assertThat(lattice.normalise(scores)).isCloseTo(Math.log(19), within(1e-12));
    assertThat(scores[lattice.site(0, 1) * SpanLattice.TYPES]).isCloseTo(4.0 / 19, within(1e-12));
    assertThat(scores[lattice.site(0, 2) * SpanLattice.TYPES]).isCloseTo(1.0 / 19, within(1e-12));
  }

  @Test
  void theGradientIsTheSlopeOfTheLikelihood() {
    int[] gold = {lattice.site(0, 2) * SpanLattice.TYPES + 1};
    SpanLikelihood likelihood =
        new SpanLikelihood(
            List.of(new SpanLikelihood.Example(lattice, gold)), new int[9], pass -> {});
    double[] point = new Random(1).doubles(likelihood.dimension()).toArray();
    double[] gradient = likelihood.gradientAt(point);
    double value = likelihood.valueAt(point);
    for (int i = 0; i < point.length; i++) {
      double[] moved = point.clone();
      moved[i] += 1e-6;
      assertThat((likelihood.valueAt(moved) - value) / 1e-6).isCloseTo(gradient[i], within(1e-4));
    }
  }
}
