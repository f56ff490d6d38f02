package dev.clir.segment.internal.tagger;

import static dev.clir.segment.internal.tagger.TagLattice.BEGIN;
import static dev.clir.segment.internal.tagger.TagLattice.END;
import static dev.clir.segment.internal.tagger.TagLattice.SINGLE;
import static dev.clir.segment.internal.tagger.TagLattice.TAGS;

/**
 * The marginal probabilities of tags, from the forward-backward algorithm with scaling at each
 * unit.
 */
final class TagMarginals {
  /** Keeps a possible tag's weight from rounding to 0, which could leave no path. */
  private static final double MIN_LOG_WEIGHT = -100;

  private final double[] weights;
  private final double[] transitionWeights = new double[TAGS * TAGS];
  private final double[] forward;
  private final double[] backward;
  private final double[] scales;
  private double logTotal;

  TagMarginals(float[] scores, float[] transitions) {
    int length = scores.length / TAGS;
    weights = new double[scores.length];
    forward = new double[scores.length];
    backward = new double[scores.length];
    scales = new double[length];
    for (int i = 0; i < transitionWeights.length; i++) {
      transitionWeights[i] = Math.exp(transitions[i]);
    }
    for (int unit = 0; unit < length; unit++) {
      weigh(scores, unit, unit == length - 1);
      advance(unit);
    }
    backward[(length - 1) * TAGS + SINGLE] = 1;
    backward[(length - 1) * TAGS + END] = 1;
    for (int unit = length - 1; unit > 0; unit--) {
      for (int tag = 0; tag < TAGS; tag++) {
        int next = TagLattice.firstAfter(tag);
        backward[(unit - 1) * TAGS + tag] = onward(unit, tag, next) + onward(unit, tag, next + 1);
      }
    }
  }

  private void weigh(float[] scores, int unit, boolean last) {
    double most = Double.NEGATIVE_INFINITY;
    for (int tag = 0; tag < TAGS; tag++) {
      most = Math.max(most, scores[unit * TAGS + tag]);
    }
    logTotal += most;
    for (int tag = 0; tag < TAGS; tag++) {
      float score = scores[unit * TAGS + tag];
      boolean open = (unit == 0 && (tag & END) != 0) || (last && (tag & BEGIN) != 0);
      if (!open && score != Float.NEGATIVE_INFINITY) {
        weights[unit * TAGS + tag] = Math.exp(Math.max(score - most, MIN_LOG_WEIGHT));
      }
    }
  }

  private void advance(int unit) {
    for (int tag = 0; tag < TAGS; tag++) {
      double arriving = 1;
      if (unit > 0) {
        int before = TagLattice.firstBefore(tag);
        arriving =
            forward[(unit - 1) * TAGS + before] * transitionWeights[before * TAGS + tag]
                + forward[(unit - 1) * TAGS + before + END]
                    * transitionWeights[(before + END) * TAGS + tag];
      }
      forward[unit * TAGS + tag] = arriving * weights[unit * TAGS + tag];
      scales[unit] += forward[unit * TAGS + tag];
    }
    for (int tag = 0; tag < TAGS; tag++) {
      forward[unit * TAGS + tag] /= scales[unit];
    }
    logTotal += Math.log(scales[unit]);
  }

  private double onward(int unit, int previous, int tag) {
    int at = unit * TAGS + tag;
    return transitionWeights[previous * TAGS + tag] * weights[at] * backward[at] / scales[unit];
  }

  /** Returns the logarithm of the sum of exp(score) over all paths. */
  double logTotal() {
    return logTotal;
  }

  /** Returns the probability that a unit has a tag. */
  double of(int unit, int tag) {
    return forward[unit * TAGS + tag] * backward[unit * TAGS + tag];
  }

  /** Returns the probability that a unit has a tag and the unit before has {@code previous}. */
  double of(int unit, int previous, int tag) {
    return forward[(unit - 1) * TAGS + previous] * onward(unit, previous, tag);
  }

  /** Returns the probability that a unit has a tag, if the unit before has {@code previous}. */
  double given(int unit, int previous, int tag) {
    return onward(unit, previous, tag) / backward[(unit - 1) * TAGS + previous];
  }
}
