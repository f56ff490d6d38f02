package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How many of a query's words a record has, as features of {@link Weight}. BM25 mixes rarity,
 * repetition and length in proportions that suit words alone; beside an encoder, which sees the
 * common words well, the rare ones are worth more.
 */
final class WordOverlap {
  /** As BM25's k1, for a word's first occurrence and for its repeats. */
  private static final double QUICK_SATURATION = 1;

  private static final double SLOW_SATURATION = 5;

  /** The IDF of a word that every query is taken to have and no record, so that no share is 1. */
  private static final double PRIOR_IDF = 3;

  /** A translation, with the numbers of its terms in {@link #termNumbers}. */
  @SuppressWarnings("ArrayRecordComponent") // Senses are never compared.
  private record Sense(int[] terms, double weight) {}

  private record Word(List<Sense> senses, double weight, double idf) {}

  private final TermStatistics statistics;
  private final Map<String, Integer> termNumbers = new HashMap<>();
  private final List<Word> words = new ArrayList<>();
  private final double totalWeight;
  private final double totalIdf;

  WordOverlap(WeightedQuery query, TermStatistics statistics) {
    this.statistics = statistics;
    for (Concept concept : query.concepts()) {
      if (concept.role() != Concept.Role.MEANING && !concept.alternatives().isEmpty()) {
        words.add(word(concept));
      }
    }
    totalWeight = 1 + words.stream().mapToDouble(Word::weight).sum();
    totalIdf = PRIOR_IDF + words.stream().mapToDouble(word -> word.weight * word.idf).sum();
  }

  private Word word(Concept concept) {
    List<Sense> senses = new ArrayList<>();
    double documents = 0;
    for (Alternative alternative : concept.alternatives()) {
      TermStatistics.Entry entry = statistics.get(alternative.text());
      if (entry.documents() > 0) {
        documents += alternative.weight() * (double) entry.documents();
        senses.add(
            new Sense(
                entry.feature().terms().stream().mapToInt(this::number).toArray(),
                alternative.weight()));
      }
    }
    return new Word(senses, concept.weight(), Scoring.Bm25.idf(documents, statistics.documents()));
  }

  private int number(String term) {
    return termNumbers.computeIfAbsent(term, unused -> termNumbers.size());
  }

  /** Fills in the features of the record that has these values. */
  void compare(List<Encoded> values, double[] features) {
    int[] counts = new int[termNumbers.size()];
    for (Encoded value : values) {
      for (String term : value.terms(statistics.english())) {
        Integer number = termNumbers.get(term);
        if (number != null) {
          counts[number]++;
        }
      }
    }
    double matched = 0;
    double rare = 0;
    double repeated = 0;
    for (Word word : words) {
      double frequency = 0;
      for (Sense sense : word.senses) {
        int count = Integer.MAX_VALUE;
        for (int term : sense.terms) {
          count = Math.min(count, counts[term]);
        }
        frequency += sense.weight * count;
      }
      matched += word.weight * frequency / (frequency + QUICK_SATURATION);
      rare += word.weight * word.idf * frequency / (frequency + QUICK_SATURATION);
      repeated += word.weight * word.idf * frequency / (frequency + SLOW_SATURATION);
    }
    Weight.MATCHED_WORDS.set(features, matched / totalWeight);
    Weight.RARE_WORDS.set(features, rare / totalIdf);
    Weight.REPEATED_WORDS.set(features, repeated / totalIdf);
  }
}
