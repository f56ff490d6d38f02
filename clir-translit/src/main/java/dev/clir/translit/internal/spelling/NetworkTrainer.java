package dev.clir.translit.internal.spelling;

import static dev.clir.translit.internal.spelling.NetworkInputs.LETTER_ROWS;
import static dev.clir.translit.internal.spelling.NetworkInputs.OUTPUTS;

import dev.clir.core.Progress;
import dev.clir.translit.internal.TrainingPair;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Trains a {@link SpellingNetwork} by stochastic gradient descent. The same input gives the same
 * bytes.
 */
final class NetworkTrainer {
  /** An example, and how many of its letters have been written after each symbol. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Aligned(TrainingPair example, int[] ends) {}

  private static final int WIDTH = 128;
  private static final int EPOCHS = 12;
  private static final float ROW_RATE = 0.025f;
  private static final float OUTPUT_RATE = 0.003f;

  /** Dropping features at random makes a rare character fall back on its sound. */
  private static final float DROPOUT = 0.3f;

  private final Random random = new Random(1);
  private final int[] keys;
  private final float[][] rows;
  private final float[][] output;
  private final OutputLayer layer;
  private final float[] context;
  private final float[] contextGradient;
  private final float[] hiddenGradient;
  private final float[] error = new float[OUTPUTS];

  private NetworkTrainer(List<Aligned> examples, @Nullable SpellingNetwork start) {
    int[] known = start == null ? new int[0] : start.keys();
    IntStream seen = examples.stream().map(Aligned::example).flatMapToInt(NetworkTrainer::keysOf);
    keys = IntStream.concat(Arrays.stream(known), seen).distinct().sorted().toArray();
    output = start == null ? noise(WIDTH + 1, OUTPUTS, 0.1) : start.copyOfOutput();
    int width = output.length - 1;
    rows = noise(LETTER_ROWS + keys.length, width, 0.03);
    for (int i = 0; start != null && i < LETTER_ROWS + known.length; i++) {
      rows[i < LETTER_ROWS ? i : rowOf(known[i - LETTER_ROWS])] = start.row(i).clone();
    }
    layer = new OutputLayer(output);
    context = new float[width];
    contextGradient = new float[width];
    hiddenGradient = new float[width];
  }

  /** Returns the stored form of a new network, or of {@code start} adapted to the examples. */
  static ByteBuffer train(
      List<Aligned> examples, @Nullable SpellingNetwork start, Progress progress) {
    NetworkTrainer trainer = new NetworkTrainer(examples, start);
    List<Aligned> order = new ArrayList<>(examples);
    long steps = (long) EPOCHS * order.size();
    long step = 0;
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, trainer.random);
      for (Aligned example : order) {
        trainer.learn(example, (start == null ? 1 : 0.5f) * (1 - (float) step++ / steps));
      }
      progress.update("Learning spellings", epoch + 1, EPOCHS);
    }
    return SpellingNetwork.pack(trainer.keys, trainer.rows, trainer.output);
  }

  private static IntStream keysOf(TrainingPair example) {
    return IntStream.range(0, example.symbols().size())
        .flatMap(at -> Arrays.stream(NetworkInputs.keys(example.symbols(), at)));
  }

  private int rowOf(int key) {
    return LETTER_ROWS + Arrays.binarySearch(keys, key);
  }

  private float[][] noise(int count, int width, double deviation) {
    float[][] noise = new float[count][width];
    for (float[] row : noise) {
      for (int j = 0; j < width; j++) {
        row[j] = (float) (deviation * random.nextGaussian());
      }
    }
    return noise;
  }

  private void learn(Aligned aligned, float rateScale) {
    TrainingPair example = aligned.example();
    List<float[]> keptRows = new ArrayList<>();
    int history = 0;
    for (int at = 0, written = 0; at < aligned.ends().length; at++) {
      history = example.symbols().get(at).first() ? 0 : history;
      keptRows.clear();
      Arrays.fill(context, 0);
      Arrays.fill(contextGradient, 0);
      for (int key : NetworkInputs.keys(example.symbols(), at)) {
        if (random.nextFloat() >= DROPOUT) {
          float[] row = rows[rowOf(key)];
          keptRows.add(row);
          OutputLayer.add(1 / (1 - DROPOUT), row, context);
        }
      }
      int run = 0;
      for (; written < aligned.ends()[at]; written++) {
        int letter = example.letters().charAt(written) - 'a' + 1;
        step(history, run++, letter, rateScale);
        history = NetworkInputs.push(history, letter);
      }
      step(history, run, NetworkInputs.END, rateScale);
      for (float[] row : keptRows) {
        OutputLayer.add(-rateScale * ROW_RATE, contextGradient, row);
      }
    }
  }

  /** Takes a gradient step on the cross-entropy of one prediction. */
  private void step(int history, int run, int target, float rateScale) {
    float[] runRow = rows[NetworkInputs.runRow(history, run)];
    float[] pairRow = rows[NetworkInputs.pairRow(history)];
    layer.forward(context, runRow, pairRow);
    for (int k = 0; k < OUTPUTS; k++) {
      error[k] = OutputLayer.exp(layer.logProbabilities[k]);
    }
    error[target] -= 1;
    Arrays.fill(hiddenGradient, 0);
    for (int a = 0; a < layer.activeCount; a++) {
      int unit = layer.active[a];
      hiddenGradient[unit] = descend(output[unit], rateScale * OUTPUT_RATE * layer.hidden[unit]);
    }
    OutputLayer.add(-rateScale * OUTPUT_RATE, error, output[output.length - 1]);
    OutputLayer.add(1, hiddenGradient, contextGradient);
    OutputLayer.add(-rateScale * ROW_RATE, hiddenGradient, runRow);
    OutputLayer.add(-rateScale * ROW_RATE, hiddenGradient, pairRow);
  }

  /** Moves a unit's output weights against the error, and returns the unit's own gradient. */
  private float descend(float[] weights, float rate) {
    float gradient = 0;
    for (int k = 0; k < OUTPUTS; k++) {
      gradient += weights[k] * error[k];
      weights[k] -= rate * error[k];
    }
    return gradient;
  }
}
