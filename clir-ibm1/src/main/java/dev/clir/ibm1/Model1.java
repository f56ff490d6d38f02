package dev.clir.ibm1;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.ibm1.internal.corpus.EncodedCorpus;
import dev.clir.ibm1.internal.corpus.WordIds;
import dev.clir.ibm1.internal.model.DirectedModel;
import dev.clir.ibm1.internal.model.EmTrainer;
import dev.clir.ibm1.internal.model.ParallelTasks;
import dev.clir.ibm1.internal.table.PackedTable;
import dev.clir.ibm1.internal.table.PackedTableBuilder;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * IBM Model 1 (Brown et al. 1993), trained by exact EM from a uniform start, with a NULL word.
 * Results are the same to the bit for any number of threads and any heap. Training takes about 32
 * bytes for each pair of words that share a sentence pair, however long the corpus.
 */
public final class Model1 {
  private Model1() {}

  /** Returns a trainer of plain Model 1: five steps, on all cores. */
  public static Trainer trainer() {
    return new Trainer();
  }

  /**
   * A finished EM step.
   *
   * @param iteration counted from 1 in each direction
   * @param reverse whether foreign words are being predicted from English ones
   * @param perplexity of the predicted words, under the probabilities that the step began with
   */
  public record Step(int iteration, boolean reverse, double perplexity) {}

  /**
   * A configurable Model 1 trainer. Reusable; not thread-safe. Training throws {@link
   * InputException} if the corpus has no usable pair, and {@link java.io.InterruptedIOException} if
   * its thread is interrupted.
   */
  public static final class Trainer {
    private static final int MAX_THREADS = 1024;

    private int iterations = 5;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean diagonal;
    private boolean bothDirections;
    private int minCount = 1;
    private Progress progress = Progress.NONE;
    private Consumer<Step> listener = step -> {};

    private Trainer() {}

    /**
     * Sets the number of EM steps in each direction.
     *
     * @throws IllegalArgumentException if it is less than 1
     */
    public Trainer iterations(int iterations) {
      this.iterations = within("iterations", iterations, Integer.MAX_VALUE);
      return this;
    }

    /**
     * Sets the number of threads.
     *
     * @throws IllegalArgumentException unless it is from 1 to 1024
     */
    public Trainer threads(int threads) {
      this.threads = checkThreads(threads);
      return this;
    }

    /**
     * Favours links near the diagonal (Dyer et al. 2013), and makes sparse, variational Bayes
     * updates. It aligns far better. A word's probabilities then sum to less than 1, and the more
     * so the rarer the word.
     */
    public Trainer diagonal(boolean diagonal) {
      this.diagonal = diagonal;
      return this;
    }

    /**
     * Makes {@link #train} learn both directions, and weigh each translation by {@code √(t(e|f)
     * t(f|e))}, scaled to sum to 1 for each foreign word. In one direction a rare word acts as a
     * "garbage collector" for the other words of its sentences; the opposite direction suppresses
     * those translations. The table then has no NULL.
     */
    public Trainer bothDirections(boolean bothDirections) {
      this.bothDirections = bothDirections;
      return this;
    }

    /**
     * Leaves foreign words that occur fewer times than this out of {@link #train}'s table. They
     * still take part in training.
     *
     * @throws IllegalArgumentException if it is less than 1
     */
    public Trainer minCount(int minCount) {
      this.minCount = within("the least count", minCount, Integer.MAX_VALUE);
      return this;
    }

    /** Sets the listener for training progress. */
    public Trainer progress(Progress progress) {
      this.progress = Objects.requireNonNull(progress);
      return this;
    }

    /** Sets the listener for each step's perplexity. It is called on the thread that trains. */
    public Trainer onStep(Consumer<Step> listener) {
      this.listener = Objects.requireNonNull(listener);
      return this;
    }

    /** Returns {@code p(english | foreign)} for every pair of words that share a sentence pair. */
    public TranslationTable train(ParallelCorpus corpus) throws IOException {
      EncodedCorpus encoded = corpus.encoded;
      DirectedModel model = run(encoded, false);
      if (bothDirections) {
        multiply(model, run(encoded, true));
      }
      TranslationTable table =
          new TranslationTable(
              PackedTableBuilder.transpose(model, encoded.foreign(), encoded.english(), threads));
      if (minCount > 1) {
        long[] counts = countForeignWords(encoded);
        table = table.withWords(f -> f == WordIds.NULL || counts[f] >= minCount);
      }
      return bothDirections ? table.withWords(f -> f != WordIds.NULL).normalized() : table;
    }

    /** Returns an aligner, having trained the directions that the symmetrisation needs. */
    public Aligner trainAligner(ParallelCorpus corpus, Symmetrization symmetrization)
        throws IOException {
      return new Aligner(
          corpus.encoded.foreign(),
          corpus.encoded.english(),
          symmetrization.needsForward() ? run(corpus.encoded, false) : null,
          symmetrization.needsReverse() ? run(corpus.encoded, true) : null,
          symmetrization,
          threads);
    }

    private DirectedModel run(EncodedCorpus corpus, boolean reverse) throws IOException {
      if (corpus.size() == corpus.skipped()) {
        throw InputException.in(
            corpus.name(), "has no sentence pair to train on", "check that this is the right file");
      }
      EmTrainer em = new EmTrainer(corpus, reverse, diagonal, threads);
      for (int done = 0; done < iterations; done++) {
        progress.update(reverse ? "Training in reverse" : "Training", done, iterations);
        listener.accept(new Step(done + 1, reverse, em.step()));
      }
      return em.finish();
    }

    /** Replaces each forward probability, in place, by the geometric mean of both directions. */
    private void multiply(DirectedModel forward, DirectedModel reverse) {
      ParallelTasks.run(
          threads,
          forward.sources.length,
          () ->
              e -> {
                float[] column = forward.probabilities[e];
                for (int k = 0; k < column.length; k++) {
                  double back = reverse.probability(forward.sources[e][k], e);
                  column[k] = PackedTable.narrow(Math.sqrt(column[k] * back));
                }
              });
    }

    private static long[] countForeignWords(EncodedCorpus corpus) throws IOException {
      long[] counts = new long[corpus.foreign().size()];
      corpus
          .blocks()
          .forEach(
              (foreign, english) -> {
                for (int token = 0; token < foreign.tokens(); token++) {
                  counts[foreign.words[token]]++;
                }
              });
      return counts;
    }

    static int checkThreads(int threads) {
      return within("threads", threads, MAX_THREADS);
    }

    private static int within(String name, int value, int most) {
      if (value < 1 || value > most) {
        throw new IllegalArgumentException(
            name + " must be " + (value < 1 ? "at least 1" : "at most " + most) + ", not " + value);
      }
      return value;
    }
  }
}
