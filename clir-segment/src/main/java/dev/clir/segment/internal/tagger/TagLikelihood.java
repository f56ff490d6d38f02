package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import opennlp.tools.ml.maxent.quasinewton.Function;

/**
 * The negative log-likelihood of a corpus's tags, for OpenNLP to minimise. The parameters are the
 * scores of tag pairs, then each feature's weight for each tag. A parameter's gradient is its
 * expected count less its count in the corpus.
 */
final class TagLikelihood implements Function {
  static final int FIRST_WEIGHT = TAGS * TAGS;

  /** A sentence: its tags, and its features as pairs of a unit and a feature's number. */
  static final class Example {
    final int[] tags;
    final int[] features;

    Example(int[] tags, int[] features) {
      this.tags = tags;
      this.features = features;
    }
  }

  private final List<Example> examples;
  private final double[] gradient;
  private final double[] lastPoint;
  private final IntConsumer passes;
  private int pass;
  private double value = Double.NaN;

  TagLikelihood(List<Example> examples, int featureCount, IntConsumer passes) {
    this.passes = passes;
    this.examples = examples;
    this.gradient = new double[FIRST_WEIGHT + featureCount * TAGS];
    this.lastPoint = new double[gradient.length];
  }

  @Override
  public int getDimension() {
    return gradient.length;
  }

  @Override
  public double valueAt(double[] point) {
    evaluate(point);
    return value;
  }

  @Override
  public double[] gradientAt(double[] point) {
    evaluate(point);
    passes.accept(pass++);
    return gradient.clone(); // The minimiser adds its penalty in place.
  }

  static float[] transitions(double[] point) {
    float[] transitions = new float[FIRST_WEIGHT];
    for (int i = 0; i < FIRST_WEIGHT; i++) {
      transitions[i] = (float) Math.max(-50, Math.min(50, point[i]));
    }
    return transitions;
  }

  /** The value and the gradient come from one pass, and are asked for in turn at each point. */
  private void evaluate(double[] point) {
    if (!Double.isNaN(value) && Arrays.equals(point, lastPoint)) {
      return;
    }
    System.arraycopy(point, 0, lastPoint, 0, point.length);
    Arrays.fill(gradient, 0);
    value = 0;
    float[] transitions = transitions(point);
    for (Example example : examples) {
      add(example, point, transitions);
    }
  }

  private void add(Example example, double[] point, float[] transitions) {
    int[] tags = example.tags;
    int[] features = example.features;
    float[] scores = new float[tags.length * TAGS];
    for (int i = 0; i < features.length; i += 2) {
      for (int tag = 0; tag < TAGS; tag++) {
        scores[features[i] * TAGS + tag] +=
            (float) point[FIRST_WEIGHT + features[i + 1] * TAGS + tag];
      }
    }
    TagMarginals marginals = new TagMarginals(scores, transitions);
    value += marginals.logTotal();
    double[] errors = new double[scores.length];
    for (int unit = 0; unit < tags.length; unit++) {
      value -= scores[unit * TAGS + tags[unit]];
      for (int tag = 0; tag < TAGS; tag++) {
        errors[unit * TAGS + tag] = marginals.of(unit, tag) - (tag == tags[unit] ? 1 : 0);
      }
      if (unit > 0) {
        value -= transitions[tags[unit - 1] * TAGS + tags[unit]];
        gradient[tags[unit - 1] * TAGS + tags[unit]]--;
        for (int previous = 0; previous < TAGS; previous++) {
          int next = TagLattice.firstAfter(previous);
          gradient[previous * TAGS + next] += marginals.of(unit, previous, next);
          gradient[previous * TAGS + next + 1] += marginals.of(unit, previous, next + 1);
        }
      }
    }
    for (int i = 0; i < features.length; i += 2) {
      for (int tag = 0; tag < TAGS; tag++) {
        gradient[FIRST_WEIGHT + features[i + 1] * TAGS + tag] += errors[features[i] * TAGS + tag];
      }
    }
  }
}
