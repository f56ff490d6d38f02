package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.BEGIN;
import static dev.clir.segment.internal.tagger.TagLattice.END;
import static dev.clir.segment.internal.tagger.TagLattice.MIDDLE;
import static dev.clir.segment.internal.tagger.TagLattice.SINGLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TagLikelihoodTest {
  private final TagLikelihood likelihood =
      new TagLikelihood(
          List.of(
              new TagLikelihood.Example(
                  new int[] {BEGIN, MIDDLE, END, SINGLE},
                  new int[] {0, 0, 1, 1, 2, 0, 3, 2, 3, 1})),
          3,
          pass -> {});

  @Test
  void withoutWeightsTheEightCutsOfFourUnitsAreEquallyLikely() {
    assertThat(likelihood.valueAt(new double[likelihood.dimension()]))
        .isCloseTo(Math.log(8), within(1e-9));
  }

  @Test
  void theGradientIsTheSlopeOfTheValue() {
    double[] point = new Random(1).doubles(likelihood.dimension(), -1, 1).toArray();
    double[] gradient = likelihood.gradientAt(point);
    for (int i = 0; i < point.length; i++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[i] += 0.01;
      below[i] -= 0.01;
      double slope = (likelihood.valueAt(above) - likelihood.valueAt(below)) / 0.02;
      assertThat(gradient[i]).isCloseTo(slope, within(1e-3));
    }
  }
}
