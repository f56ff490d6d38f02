package dev.clir.ibm1;

import dev.clir.ibm1.internal.model.EmTrainer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The textbook's EM, sentence by sentence on maps of strings. It shares nothing with {@link
 * EmTrainer}.
 */
final class PlainEm {
  /** From (source, target) to t(target | source). */
  final Map<List<String>, Double> table = new HashMap<>();

  final List<Double> perplexities = new ArrayList<>();

  PlainEm(String corpus, int iterations, boolean reverse, boolean diagonal) {
    List<String[][]> pairs = new ArrayList<>();
    for (String line : corpus.lines().toList()) {
      String[] sides = line.split(" \\|\\|\\| ", -1);
      pairs.add(
          new String[][] {
            ("<eps> " + sides[reverse ? 1 : 0]).split(" ", -1),
            sides[reverse ? 0 : 1].split(" ", -1)
          });
    }
    double start = 1.0 / pairs.stream().flatMap(p -> List.of(p[1]).stream()).distinct().count();
    for (int i = 0; i < iterations; i++) {
      maximize(expect(pairs, start, diagonal), diagonal);
    }
  }

  private Map<List<String>, Double> expect(List<String[][]> pairs, double start, boolean diagonal) {
    Map<List<String>, Double> counts = new HashMap<>();
    double logLikelihood = 0;
    int tokens = 0;
    for (String[][] pair : pairs) {
      for (int j = 0; j < pair[1].length; j++, tokens++) {
        double[] joint = prior(pair[0].length - 1, (j + 0.5) / pair[1].length, diagonal);
        double sum = 0;
        for (int i = 0; i < joint.length; i++) {
          joint[i] *= table.getOrDefault(List.of(pair[0][i], pair[1][j]), start);
          sum += joint[i];
        }
        for (int i = 0; i < joint.length; i++) {
          counts.merge(List.of(pair[0][i], pair[1][j]), joint[i] / sum, Double::sum);
        }
        logLikelihood += Math.log(sum);
      }
    }
    perplexities.add(Math.exp(-logLikelihood / tokens));
    return counts;
  }

  private static double[] prior(int n, double y, boolean diagonal) {
    double[] prior = new double[n + 1];
    double sum = 0;
    for (int i = 1; i <= n; i++) {
      prior[i] = diagonal ? Math.exp(-4 * Math.abs((i - 0.5) / n - y)) : 1;
      sum += prior[i];
    }
    prior[0] = diagonal ? 0.08 : 1.0 / (n + 1);
    for (int i = 1; i <= n; i++) {
      prior[i] *= (1 - prior[0]) / sum;
    }
    return prior;
  }

  private void maximize(Map<List<String>, Double> counts, boolean sparse) {
    Map<String, Double> totals = new HashMap<>();
    counts.replaceAll((words, count) -> sparse ? count + 0.1 : count);
    counts.forEach((words, count) -> totals.merge(words.get(0), count, Double::sum));
    counts.forEach(
        (words, count) -> {
          double total = totals.get(words.get(0));
          table.put(words, sparse ? Math.exp(digamma(count) - digamma(total)) : count / total);
        });
  }

  private static double digamma(double x) {
    return x < 200 ? digamma(x + 1) - 1 / x : Math.log(x) - 1 / (2 * x) - 1 / (12 * x * x);
  }
}
