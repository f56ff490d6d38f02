package dev.clir.ibm1;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One direction's {@code t(target | source)}, in a column for each target word. Immutable. */
final class DirectedModel {
  /** The link of a word that comes from NULL. */
  static final int UNLINKED = -1;

  /** When linking, no pair of words is less likely than this, whether or not it was ever seen. */
  private static final float FLOOR = 1e-9f;

  private static final double MAX_TENSION = 100;

  final int sourceCount;

  /** Ascending within a column. */
  final int[][] sources;

  final float[][] probabilities;
  private final @Nullable DiagonalPrior prior;

  DirectedModel(
      int sourceCount, int[][] sources, float[][] probabilities, @Nullable DiagonalPrior prior) {
    this.sourceCount = sourceCount;
    this.sources = sources;
    this.probabilities = probabilities;
    this.prior = prior;
  }

  /** Returns 0 for words that are unknown or were never seen together. */
  float probability(int target, int source) {
    int k = target == Vocabulary.UNKNOWN ? -1 : Arrays.binarySearch(sources[target], source);
    return k < 0 ? 0 : probabilities[target][k];
  }

  /** Returns the likeliest source position for each target word of one pair. */
  int[] link(int[] source, int[] target) {
    int[] links = new int[target.length];
    float[] row = new float[source.length];
    double[] weights = new double[source.length];
    for (int j = 0; j < target.length; j++) {
      for (int i = 0; i < source.length; i++) {
        row[i] = probability(target[j], source[i]);
      }
      float fromNull = probability(target[j], Vocabulary.NULL);
      links[j] = best(fromNull, row, source.length, j, target.length, weights);
    }
    return links;
  }

  /**
   * Returns the likeliest source position for each target token of a block, going word by word as
   * {@link Em} does. The id arrays take the block's words to ours.
   */
  int[] link(Sentences source, int[] sourceIds, Sentences target, int[] targetIds, int threads) {
    Occurrences occurrences = new Occurrences(targetIds.length);
    occurrences.index(target);
    int[] links = new int[target.tokens()];
    Workers.run(
        threads,
        targetIds.length,
        () ->
            new IntConsumer() {
              // Ids are one up, which gives unknown words a slot that stays 0.
              private final float[] dense = new float[sourceCount + 1];
              private final float[] row = new float[ParallelCorpus.MAX_LENGTH];
              private final double[] weights = new double[ParallelCorpus.MAX_LENGTH];

              @Override
              public void accept(int word) {
                int e = targetIds[word];
                int size =
                    e != Vocabulary.UNKNOWN && occurrences.contains(word) ? sources[e].length : 0;
                for (int k = 0; k < size; k++) {
                  dense[sources[e][k] + 1] = probabilities[e][k];
                }
                for (int at = occurrences.starts[word]; at < occurrences.starts[word + 1]; at++) {
                  int place = occurrences.places[at];
                  link(Occurrences.sentence(place), Occurrences.position(place));
                }
                for (int k = 0; k < size; k++) {
                  dense[sources[e][k] + 1] = 0;
                }
              }

              private void link(int sentence, int j) {
                int n = source.length(sentence);
                for (int i = 0; i < n; i++) {
                  row[i] = dense[sourceIds[source.words[source.starts[sentence] + i]] + 1];
                }
                links[target.starts[sentence] + j] =
                    best(dense[Vocabulary.NULL + 1], row, n, j, target.length(sentence), weights);
              }
            });
    return links;
  }

  /** NULL wins a tie; among words, as when one is repeated, the nearest the diagonal does. */
  private int best(float fromNull, float[] row, int n, int j, int m, double[] weights) {
    double highest = Math.max(fromNull, FLOOR);
    if (prior == null) {
      Arrays.fill(weights, 0, n, 1);
    } else {
      prior.fill(weights, n, j, m);
      highest *= DiagonalPrior.NULL_PROBABILITY;
    }
    int best = UNLINKED;
    for (int i = 0; i < n; i++) {
      double score = weights[i] * Math.max(row[i], FLOOR);
      if (score > highest
          || (score == highest
              && best != UNLINKED
              && DiagonalPrior.distance(i, n, j, m) < DiagonalPrior.distance(best, n, j, m))) {
        highest = score;
        best = i;
      }
    }
    return best;
  }

  /** Leaves out what is under the floor, which cannot change a link. */
  void write(DataOutputStream out) throws IOException {
    out.writeDouble(prior == null ? 0 : prior.tension());
    for (int e = 0; e < sources.length; e++) {
      ByteBuffer column = ByteBuffer.allocate(Long.BYTES * sources[e].length);
      for (int k = 0; k < sources[e].length; k++) {
        if (probabilities[e][k] > FLOOR) {
          column.putInt(sources[e][k]).putFloat(probabilities[e][k]);
        }
      }
      out.writeInt(column.position() / Long.BYTES);
      out.write(column.array(), 0, column.position());
    }
  }

  /** Throws IllegalArgumentException or BufferUnderflowException at bytes that we did not write. */
  static DirectedModel read(ByteBuffer in, int sourceCount, int targetCount) {
    double tension = in.getDouble();
    AlignerFile.require(tension >= 0 && tension <= MAX_TENSION);
    int[][] sources = new int[targetCount][];
    float[][] probabilities = new float[targetCount][];
    for (int e = 0; e < targetCount; e++) {
      int size = AlignerFile.count(in, Long.BYTES);
      sources[e] = new int[size];
      probabilities[e] = new float[size];
      for (int k = 0; k < size; k++) {
        sources[e][k] = in.getInt();
        probabilities[e][k] = in.getFloat();
        AlignerFile.require(
            sources[e][k] > (k == 0 ? -1 : sources[e][k - 1]) && sources[e][k] < sourceCount);
      }
    }
    return new DirectedModel(
        sourceCount, sources, probabilities, tension == 0 ? null : new DiagonalPrior(tension));
  }
}
