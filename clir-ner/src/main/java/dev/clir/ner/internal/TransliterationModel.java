package dev.clir.ner.internal;

import dev.clir.core.format.StoredFormat;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * How likely Chinese characters are as the spelling of a foreign name: a bigram model of such
 * spellings with Witten-Bell smoothing, beside a unigram model of ordinary text. Text is folded,
 * and costs are negative natural logarithms. Thread-safe.
 */
public final class TransliterationModel {
  static final StoredFormat FORMAT = new StoredFormat("sounds", 1, "reinstall clir");
  static final String FILE = "zh-sounds.bin";

  /** What comes before and after a name. */
  static final char EDGE = '\1';

  // Keys are two characters: a bigram, or one character and one of these marks.

  private static final char UNIGRAM = '\2';
  private static final char BACKOFF = '\3';
  private static final char ORDINARY = '\4';

  private static final double STEPS_PER_NAT = 12;
  private static final double UNSEEN_IN_NAMES = 18;
  private static final double UNSEEN_IN_TEXT = 13;

  private final FingerprintTable costs;

  private TransliterationModel(FingerprintTable costs) {
    this.costs = costs;
  }

  private static final class Shipped {
    static final TransliterationModel MODEL =
        of(FingerprintTable.read(FORMAT.openResource(TransliterationModel.class, FILE).body()));
  }

  /** Returns the model that ships in this jar. */
  public static TransliterationModel shipped() {
    return Shipped.MODEL;
  }

  /** Returns the model whose {@link #table} this is. */
  public static TransliterationModel of(FingerprintTable table) {
    return new TransliterationModel(table);
  }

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
          // P(b|a) = (#ab + T(a) P(b)) / (#a + T(a)), where T(a) counts the kinds that follow a.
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

  /** Returns the model's numbers. */
  public FingerprintTable table() {
    return costs;
  }

  /** Returns the cost of a span as one whole name. */
  public double cost(String text, int start, int end) {
    double cost = 0;
    char previous = EDGE;
    for (int i = start; i <= end; i++) {
      char c = i < end ? text.charAt(i) : EDGE;
      cost += step(previous, c);
      previous = c;
    }
    return cost;
  }

  /** Returns the log-odds that a span is a transliterated name, and not ordinary text. */
  public double logOdds(String text, int start, int end) {
    double ordinary = 0;
    for (int i = start; i < end; i++) {
      ordinary += cost(costs.get(text.charAt(i), ORDINARY), UNSEEN_IN_TEXT);
    }
    return ordinary - cost(text, start, end);
  }

  /** Returns the same for one character, wherever in a name it stands. */
  public double logOdds(char c) {
    return cost(costs.get(c, ORDINARY), UNSEEN_IN_TEXT)
        - cost(costs.get(c, UNIGRAM), UNSEEN_IN_NAMES);
  }

  /** Returns one step's share of a span's log-odds; either character may be {@link #EDGE}. */
  double logOdds(char previous, char c) {
    return (c == EDGE ? 0 : cost(costs.get(c, ORDINARY), UNSEEN_IN_TEXT)) - step(previous, c);
  }

  private double step(char previous, char c) {
    int seen = costs.get(previous, c);
    return seen != 0
        ? cost(seen, 0)
        : cost(costs.get(previous, BACKOFF), 0) + cost(costs.get(c, UNIGRAM), UNSEEN_IN_NAMES);
  }

  private static double cost(int stored, double absent) {
    return stored == 0 ? absent : (stored - 1) / STEPS_PER_NAT;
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
