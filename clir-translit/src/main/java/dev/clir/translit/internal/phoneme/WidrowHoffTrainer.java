package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import dev.clir.core.Progress;
import dev.clir.translit.internal.TrainingPair;
import dev.clir.translit.internal.script.NameScript;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Learns the similarities of phonemes by the Widrow-Hoff (least mean squares) rule. The prediction
 * for two names is the sigmoid of their best alignment's mean similarity; the target is 1 for a
 * true pair and 0 for a sampled wrong one; and each aligned pair of phonemes moves by the rate,
 * times the error, times its share of the alignment. Names are aligned afresh each time, since the
 * scores keep changing.
 */
public final class WidrowHoffTrainer {
  private static final int MAX_EPOCHS = 12;
  private static final float RATE = 0.1f;
  private static final float STEEPNESS = 8f;

  /**
   * The negative example is the most similar of this many names, since a random one is too easy.
   */
  private static final int NEGATIVES = 40;

  /** Training stops after this many epochs without a gain on the held-out pairs. */
  private static final int PATIENCE = 3;

  private static final int HELD_OUT_NEGATIVES = 500;

  /** With fewer pairs than this, the filter's expansions of an adapted model are left alone. */
  private static final int MIN_PAIRS_TO_RECOUNT = 5_000;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pair(List<byte[]> readings, byte[] english) {}

  private final Random random = new Random(1);
  private final float[] scores;
  private final GlobalAligner aligner;

  private WidrowHoffTrainer(float[] scores) {
    this.scores = scores;
    this.aligner = new GlobalAligner(scores);
  }

  /** Returns the stored form of a model, which starts from phonetic features unless given one. */
  public static ByteBuffer train(
      NameScript script,
      List<TrainingPair> examples,
      List<TrainingPair> heldOut,
      @Nullable PhonemeModel start,
      Progress progress) {
    List<Pair> pairs = pronounce(script, examples);
    List<Pair> held = pronounce(script, heldOut);
    WidrowHoffTrainer learner =
        new WidrowHoffTrainer(
            start == null ? Phonemes.featureSimilarities() : start.scores.clone());
    float[] best = learner.scores.clone();
    double bestQuality = learner.quality(held, pairs);
    List<Pair> order = new ArrayList<>(pairs);
    for (int epoch = 0, idle = 0; epoch < MAX_EPOCHS && idle < PATIENCE; epoch++) {
      Collections.shuffle(order, learner.random);
      for (Pair pair : order) {
        learner.learn(pair, pairs, RATE / (1 + epoch));
      }
      double quality = learner.quality(held, pairs);
      idle++;
      if (held.isEmpty() || quality > bestQuality) {
        best = learner.scores.clone();
        bestQuality = quality;
        idle = 0;
      }
      progress.update("Learning phonemes", epoch + 1, MAX_EPOCHS);
    }
    if (start != null && pairs.size() < MIN_PAIRS_TO_RECOUNT) {
      return PhonemeModel.pack(best, start.expansions);
    }
    return PhonemeModel.pack(best, new WidrowHoffTrainer(best).expansions(pairs));
  }

  /** Returns the prediction for a mean similarity, from 0 to 1. */
  private static double predict(float similarity) {
    return 1 / (1 + StrictMath.exp(-STEEPNESS * similarity));
  }

  private static List<Pair> pronounce(NameScript script, List<TrainingPair> examples) {
    Transcription units = Transcription.PHONEMES;
    return examples.stream()
        .map(pair -> new Pair(units.foreign(script, pair.symbols()), units.english(pair.letters())))
        .toList();
  }

  private void learn(Pair pair, List<Pair> all, float rate) {
    byte[] reading = bestReading(pair);
    update(reading, pair.english, 1, rate);
    byte[] negative = null;
    float highest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < NEGATIVES; i++) {
      byte[] other = all.get(random.nextInt(all.size())).english;
      float similarity = aligner.align(reading, other);
      if (similarity > highest && !Arrays.equals(other, pair.english)) {
        highest = similarity;
        negative = other;
      }
    }
    if (negative != null) {
      update(reading, negative, 0, rate);
    }
  }

  private void update(byte[] foreign, byte[] english, double target, float rate) {
    double error = target - predict(aligner.align(foreign, english));
    int[] alignment = aligner.pairs();
    for (int pair : alignment) {
      scores[pair] += (float) (rate * error / alignment.length);
    }
  }

  private byte[] bestReading(Pair pair) {
    byte[] best = pair.readings.get(0);
    for (byte[] other : pair.readings.subList(1, pair.readings.size())) {
      best = aligner.align(other, pair.english) > aligner.align(best, pair.english) ? other : best;
    }
    return best;
  }

  /** Returns the summed reciprocal ranks of the held-out names among a fixed set of wrong ones. */
  private double quality(List<Pair> held, List<Pair> all) {
    double sum = 0;
    for (Pair pair : held) {
      byte[] reading = bestReading(pair);
      float right = aligner.align(reading, pair.english);
      int rank = 1;
      for (int i = 0; i < all.size(); i += 1 + all.size() / HELD_OUT_NEGATIVES) {
        rank += aligner.align(reading, all.get(i).english) >= right ? 1 : 0;
      }
      sum += 1.0 / rank;
    }
    return sum;
  }

  private float[] expansions(List<Pair> pairs) {
    double[] counts = new double[SIZE * SIZE];
    for (Pair pair : pairs) {
      aligner.align(bestReading(pair), pair.english);
      for (int aligned : aligner.pairs()) {
        counts[aligned]++;
      }
    }
    return CandidateFilter.expansions(counts);
  }
}
