package dev.clir.ibm1.internal.model;

import dev.clir.ibm1.internal.corpus.EncodedCorpus;
import dev.clir.ibm1.internal.corpus.EncodedSentences;
import dev.clir.ibm1.internal.corpus.OccurrenceIndex;
import dev.clir.ibm1.internal.corpus.WordIds;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Expectation maximisation (EM) for one direction, iterating over target words instead of
 * sentences.
 *
 * <p>An occurrence of target word e needs, and adds counts to, only the column {@code t(e | *)}. So
 * a worker takes one e, scatters its column into a dense array and visits e's occurrences through
 * an inverted index. The inner loop is then array indexing, with no hashing. And since each column
 * has one writer thread, which adds in corpus order, there are no locks, and every sum is the same
 * whatever the number of threads or the size of a block.
 */
public final class EmTrainer {
  /** The symmetric Dirichlet prior of the sparse update. */
  private static final double ALPHA = 0.1;

  /** Keeps sums above zero, and out of the slow subnormal range. */
  private static final double SMALLEST = 1e-100;

  private final EncodedCorpus corpus;
  private final boolean reverse;
  private final int threads;
  private final int sourceCount;
  private final int targetCount;
  private final @Nullable DiagonalPrior prior;
  private final OccurrenceIndex occurrences;
  private boolean indexed;

  /** For each target word, the source words seen with it, ascending from NULL. */
  private final int[][] sources;

  private final double[][] probabilities;

  /** Expected counts, divided by the probabilities, which are a factor of every term. */
  private final double[][] shares;

  /**
   * Each column's likelihood as a running product, folded into the log sum before it underflows.
   */
  private final double[] likelihoods;

  private final double[] logLikelihoods;
  private long targetTokens;

  public EmTrainer(EncodedCorpus corpus, boolean reverse, boolean diagonal, int threads)
      throws IOException {
    this.corpus = corpus;
    this.reverse = reverse;
    this.threads = threads;
    sourceCount = (reverse ? corpus.english() : corpus.foreign()).size();
    targetCount = (reverse ? corpus.foreign() : corpus.english()).size();
    prior = diagonal ? new DiagonalPrior(DiagonalPrior.TENSION) : null;
    occurrences = new OccurrenceIndex(targetCount);
    likelihoods = new double[targetCount];
    logLikelihoods = new double[targetCount];
    sources = new int[targetCount][0];
    probabilities = new double[targetCount][];
    shares = new double[targetCount][];
    forEachColumn((source, target) -> new CooccurrenceCollector(source));
    for (int e = 0; e < targetCount; e++) {
      shares[e] = new double[sources[e].length];
      probabilities[e] = new double[sources[e].length];
      Arrays.fill(probabilities[e], 1.0 / Math.max(1, targetCount - 1));
    }
  }

  /**
   * Runs one EM iteration, and returns the perplexity of the target words before it. With the
   * diagonal prior, the update is sparse.
   */
  public double step() throws IOException {
    Arrays.fill(likelihoods, 1);
    Arrays.fill(logLikelihoods, 0);
    forEachColumn(Expectation::new);
    maximize(prior != null);
    double logLikelihood = 0;
    for (int e = 0; e < targetCount; e++) {
      logLikelihood += logLikelihoods[e] + Math.log(likelihoods[e]);
    }
    return Math.exp(-logLikelihood / targetTokens);
  }

  /** Returns the model, and frees the training arrays column by column. */
  public DirectedModel finish() {
    float[][] columns = new float[targetCount][];
    double[] none = {};
    for (int e = 0; e < targetCount; e++) {
      columns[e] = narrow(probabilities[e]);
      probabilities[e] = none;
      shares[e] = none;
    }
    return new DirectedModel(sourceCount, sources, columns, prior);
  }

  private static float[] narrow(double[] column) {
    float[] narrow = new float[column.length];
    for (int k = 0; k < column.length; k++) {
      narrow[k] = (float) Math.max(column[k], Float.MIN_NORMAL);
    }
    return narrow;
  }

  private void forEachColumn(BiFunction<EncodedSentences, EncodedSentences, IntConsumer> workers)
      throws IOException {
    targetTokens = 0;
    corpus
        .blocks()
        .forEach(
            (foreign, english) -> {
              if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("interrupted while training");
              }
              EncodedSentences source = reverse ? english : foreign;
              EncodedSentences target = reverse ? foreign : english;
              if (!indexed) {
                occurrences.index(target);
                indexed = corpus.blocks().count() == 1;
              }
              targetTokens += target.tokens();
              ParallelTasks.run(threads, targetCount, () -> workers.apply(source, target));
            });
  }

  /** {@code t(e|f) = c(e,f) / c(f)}, or if sparse {@code exp ψ(c(e,f) + α) / exp ψ(Σ(c + α))}. */
  private void maximize(boolean sparse) {
    double[] scales = new double[sourceCount];
    for (int e = 0; e < targetCount; e++) {
      addCounts(e, sparse ? ALPHA : 0, scales);
    }
    for (int f = 0; f < sourceCount; f++) {
      scales[f] = scales[f] == 0 ? 0 : 1 / (sparse ? expDigamma(scales[f]) : scales[f]);
    }
    ParallelTasks.run(threads, targetCount, () -> e -> normalize(e, sparse, scales));
  }

  private void addCounts(int e, double alpha, double[] totals) {
    int[] column = sources[e];
    double[] probability = probabilities[e];
    double[] share = shares[e];
    for (int k = 0; k < column.length; k++) {
      share[k] = share[k] * probability[k] + alpha;
      totals[column[k]] += share[k];
    }
  }

  private void normalize(int e, boolean sparse, double[] scales) {
    int[] column = sources[e];
    double[] probability = probabilities[e];
    double[] count = shares[e];
    for (int k = 0; k < column.length; k++) {
      double p = (sparse ? expDigamma(count[k]) : count[k]) * scales[column[k]];
      probability[k] = p < SMALLEST ? SMALLEST : p;
      count[k] = 0;
    }
  }

  /** Uses {@code ψ(x) = ψ(x + 1) - 1/x} until the asymptotic series is good to nine places. */
  static double expDigamma(double x) {
    double shift = 0;
    double y = x;
    for (; y < 7; y++) {
      shift -= 1 / y;
    }
    double s = 1 / (y * y);
    return y * Math.exp(shift - 0.5 / y - s * (1.0 / 12 - s * (1.0 / 120 - s / 252)));
  }

  /** Finds the source words that co-occur with a target word. */
  private final class CooccurrenceCollector implements IntConsumer {
    private final EncodedSentences source;
    private final SortedIdSet seen = new SortedIdSet(sourceCount);
    private final PrefetchWindow window = new PrefetchWindow();
    private final int[] justNull = {WordIds.NULL};

    CooccurrenceCollector(EncodedSentences source) {
      this.source = source;
    }

    @Override
    public void accept(int e) {
      if (!occurrences.contains(e)) {
        return;
      }
      seen.addAll(justNull, 0, 1);
      seen.addAll(sources[e], 0, sources[e].length);
      for (int at = occurrences.starts[e];
          at < occurrences.starts[e + 1];
          at += PrefetchWindow.SIZE) {
        int size = window.load(source, occurrences, at, occurrences.starts[e + 1]);
        for (int k = 0; k < size; k++) {
          seen.addAll(source.words, window.starts[k], window.ends[k]);
        }
      }
      sources[e] = seen.drain();
    }
  }

  /** The E-step for one column at a time. */
  private final class Expectation implements IntConsumer {
    private final EncodedSentences source;
    private final EncodedSentences target;

    /** Source word f's probability is at 2f and its share at 2f + 1, in the same cache line. */
    private final double[] dense = new double[2 * sourceCount];

    private final PrefetchWindow window = new PrefetchWindow();
    private final double[] weights = new double[EncodedCorpus.MAX_LENGTH];

    Expectation(EncodedSentences source, EncodedSentences target) {
      this.source = source;
      this.target = target;
    }

    @Override
    public void accept(int e) {
      if (occurrences.contains(e)) {
        scatter(sources[e], probabilities[e], shares[e]);
        visit(e);
        gather(sources[e], shares[e]);
      }
    }

    private void scatter(int[] column, double[] probability, double[] share) {
      for (int k = 0; k < column.length; k++) {
        dense[2 * column[k]] = probability[k];
        dense[2 * column[k] + 1] = share[k];
      }
    }

    private void gather(int[] column, double[] share) {
      for (int k = 0; k < column.length; k++) {
        share[k] = dense[2 * column[k] + 1];
      }
    }

    private void visit(int e) {
      for (int at = occurrences.starts[e];
          at < occurrences.starts[e + 1];
          at += PrefetchWindow.SIZE) {
        int size = window.load(source, occurrences, at, occurrences.starts[e + 1]);
        double product = likelihoods[e];
        for (int k = 0; k < size; k++) {
          product *=
              prior == null
                  ? uniform(window.starts[k], window.ends[k])
                  : diagonal(occurrences.places[at + k], prior);
          if (product < SMALLEST) {
            logLikelihoods[e] += Math.log(product);
            product = 1;
          }
        }
        likelihoods[e] = product;
      }
    }

    /**
     * Splits one occurrence's count among NULL and the source words, and returns its likelihood.
     */
    private double uniform(int from, int to) {
      int[] words = source.words;
      double total = dense[0];
      for (int i = from; i < to; i++) {
        total += dense[2 * words[i]];
      }
      double share = 1 / total;
      dense[1] += share;
      for (int i = from; i < to; i++) {
        dense[2 * words[i] + 1] += share;
      }
      return total / (to - from + 1);
    }

    private double diagonal(int place, DiagonalPrior prior) {
      int[] words = source.words;
      int sentence = OccurrenceIndex.sentence(place);
      int from = source.starts[sentence];
      int n = source.length(sentence);
      prior.fill(weights, n, OccurrenceIndex.position(place), target.length(sentence));
      double total = DiagonalPrior.NULL_PROBABILITY * dense[0];
      for (int i = 0; i < n; i++) {
        total += weights[i] * dense[2 * words[from + i]];
      }
      double share = 1 / total;
      dense[1] += DiagonalPrior.NULL_PROBABILITY * share;
      for (int i = 0; i < n; i++) {
        dense[2 * words[from + i] + 1] += weights[i] * share;
      }
      return total;
    }
  }
}
