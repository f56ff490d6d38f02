package dev.clir.dict.internal.read;

import dev.clir.dict.internal.compiled.DictionaryEntries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Corrects the headwords that come from inverting an English-Chinese dictionary. Its glosses are
 * not a list of Chinese words: they hold phrases that would only hide their parts (一个男人, 大狗), and
 * they lack the one-character forms that running text is full of (穿 for 穿着, 桌 for 桌子).
 */
final class ChineseCompounds {
  /** Function characters, which are far commoner than any gloss would show. */
  private static final String GRAMMATICAL = "的了着们个一在有是很和与被把不上下里中这那只地得";

  private static final double GRAMMATICAL_FREQUENCY = 5000;
  private static final double MILLION = 1e6;
  private static final int MAX_DERIVED = 5;

  /**
   * A weakly attested word must be this many times as frequent as its parts would be together by
   * chance.
   */
  private static final double MIN_LIFT = 100;

  /**
   * Suffixes that add no meaning, so that the character before one means nearly the same as the
   * word.
   */
  private static final String EMPTY_SUFFIXES = "子着儿头";

  private static final double STEM_WEIGHT = 3;

  private ChineseCompounds() {}

  static void repair(DictionaryEntries entries) {
    deriveCharacterEntries(entries);
    entries.estimateFrequencies();
    Map<String, DictionaryEntries.Entry> words = entries.byKey();
    List<String> compositional = new ArrayList<>();
    words.forEach(
        (word, entry) -> {
          if (entry.frequency() / MILLION < MIN_LIFT * probabilityOfParts(word, words)
              && entry.total() < 1) {
            compositional.add(word);
          }
        });
    compositional.forEach(words::remove);
  }

  /** Gives each character the leading translations of the two-character words that it is in. */
  private static void deriveCharacterEntries(DictionaryEntries entries) {
    Map<Character, DictionaryEntries.Entry> pooled = new TreeMap<>();
    for (Map.Entry<String, DictionaryEntries.Entry> pair : entries.byKey().entrySet()) {
      String word = pair.getKey();
      DictionaryEntries.Entry entry = pair.getValue();
      for (int at = 0; word.length() == 2 && at < 2; at++) {
        double factor = at == 0 && EMPTY_SUFFIXES.indexOf(word.charAt(1)) >= 0 ? STEM_WEIGHT : 1;
        DictionaryEntries.Entry pool =
            pooled.computeIfAbsent(word.charAt(at), c -> new DictionaryEntries.Entry());
        for (int i = 0; i < entry.size(); i++) {
          if (!EnglishGlosses.isName(entry.term(i).english())) {
            pool.add(entry.term(i), entry.weight(i) * factor);
          }
        }
      }
    }
    pooled.forEach((character, pool) -> addCharacter(character.toString(), pool, entries));
  }

  /**
   * Squaring favours what several words agree on; the total is at most that of one ordinary sense.
   */
  private static void addCharacter(
      String character, DictionaryEntries.Entry pool, DictionaryEntries entries) {
    List<Integer> best = Arrays.stream(pool.ranking()).limit(MAX_DERIVED).toList();
    double total = best.stream().mapToDouble(i -> Math.pow(pool.weight(i), 2)).sum();
    for (int i : best) {
      double weight = Math.pow(pool.weight(i), 2) / Math.max(1, total);
      entries.add(character, pool.term(i).english(), weight);
    }
  }

  /** Returns the probability of the likeliest run of shorter words that spells a word. */
  private static double probabilityOfParts(
      String word, Map<String, DictionaryEntries.Entry> words) {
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

  private static double probability(String part, Map<String, DictionaryEntries.Entry> words) {
    if (part.length() == 1 && GRAMMATICAL.contains(part)) {
      return GRAMMATICAL_FREQUENCY / MILLION;
    }
    DictionaryEntries.Entry entry = words.get(part);
    return entry == null ? 0 : entry.frequency() / MILLION;
  }
}
