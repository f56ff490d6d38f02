package dev.clir.translit.internal.spelling;

import static dev.clir.translit.internal.spelling.NetworkInputs.OUTPUTS;

/**
 * Turns the sum of the input rows into log probabilities: {@code log softmax(bias + relu(sum) W)}.
 * Nearly all of matching and training is spent here. Not thread-safe.
 */
final class OutputLayer {
  /** A row for each hidden unit, then the bias. */
  private final float[][] weights;

  final float[] hidden;

  /** The units that are above zero. */
  final int[] active;

  int activeCount;
  final float[] logProbabilities = new float[OUTPUTS];

  OutputLayer(float[][] weights) {
    this.weights = weights;
    hidden = new float[weights.length - 1];
    active = new int[weights.length];
  }

  void forward(float[] context, float[] run, float[] pair) {
    float[] h = hidden;
    for (int j = 0; j < h.length; j++) {
      h[j] = context[j] + run[j] + pair[j];
    }
    int count = 0;
    for (int j = 0; j < h.length; j++) {
      // The sign bit, because a branch here would be mispredicted half the time.
      active[count] = j;
      count += ~Float.floatToRawIntBits(h[j]) >>> 31;
    }
    activeCount = count;
    float[] out = logProbabilities;
    System.arraycopy(weights[h.length], 0, out, 0, OUTPUTS);
    int a = 0;
    for (; a + 4 <= count; a += 4) {
      addFour(a, out);
    }
    for (; a < count; a++) {
      add(h[active[a]], weights[active[a]], out);
    }
    normalize(out);
  }

  private void addFour(int a, float[] out) {
    float[] w0 = weights[active[a]];
    float[] w1 = weights[active[a + 1]];
    float[] w2 = weights[active[a + 2]];
    float[] w3 = weights[active[a + 3]];
    float h0 = hidden[active[a]];
    float h1 = hidden[active[a + 1]];
    float h2 = hidden[active[a + 2]];
    float h3 = hidden[active[a + 3]];
    for (int k = 0; k < OUTPUTS; k++) {
      out[k] += (h0 * w0[k] + h1 * w1[k]) + (h2 * w2[k] + h3 * w3[k]);
    }
  }

  /** {@code sum += factor * row}. */
  static void add(float factor, float[] row, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * row[k];
    }
  }

  private static void normalize(float[] logits) {
    float max = logits[0];
    for (float logit : logits) {
      max = logit > max ? logit : max;
    }
    float sum = 0;
    for (float logit : logits) {
      sum += exp(logit - max);
    }
    float logSum = max + (float) Math.log(sum);
    for (int k = 0; k < logits.length; k++) {
      logits[k] -= logSum;
    }
  }

  /** Returns e^x for x ≤ 0 to three digits, as 2^whole times a cubic in the fraction. */
  static float exp(float x) {
    float power = (x < -60 ? -60 : x) * 1.442695f + 127;
    int whole = (int) power;
    float f = power - whole;
    return Float.intBitsToFloat(whole << 23)
        * (1 + f * (0.695976f + f * (0.22494f + f * 0.079083f)));
  }
}
