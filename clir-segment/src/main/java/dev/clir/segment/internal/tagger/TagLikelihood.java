package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

import dev.clir.segment.support.crf.CrfObjective;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The negative log-likelihood of a corpus's tags. The parameters are the transition scores, then
 * each feature's weight for each tag. A parameter's gradient is its expected count minus its count
 * in the corpus.
 */
final class TagLikelihood extends CrfObjective {
  static final int FIRST_WEIGHT = TAGS * TAGS;

  /** A sentence: its tags, and its features as pairs of a unit and a feature's number. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Example(int[] tags, int[] features) {}

  private final List<Example> examples;
  private final IntConsumer passes;
  private int pass;

  TagLikelihood(List<Example> examples, int featureCount, IntConsumer passes) {
    super(FIRST_WEIGHT + featureCount * TAGS);
    this.examples = examples;
    this.passes = passes;
  }

  @Override
  public double[] gradientAt(double[] point) {
    double[] gradient = super.gradientAt(point);
    passes.accept(pass++);
    return gradient;
  }

  static float[] transitions(double[] point) {
    float[] transitions = new float[FIRST_WEIGHT];
    for (int i = 0; i < FIRST_WEIGHT; i++) {
      transitions[i] = (float) Math.max(-50, Math.min(50, point[i]));
    }
    return transitions;
  }

  @Override
  protected double evaluate(double[] point, double[] gradient) {
    float[] transitions = transitions(point);
    double loss = 0;
    for (Example example : examples) {
      loss = add(example, point, transitions, loss, gradient);
    }
    return loss;
  }

  /** Adds an example's terms to the gradient and to the loss so far, and returns the new loss. */
  private double add(
      Example example, double[] point, float[] transitions, double lossSoFar, double[] gradient) {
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
    double loss = lossSoFar + marginals.logTotal();
    double[] errors = new double[scores.length];
    for (int unit = 0; unit < tags.length; unit++) {
      loss -= scores[unit * TAGS + tags[unit]];
      for (int tag = 0; tag < TAGS; tag++) {
        errors[unit * TAGS + tag] = marginals.of(unit, tag) - (tag == tags[unit] ? 1 : 0);
      }
      if (unit > 0) {
        loss -= transitions[tags[unit - 1] * TAGS + tags[unit]];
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
    return loss;
  }
}
