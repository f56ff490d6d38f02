package dev.clir.translit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds loanwords in translated sentences, by matching each katakana word against the English words
 * and pairs of words that its sentences have.
 */
final class LoanwordMiner {
  private static final Pattern KATAKANA = Pattern.compile("[ァ-ヺ][ァ-ヺー]+");

  /** Low, since a model of names is unsure of just the words that it has most to learn from. */
  private static final double MIN_PROBABILITY = 0.1;

  private LoanwordMiner() {}

  static List<NamePair> mine(List<NamePair> sentences, NameModel model) {
    Map<String, Map<String, Integer>> cooccurrences = new TreeMap<>();
    for (NamePair sentence : sentences) {
      String[] words = sentence.english().toLowerCase(Locale.ROOT).split("[^a-z]+", -1);
      for (Matcher katakana = KATAKANA.matcher(sentence.foreign()); katakana.find(); ) {
        Map<String, Integer> counts =
            cooccurrences.computeIfAbsent(katakana.group(), unused -> new HashMap<>());
        for (int i = 0; i < words.length; i++) {
          counts.merge(words[i], 1, Integer::sum);
          // Katakana drops the plural's ending, so it is learned from the singular.
          counts.merge(words[i].replaceFirst("s$", ""), 1, Integer::sum);
          counts.merge(i == 0 ? "" : words[i - 1] + words[i], 1, Integer::sum);
        }
      }
    }
    List<NamePair> loanwords = new ArrayList<>();
    cooccurrences.forEach(
        (katakana, counts) -> {
          NameMatcher.Builder candidates = NameMatcher.builder(model).noFilter();
          counts.forEach((word, count) -> candidates.add(word, (double) count * count));
          for (Match match : candidates.build().match(katakana, 1)) {
            if (match.score() >= MIN_PROBABILITY) {
              loanwords.add(new NamePair(katakana, match.name()));
            }
          }
        });
    return loanwords;
  }
}
