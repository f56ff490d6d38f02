package dev.clir.dict.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

  /** A thinly attested word must be this many times as frequent as its parts' chance meeting. */
  private static final double MIN_LIFT = 100;

  /** Suffixes that add no meaning, so that the character before one is all but the word. */
  private static final String EMPTY_SUFFIXES = "子着儿头";

  private static final double STEM_WEIGHT = 3;

  private ChineseCompounds() {}

  static void mend(Entries entries) {
    lendToCharacters(entries);
    entries.estimateFrequencies();
    Map<String, Entries.Entry> words = entries.byKey();
    List<String> chance = new ArrayList<>();
    words.forEach(
        (word, entry) -> {
          if (entry.frequency / MILLION < MIN_LIFT * probabilityOfParts(word, words)
              && entry.total() < 1) {
            chance.add(word);
          }
        });
    chance.forEach(words::remove);
  }

  /** Gives each character the leading translations of the two-character words that it is in. */
  private static void lendToCharacters(Entries entries) {
    Map<Character, Entries.Entry> offers = new TreeMap<>();
    for (Map.Entry<String, Entries.Entry> pair : entries.byKey().entrySet()) {
      String word = pair.getKey();
      Entries.Entry entry = pair.getValue();
      for (int at = 0; word.length() == 2 && at < 2; at++) {
        double say = at == 0 && EMPTY_SUFFIXES.indexOf(word.charAt(1)) >= 0 ? STEM_WEIGHT : 1;
        Entries.Entry offer = offers.computeIfAbsent(word.charAt(at), c -> new Entries.Entry());
        for (int i = 0; i < entry.size; i++) {
          if (!Glosses.isName(entry.terms[i].english)) {
            offer.add(entry.terms[i], entry.weights[i] * say);
          }
        }
      }
    }
    offers.forEach((character, offer) -> lend(character.toString(), offer, entries));
  }

  /** Squaring favours what several words agree on; the loan weighs no more than one plain sense. */
  private static void lend(String character, Entries.Entry offer, Entries entries) {
    List<Integer> best = Arrays.stream(offer.ranking()).limit(MAX_BORROWED).toList();
    double total = best.stream().mapToDouble(i -> Math.pow(offer.weights[i], 2)).sum();
    for (int i : best) {
      double weight = Math.pow(offer.weights[i], 2) / Math.max(1, total);
      entries.add(character, offer.terms[i].english, weight);
    }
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
    return entry == null ? 0 : entry.frequency / MILLION;
  }
}
