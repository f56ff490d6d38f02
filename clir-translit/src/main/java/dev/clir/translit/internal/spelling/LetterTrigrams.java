package dev.clir.translit.internal.spelling;

import static dev.clir.translit.internal.spelling.NetworkInputs.OUTPUTS;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;

/**
 * A letter trigram model: how likely a string is as an English name, whatever its foreign spelling.
 * Immutable.
 */
final class LetterTrigrams {
  static final int BYTES = OUTPUTS * OUTPUTS * OUTPUTS;

  /** Costs are stored as bytes, in these steps of natural logarithms. */
  private static final float STEP = 0.1f;

  /** The weight of the lower-order model, as a pseudo-count. */
  private static final double SMOOTHING = 20;

  private final byte[] costs = new byte[BYTES];

  LetterTrigrams(ByteBuffer in) {
    in.get(costs);
  }

  /** Returns the stored form of a model of some names. */
  static byte[] train(Collection<String> names) {
    double[][] trigrams = new double[OUTPUTS * OUTPUTS][OUTPUTS];
    double[][] bigrams = new double[OUTPUTS][OUTPUTS];
    for (String name : names) {
      for (int i = 0, history = 0; i <= name.length(); i++) {
        int letter = i < name.length() ? name.charAt(i) - 'a' + 1 : NetworkInputs.END;
        trigrams[NetworkInputs.pairRow(history)][letter]++;
        bigrams[history & 31][letter]++;
        history = NetworkInputs.push(history, letter);
      }
    }
    byte[] costs = new byte[BYTES];
    for (int i = 0; i < BYTES; i++) {
      int context = i / OUTPUTS;
      double shorter = smoothed(bigrams[context % OUTPUTS], i % OUTPUTS, 1.0 / OUTPUTS);
      double cost = -Math.log(smoothed(trigrams[context], i % OUTPUTS, shorter));
      costs[i] = (byte) Math.min(Byte.MAX_VALUE, Math.round(cost / STEP));
    }
    return costs;
  }

  private static double smoothed(double[] counts, int letter, double shorter) {
    return (counts[letter] + SMOOTHING * shorter) / (Arrays.stream(counts).sum() + SMOOTHING);
  }

  byte[] bytes() {
    return costs.clone();
  }

  /** Returns the log probability of a letter, or of the name's end, after a history. */
  float logProbability(int history, int letter) {
    return -STEP * costs[NetworkInputs.pairRow(history) * OUTPUTS + letter];
  }
}
