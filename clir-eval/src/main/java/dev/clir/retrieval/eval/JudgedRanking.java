package dev.clir.retrieval.eval;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One topic's ranking, reduced to the ranks of its relevant records, with the measures' formulas.
 */
final class JudgedRanking {
  private final int retrieved;

  /** The ranks, from 1, of the relevant records that were retrieved, and their grades. */
  private final int[] ranks;

  private final int[] gains;

  /** The grades of all relevant records, highest first. */
  private final int[] ideal;

  JudgedRanking(List<Ranked> ranking, Map<String, Integer> grades) {
    retrieved = ranking.size();
    ideal =
        grades.values().stream()
            .filter(grade -> grade > 0)
            .sorted(Comparator.reverseOrder())
            .mapToInt(Integer::intValue)
            .toArray();
    int[] found = new int[ideal.length];
    gains = new int[ideal.length];
    int count = 0;
    for (int i = 0; i < retrieved; i++) {
      int grade = grades.getOrDefault(ranking.get(i).id(), 0);
      if (grade > 0) {
        found[count] = i + 1;
        gains[count++] = grade;
      }
    }
    ranks = Arrays.copyOf(found, count);
  }

  int retrieved() {
    return retrieved;
  }

  int relevant() {
    return ideal.length;
  }

  /** Returns the number of relevant records in the top k. */
  int found(int k) {
    int index = Arrays.binarySearch(ranks, k);
    return index >= 0 ? index + 1 : -index - 1;
  }

  double precision(int k) {
    return ratio(found(k), k);
  }

  double recall(int k) {
    return ratio(found(k), relevant());
  }

  double reciprocalRank() {
    return ranks.length == 0 ? 0 : 1.0 / ranks[0];
  }

  double averagePrecision(int k) {
    double sum = 0;
    for (int i = 0; i < ranks.length && ranks[i] <= k; i++) {
      sum += (i + 1.0) / ranks[i];
    }
    return ratio(sum, relevant());
  }

  /** DCG = sum of grade / log2(rank + 1), over that of the best possible ranking. */
  double ndcg(int k) {
    double gained = 0;
    for (int i = 0; i < ranks.length && ranks[i] <= k; i++) {
      gained += gains[i] / Math.log(ranks[i] + 1.0);
    }
    double best = 0;
    for (int i = 0; i < Math.min(k, ideal.length); i++) {
      best += ideal[i] / Math.log(i + 2.0);
    }
    return ratio(gained, best);
  }

  /** The best precision at this recall or above. Adding 0.9 is how trec_eval 9 rounds up. */
  double interpolatedPrecision(double recall) {
    int needed = (int) (recall * relevant() + 0.9);
    double best = 0;
    for (int count = Math.max(1, needed); count <= ranks.length; count++) {
      best = Math.max(best, (double) count / ranks[count - 1]);
    }
    return best;
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
