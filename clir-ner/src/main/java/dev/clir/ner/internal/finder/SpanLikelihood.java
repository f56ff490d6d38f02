package dev.clir.ner.internal.finder;

import static dev.clir.ner.internal.finder.SpanLattice.TYPES;

import dev.clir.segment.support.crf.CrfObjective;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The negative log-likelihood of the examples' names, with an L2 penalty. A feature has a weight
 * for each type and one that they share, so what marks the edge of one kind of name helps the
 * others.
 */
final class SpanLikelihood extends CrfObjective {
  private static final int WEIGHTS = TYPES + 1;
  private static final double L2_COST = 1.2;

  /** The margin by which a true name must win in training, which helps recall. */
  private static final double MARGIN = 1;

  /**
   * A text whose features are numbered from 0.
   *
   * @param gold the cells of the true names in an array of scores
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Example(SpanLattice lattice, int[] gold) {}

  private final List<Example> examples;
  private final IntConsumer passes;
  private final double[] scale;

  private final double[] weights;
  private final double[] scores;

  private int pass;

  /**
   * Makes the objective.
   *
   * @param counts how often each feature occurs in true names
   */
  SpanLikelihood(List<Example> examples, int[] counts, IntConsumer passes) {
    super(counts.length * WEIGHTS);
    this.examples = examples;
    this.passes = passes;

    // Preconditioning: the curvature is far greater along common features than along rare ones.
    this.scale =
        Arrays.stream(counts)
            .mapToDouble(count -> 0.5 / Math.sqrt(2 * L2_COST + 0.3 * count))
            .toArray();

    this.weights = new double[counts.length * TYPES];
    this.scores =
        new double[examples.stream().mapToInt(e -> e.lattice.sites()).max().orElse(0) * TYPES];
  }

  /** Returns each feature's weight for each type at a point. */
  double[] weights(double[] x) {
    for (int feature = 0; feature < scale.length; feature++) {
      for (int type = 0; type < TYPES; type++) {
        weights[feature * TYPES + type] =
            scale[feature] * (x[feature * WEIGHTS + type] + x[feature * WEIGHTS + TYPES]);
      }
    }
    return weights;
  }

  @Override
  protected double evaluate(double[] x, double[] gradient) {
    double[] current = weights(x);
    double[] derivatives = new double[current.length];
    double value = 0;
    for (Example example : examples) {
      value += accumulate(example, current, derivatives);
    }
    for (int feature = 0; feature < scale.length; feature++) {
      double shared = 0;
      for (int i = 0; i < WEIGHTS; i++) {
        double derivative = i < TYPES ? derivatives[feature * TYPES + i] : shared;
        double weight = scale[feature] * x[feature * WEIGHTS + i];
        shared += derivative;
        value += L2_COST * weight * weight;
        gradient[feature * WEIGHTS + i] = scale[feature] * (derivative + 2 * L2_COST * weight);
      }
    }
    passes.accept(++pass);
    return value;
  }

  private double accumulate(Example example, double[] current, double[] derivatives) {
    SpanLattice lattice = example.lattice;
    int[] features = lattice.features();
    int[] ends = lattice.siteEnds();
    for (int site = 0, i = 0; site < ends.length; site++) {
      double person = 0;
      double place = 0;
      double organisation = 0;
      for (; i < ends[site]; i++) {
        int at = features[i] * TYPES;
        person += current[at];
        place += current[at + 1];
        organisation += current[at + 2];
      }
      scores[site * TYPES] = person;
      scores[site * TYPES + 1] = place;
      scores[site * TYPES + 2] = organisation;
    }
    lattice.total(scores);
    double loss = 0;
    for (int cell : example.gold) {
      scores[cell] -= MARGIN;
      loss -= scores[cell];
    }
    loss += lattice.normalise(scores);
    for (int cell : example.gold) {
      scores[cell] -= 1;
    }
    lattice.spread(scores);
    for (int site = 0; site < ends.length; site++) {
      double person = scores[site * TYPES];
      double place = scores[site * TYPES + 1];
      double organisation = scores[site * TYPES + 2];
      if (Math.abs(person) + Math.abs(place) + Math.abs(organisation) > 1e-6) {
        for (int i = site == 0 ? 0 : ends[site - 1]; i < ends[site]; i++) {
          int at = features[i] * TYPES;
          derivatives[at] += person;
          derivatives[at + 1] += place;
          derivatives[at + 2] += organisation;
        }
      }
    }
    return loss;
  }
}
