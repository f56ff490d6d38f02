package dev.clir.dict.phrase;

import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Pairs foreign phrases with English ones whose words they translate one to one, in any order.
 *
 * <p>A dictionary allows many such pairs. In comparable corpora a phrase and its translation are
 * about equally common, so a pair scores the product of its words' translation weights, times the
 * ratio of the two phrases' relative frequencies. Pairs are taken best first, and no phrase twice
 * (the competitive linking of Melamed 2000).
 */
final class PhraseAligner {
  private static final int MAX_TRANSLATIONS = 8;

  /** A translation with a lower weight, relative to the best one's, is too often another sense. */
  private static final double MIN_RELATIVE_WEIGHT = 0.2;

  /** Neither phrase may be more than 2.5 times as common as the other. */
  private static final double MIN_RATIO = 0.4;

  private record Pair(Phrase.Side foreign, Phrase.Side english, double score) {}

  private final PhraseCounter foreign;
  private final PhraseCounter english;
  private final Dictionary dictionary;
  private final Map<List<String>, List<Phrase.Side>> englishByWords = new HashMap<>();
  private final Map<String, Map<String, Double>> translations = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();

  private PhraseAligner(PhraseCounter foreign, PhraseCounter english, Dictionary dictionary) {
    this.foreign = foreign;
    this.english = english;
    this.dictionary = dictionary;
  }

  static List<Phrase> align(
      PhraseCounter foreign, PhraseCounter english, Dictionary dictionary, int minCount) {
    PhraseAligner aligner = new PhraseAligner(foreign, english, dictionary);
    for (Phrase.Side phrase : english.phrases(minCount)) {
      aligner
          .englishByWords
          .computeIfAbsent(sorted(phrase.words()), words -> new ArrayList<>(1))
          .add(phrase);
    }
    for (Phrase.Side phrase : foreign.phrases(minCount)) {
      aligner.propose(phrase, new ArrayList<>(), 1);
    }
    return aligner.link();
  }

  /** Tries each translation of the next word, after those already chosen. */
  private void propose(Phrase.Side phrase, List<String> chosen, double weight) {
    if (chosen.size() < phrase.words().size()) {
      String word = phrase.words().get(chosen.size());
      translations
          .computeIfAbsent(word, this::translate)
          .forEach(
              (translation, share) -> {
                chosen.add(translation);
                propose(phrase, chosen, weight * share);
                chosen.remove(chosen.size() - 1);
              });
      return;
    }
    for (Phrase.Side match : englishByWords.getOrDefault(sorted(chosen), List.of())) {
      double foreignFrequency = (double) phrase.count() / (double) foreign.size();
      double englishFrequency = (double) match.count() / (double) english.size();
      double ratio =
          Math.min(foreignFrequency, englishFrequency)
              / Math.max(foreignFrequency, englishFrequency);
      if (ratio >= MIN_RATIO) {
        pairs.add(new Pair(phrase, match, weight * ratio));
      }
    }
  }

  /** Returns English base forms, each with its weight relative to the best one's. */
  private Map<String, Double> translate(String word) {
    Map<String, Double> found = new LinkedHashMap<>();
    String known =
        foreign.baseForms(word).stream().filter(dictionary::contains).findFirst().orElse(word);
    List<Translation> listed = dictionary.lookup(known);
    for (Translation translation : listed) {
      double share = translation.weight() / listed.get(0).weight();
      if (share >= MIN_RELATIVE_WEIGHT && found.size() < MAX_TRANSLATIONS) {
        found.putIfAbsent(english.singleWord(translation.english()), share);
      }
    }
    found.remove("");
    found.putIfAbsent(word, listed.isEmpty() ? 1 : MIN_RELATIVE_WEIGHT); // Names stay as they are.
    return found;
  }

  private List<Phrase> link() {
    pairs.sort(
        Comparator.comparingDouble((Pair pair) -> -pair.score())
            .thenComparing(pair -> pair.foreign().text())
            .thenComparing(pair -> pair.english().text()));
    Set<Phrase.Side> usedForeign = new HashSet<>();
    Set<Phrase.Side> usedEnglish = new HashSet<>();
    List<Phrase> phrases = new ArrayList<>();
    for (Pair pair : pairs) {
      if (!usedEnglish.contains(pair.english()) && usedForeign.add(pair.foreign())) {
        usedEnglish.add(pair.english());
        phrases.add(new Phrase(pair.english(), pair.foreign()));
      }
    }
    return phrases;
  }

  private static List<String> sorted(List<String> words) {
    return words.stream().sorted().toList();
  }
}
