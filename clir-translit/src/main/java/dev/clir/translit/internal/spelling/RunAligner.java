package dev.clir.translit.internal.spelling;

import static dev.clir.translit.internal.spelling.NetworkInputs.MAX_RUN;

import dev.clir.core.Progress;
import dev.clir.translit.internal.TrainingPair;
import dev.clir.translit.internal.spelling.NetworkTrainer.Aligned;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the run of letters that each symbol stands for, by expectation maximisation over {@code
 * P(run | sound)}. Lists of names hold wrong pairs, so each pair may instead be explained as random
 * letters; those that are explained better that way are left out.
 */
final class RunAligner {
  private static final int ITERATIONS = 7;

  /** The initial probability of a run, by its length. */
  private static final double[] FIRST_GUESS = {0.03, 0.25, 0.35, 0.25, 0.08, 0.03, 0.01};

  private static final double RANDOM_LETTER = 1.0 / 20;

  /** In a shorter list most runs are seen only once, right or wrong, so no pair is left out. */
  private static final int MIN_PAIRS_TO_FILTER = 2_000;

  private final List<TrainingPair> examples;

  /** For each example, the parameter of each (symbol, start, length), or -1 if it is impossible. */
  private final List<int[]> arcs = new ArrayList<>();

  /** For each parameter, its sound in the high bits and then its letters in five bits each. */
  private final long[] parameters;

  private final double[] probability;

  private RunAligner(List<TrainingPair> examples) {
    this.examples = examples;
    Map<Long, Integer> ids = new HashMap<>();
    for (TrainingPair example : examples) {
      arcs.add(arcsOf(example, ids));
    }
    parameters = new long[ids.size()];
    ids.forEach((key, id) -> parameters[id] = key);
    probability = new double[parameters.length];
    for (int id = 0; id < parameters.length; id++) {
      probability[id] = firstGuess(id);
    }
  }

  private double firstGuess(int id) {
    int length = (Integer.SIZE - Integer.numberOfLeadingZeros((int) parameters[id]) + 4) / 5;
    return FIRST_GUESS[length] * Math.pow(RANDOM_LETTER, length);
  }

  /** Returns the examples that look like transliterations, each with its best alignment. */
  static List<Aligned> align(List<TrainingPair> examples, Progress progress) {
    RunAligner aligner = new RunAligner(examples);
    for (int i = 0; i < ITERATIONS; i++) {
      aligner.iterate(i == ITERATIONS - 1);
      progress.update("Aligning names", i + 1, ITERATIONS);
    }
    List<Aligned> aligned = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      aligner.addBest(i, aligned);
    }
    return aligned;
  }

  private static int[] arcsOf(TrainingPair example, Map<Long, Integer> ids) {
    int n = example.symbols().size();
    int m = example.letters().length();
    int[] arcs = new int[n * (m + 1) * (MAX_RUN + 1)];
    Arrays.fill(arcs, -1);
    for (int i = 0; i < n; i++) {
      long sound = (long) example.symbols().get(i).sound() << Integer.SIZE;
      for (int start = 0; start <= Math.min(m, i * MAX_RUN); start++) {
        long run = 0;
        for (int end = start; end <= Math.min(m, start + MAX_RUN); end++) {
          run = end == start ? 0 : run << 5 | (example.letters().charAt(end - 1) - 'a' + 1);
          if (m - end <= (n - 1 - i) * MAX_RUN) {
            arcs[arc(i, start, end, m)] = ids.computeIfAbsent(sound | run, unused -> ids.size());
          }
        }
      }
    }
    return arcs;
  }

  private static int arc(int symbol, int start, int end, int letters) {
    return (symbol * (letters + 1) + start) * (MAX_RUN + 1) + end - start;
  }

  private void iterate(boolean last) {
    double[] counts = new double[parameters.length];
    for (int i = 0; i < examples.size(); i++) {
      expect(examples.get(i), arcs.get(i), counts);
    }
    double[] totals = new double[1 << 12];
    for (int id = 0; id < counts.length; id++) {
      totals[(int) (parameters[id] >> Integer.SIZE)] += counts[id];
    }
    for (int id = 0; id < counts.length; id++) {
      // A run seen once would explain any wrong pair. It is discounted, and finally dropped.
      double count = counts[id];
      double kept = last ? Math.max(0, count - 1) : count * count / (count + 1);
      double total = totals[(int) (parameters[id] >> Integer.SIZE)];
      probability[id] = kept / (1 + total) + (last ? 0.1 : 1e-6) * firstGuess(id);
    }
  }

  /** The E step, by the forward-backward algorithm. */
  private void expect(TrainingPair example, int[] arcs, double[] counts) {
    int n = example.symbols().size();
    int m = example.letters().length();
    double[][] forward = new double[n + 1][m + 1];
    forward[0][0] = 1;
    for (int i = 0; i < n; i++) {
      for (int start = 0; start <= m; start++) {
        for (int end = start; end <= Math.min(m, start + MAX_RUN); end++) {
          int id = arcs[arc(i, start, end, m)];
          forward[i + 1][end] += id < 0 ? 0 : forward[i][start] * probability[id];
        }
      }
    }
    double[][] backward = new double[n + 1][m + 1];
    backward[n][m] = 1 / (forward[n][m] + asRandomLetters(m));
    for (int i = n - 1; i >= 0; i--) {
      for (int start = 0; start <= m; start++) {
        for (int end = start; end <= Math.min(m, start + MAX_RUN); end++) {
          int id = arcs[arc(i, start, end, m)];
          if (id >= 0) {
            double onward = probability[id] * backward[i + 1][end];
            backward[i][start] += onward;
            counts[id] += forward[i][start] * onward;
          }
        }
      }
    }
  }

  /** The prior probability of a wrong pair, times that of its length and of its letters. */
  private static double asRandomLetters(int length) {
    return 0.05 * 0.1 * Math.pow(RANDOM_LETTER, length);
  }

  /** Adds an example's Viterbi alignment, unless random letters explain it better. */
  private void addBest(int index, List<Aligned> aligned) {
    TrainingPair example = examples.get(index);
    int n = example.symbols().size();
    int m = example.letters().length();
    double[][] best = new double[n + 1][m + 1];
    int[][] from = new int[n + 1][m + 1];
    best[0][0] = 1;
    for (int i = 0; i < n; i++) {
      for (int start = 0; start <= m; start++) {
        for (int end = start; end <= Math.min(m, start + MAX_RUN); end++) {
          int id = arcs.get(index)[arc(i, start, end, m)];
          if (id >= 0 && best[i][start] * probability[id] > best[i + 1][end]) {
            best[i + 1][end] = best[i][start] * probability[id];
            from[i + 1][end] = start;
          }
        }
      }
    }
    if (best[n][m] > (examples.size() < MIN_PAIRS_TO_FILTER ? 0 : asRandomLetters(m) / 10)) {
      int[] ends = new int[n];
      for (int i = n, end = m; i > 0; end = from[i--][end]) {
        ends[i - 1] = end;
      }
      aligned.add(new Aligned(example, ends));
    }
  }
}
