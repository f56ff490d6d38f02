package dev.clir.ibm1.internal.model;

import dev.clir.ibm1.internal.corpus.EncodedCorpus;
import dev.clir.ibm1.internal.corpus.EncodedSentences;
import dev.clir.ibm1.internal.corpus.OccurrenceIndex;
import dev.clir.ibm1.internal.corpus.WordIds;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The trained {@code t(target | source)} of one direction, as a sparse column per target word. */
public final class DirectedModel {
  /** The link of a word that comes from NULL. */
  public static final int UNLINKED = -1;

  /** The minimum probability of a pair of words during alignment, even of an unseen pair. */
  public static final float FLOOR = 1e-9f;

  public final int sourceCount;

  /** For each target word, the ids of its source words in ascending order. */
  public final int[][] sources;

  public final float[][] probabilities;
  public final @Nullable DiagonalPrior prior;

  public DirectedModel(
      int sourceCount, int[][] sources, float[][] probabilities, @Nullable DiagonalPrior prior) {
    this.sourceCount = sourceCount;
    this.sources = sources;
    this.probabilities = probabilities;
    this.prior = prior;
  }

  /** Returns 0 for words that are unknown or were never seen together. */
  public float probability(int target, int source) {
    int k = target == WordIds.UNKNOWN ? -1 : Arrays.binarySearch(sources[target], source);
    return k < 0 ? 0 : probabilities[target][k];
  }

  /** Returns the likeliest source position for each target word of one pair. */
  public int[] link(int[] source, int[] target) {
    int[] links = new int[target.length];
    float[] row = new float[source.length];
    double[] weights = new double[source.length];
    for (int j = 0; j < target.length; j++) {
      for (int i = 0; i < source.length; i++) {
        row[i] = probability(target[j], source[i]);
      }
      float fromNull = probability(target[j], WordIds.NULL);
      links[j] = best(fromNull, row, source.length, j, target.length, weights);
    }
    return links;
  }

  /**
   * Returns the likeliest source position for each target token of a block, going word by word as
   * {@link EmTrainer} does. The id arrays map the block's word ids to the model's.
   */
  public int[] link(
      EncodedSentences source,
      int[] sourceIds,
      EncodedSentences target,
      int[] targetIds,
      int threads) {
    OccurrenceIndex occurrences = new OccurrenceIndex(targetIds.length);
    occurrences.index(target);
    int[] links = new int[target.tokens()];
    ParallelTasks.run(
        threads,
        targetIds.length,
        () ->
            new IntConsumer() {
              // Indexed by id + 1, which gives unknown words a slot that stays 0.
              private final float[] dense = new float[sourceCount + 1];
              private final float[] row = new float[EncodedCorpus.MAX_LENGTH];
              private final double[] weights = new double[EncodedCorpus.MAX_LENGTH];

              @Override
              public void accept(int word) {
                int e = targetIds[word];
                int size =
                    e != WordIds.UNKNOWN && occurrences.contains(word) ? sources[e].length : 0;
                for (int k = 0; k < size; k++) {
                  dense[sources[e][k] + 1] = probabilities[e][k];
                }
                for (int at = occurrences.starts[word]; at < occurrences.starts[word + 1]; at++) {
                  int place = occurrences.places[at];
                  link(OccurrenceIndex.sentence(place), OccurrenceIndex.position(place));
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
                    best(dense[WordIds.NULL + 1], row, n, j, target.length(sentence), weights);
              }
            });
    return links;
  }

  /** Returns the best link. NULL wins a tie; among words, the one nearest the diagonal does. */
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
}
