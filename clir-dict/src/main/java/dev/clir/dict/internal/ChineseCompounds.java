package dev.clir.dict.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Mends what inverting an English-Chinese dictionary gets wrong. Its glosses are not a list of
 * Chinese words: they hold phrases that would only hide their parts (一个男人, 大狗), and they lack the
 * one-character forms that running text is full of (穿 for 穿着, 桌 for 桌子).
 */
final class ChineseCompounds {
  /** Characters that do grammatical work, and so are far commoner than any gloss would show. */
  private static final String GRAMMATICAL = "的了着们个一在有是很和与被把不上下里中这那只地得";

  private static final double GRAMMATICAL_FREQUENCY = 5000;
  private static final double MILLION = 1e6;
  private static final int MAX_BORROWED = 5;

  private ChineseCompounds() {}

  static void mend(Entries entries) {
    lendToCharacters(entries);
    entries.estimateFrequencies();
    Map<String, Entries.Entry> words = entries.byKey();
    List<String> chance = new ArrayList<>();
    words.forEach(
        (word, entry) -> {
          if (entry.frequency / MILLION < Tune.get("chance", 100) * probabilityOfParts(word, words)
              && entry.total() < Tune.get("chancemax", 1)) {
            chance.add(word);
          }
        });
    chance.forEach(words::remove);
  }

  /** Gives each character the leading translations of the two-character words that it is in. */
  private static void lendToCharacters(Entries entries) {
    Map<String, Map<String, Double>> offers = new HashMap<>();
    entries
        .byKey()
        .forEach(
            (word, entry) -> {
              for (int i = 0; word.length() == 2 && i < entry.size; i++) {
                String english = entry.terms[i].english;
                for (int at = 0; at < 2 && !Glosses.isName(english); at++) {
                  boolean stem = "子着儿头".indexOf(word.charAt(1 - at)) >= 0 && at == 0;
                  offers
                      .computeIfAbsent(word.substring(at, at + 1), unused -> new HashMap<>())
                      .merge(
                          english,
                          entry.weights[i] * (stem ? Tune.get("stem", 3) : 1),
                          Double::sum);
                }
              }
            });
    offers.forEach(
        (character, offered) -> {
          List<Map.Entry<String, Double>> best =
              offered.entrySet().stream()
                  .sorted(
                      Map.Entry.<String, Double>comparingByValue()
                          .reversed()
                          .thenComparing(Map.Entry.comparingByKey()))
                  .limit(MAX_BORROWED)
                  .toList();
          double total = best.stream().mapToDouble(e -> e.getValue() * e.getValue()).sum();
          double share = Tune.get("lend", 1) / Math.max(1, total);
          best.forEach(
              e -> entries.add(character, e.getKey(), share * e.getValue() * e.getValue()));
        });
  }

  /** Returns the probability of the likeliest run of shorter words that spells a word. */
  private static double probabilityOfParts(String word, Map<String, Entries.Entry> words) {
    double[] best = new double[word.length() + 1];
    best[0] = 1;
    for (int end = 1; end <= word.length(); end++) {
      for (int start = end == word.length() ? 1 : 0; start < end; start++) {
        if (best[start] > 0) {
          best[end] =
              Math.max(best[end], best[start] * probability(word.substring(start, end), words));
        }
      }
    }
    return best[word.length()];
  }

  private static double probability(String part, Map<String, Entries.Entry> words) {
    if (part.length() == 1 && GRAMMATICAL.contains(part)) {
      return GRAMMATICAL_FREQUENCY / MILLION;
    }
    Entries.Entry entry = words.get(part);
    return entry == null ? 0 : Math.max(Tune.get("floor", 0), entry.frequency) / MILLION;
  }
}
