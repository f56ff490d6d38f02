package dev.clir.ner.internal.foreign;

import static dev.clir.ner.internal.foreign.TransliterationModel.BACKOFF;
import static dev.clir.ner.internal.foreign.TransliterationModel.EDGE;
import static dev.clir.ner.internal.foreign.TransliterationModel.ORDINARY;
import static dev.clir.ner.internal.foreign.TransliterationModel.STEPS_PER_NAT;
import static dev.clir.ner.internal.foreign.TransliterationModel.UNIGRAM;

import dev.clir.ner.internal.FingerprintTable;
import dev.clir.ner.internal.LookupKeys;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Estimates a {@link TransliterationModel} from counts of characters. */
final class TransliterationLearner {
  private TransliterationLearner() {}

  /** Learns from transliterated names and from ordinary text. */
  static TransliterationModel learn(Collection<String> names, Collection<String> ordinary) {
    Map<Character, Map<Character, Integer>> bigrams = new HashMap<>();
    Map<Character, Integer> unigrams = new HashMap<>();
    for (String name : names) {
      char previous = EDGE;
      for (char c : (name + EDGE).toCharArray()) {
        bigrams.computeIfAbsent(previous, unused -> new HashMap<>()).merge(c, 1, Integer::sum);
        unigrams.merge(c, 1, Integer::sum);
        previous = c;
      }
    }
    Map<String, Integer> table = new HashMap<>();
    double total = sum(unigrams);
    unigrams.forEach((c, n) -> table.put(key(c, UNIGRAM), quantise(n / total)));
    bigrams.forEach(
        (first, next) -> {
          // P(b|a) = (#ab + T(a) P(b)) / (#a + T(a)), where T(a) counts the distinct successors of
          // a.
          double kinds = next.size();
          double seen = sum(next) + kinds;
          table.put(key(first, BACKOFF), quantise(kinds / seen));
          next.forEach(
              (second, n) -> {
                double alone = unigrams.getOrDefault(second, 0) / total;
                table.put(key(first, second), quantise((n + kinds * alone) / seen));
              });
        });
    Map<Character, Integer> text = new HashMap<>();
    for (String line : ordinary) {
      line.chars()
          .filter(c -> LookupKeys.isHan((char) c))
          .forEach(c -> text.merge((char) c, 1, Integer::sum));
    }
    double length = sum(text);
    text.forEach((c, n) -> table.put(key(c, ORDINARY), quantise(n / length)));
    return new TransliterationModel(FingerprintTable.of(table));
  }

  private static int quantise(double probability) {
    return 1 + (int) Math.min(254, Math.round(-Math.log(probability) * STEPS_PER_NAT));
  }

  private static String key(char first, char second) {
    return String.valueOf(new char[] {first, second});
  }

  private static double sum(Map<Character, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
