package dev.clir.dict.internal.read;

import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Translates through a third language: the weight of English e for a word w is the sum, over the
 * pivot words p, of weight(w, p) weight(p, e). Translations that several pivot words agree on thus
 * gain, and the side senses of a single one are pruned.
 */
final class Pivot {
  private static final int MAX_TRANSLATIONS = 6;

  /** The least weight that is kept, as a share of the best translation's. */
  private static final double MIN_SHARE = 0.25;

  private final Map<String, Map<String, Double>> toPivot = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> toEnglish = new LinkedHashMap<>();

  void addWord(String word, String pivot, double weight) {
    add(toPivot, word, pivot, weight);
  }

  void addEnglish(String pivot, String english, double weight) {
    add(toEnglish, pivot, english, weight);
  }

  private static void add(
      Map<String, Map<String, Double>> table, String from, String to, double weight) {
    table.computeIfAbsent(from, unused -> new LinkedHashMap<>()).merge(to, weight, Double::sum);
  }

  void addTo(DictionaryEntries entries) {
    toPivot.forEach(
        (word, pivots) -> {
          Map<String, Double> weights = translate(pivots);
          double floor = MIN_SHARE * weights.values().stream().reduce(0.0, Math::max);
          weights.entrySet().stream()
              .filter(translation -> translation.getValue() >= floor)
              // A name that is spelt as in English would be taken for a foreign word.
              .filter(t -> !(EnglishGlosses.isName(word) && t.getKey().equals(word)))
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .limit(MAX_TRANSLATIONS)
              .forEach(t -> entries.add(word, t.getKey(), t.getValue()));
        });
  }

  private Map<String, Double> translate(Map<String, Double> pivots) {
    Map<String, Double> weights = new LinkedHashMap<>();
    pivots.forEach(
        (pivot, weight) -> {
          Map<String, Double> english = toEnglish.getOrDefault(pivot, Map.of());
          double total = Math.max(1, english.values().stream().reduce(0.0, Double::sum));
          english.forEach((term, w) -> weights.merge(term, weight * w / total, Double::sum));
        });
    return weights;
  }
}
