package dev.clir.dict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A way to choose among the translations of a query's words. Ties go to the earlier candidate. */
public enum Selection {
  /** Every translation, each a query term of its own. */
  BAG,

  /**
   * The translations that more than one source gives (UNED, 2004). A word that has none keeps all
   * of its own, so that it is not lost from the query.
   */
  FREQUENT,

  /**
   * Every translation, with those of one word scored as synonyms of one another (Pirkola, 1998).
   */
  PIRKOLA,

  /**
   * For each word, the translation that has the highest mutual information with any translation of
   * another word (NTU, 2003). Words are decided in order, and later words are compared only with an
   * earlier word's chosen translation. A word that co-occurs with nothing takes its most frequent
   * translation.
   */
  CO,

  /** The two translations that are most frequent in the collection (NTU, 2003). */
  FIRST_TWO,

  /**
   * Every translation at its own weight, with those of one word scored as one term: the
   * probabilistic structured query (Darwish and Oard, 2003).
   */
  WEIGHTED;

  /** Returns whether a word's translations score as one concept, not as separate query terms. */
  public boolean groups() {
    return this == PIRKOLA || this == WEIGHTED;
  }

  /**
   * Chooses translations. A word that has candidates keeps at least one. Each has weight 1, except
   * under {@link #WEIGHTED}.
   *
   * @param candidatesPerQueryWord each word's translations, best first; a list may be empty
   * @param counts consulted by {@link #CO} and {@link #FIRST_TWO} alone
   * @return a list for each word, in the same order
   */
  public List<List<Translation>> select(
      List<List<Translation>> candidatesPerQueryWord, WordCounts counts) {
    List<List<Translation>> chosen = new ArrayList<>(candidatesPerQueryWord);
    Frequencies frequencies = new Frequencies(counts, new HashMap<>());
    for (int i = 0; i < chosen.size(); i++) {
      List<Translation> candidates = chosen.get(i);
      List<Translation> kept =
          switch (this) {
            case BAG, PIRKOLA, WEIGHTED -> candidates;
            case FREQUENT -> confirmed(candidates);
            case FIRST_TWO -> mostFrequent(candidates, 2, frequencies);
            case CO -> mostAssociated(chosen, i, frequencies);
          };
      chosen.set(i, kept.stream().map(t -> this == WEIGHTED ? t : t.withWeight(1)).toList());
    }
    return List.copyOf(chosen);
  }

  /** Returns the name as the command line spells it, such as {@code first-two}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static List<Translation> confirmed(List<Translation> candidates) {
    List<Translation> confirmed = candidates.stream().filter(t -> t.sources().size() > 1).toList();
    return confirmed.isEmpty() ? candidates : confirmed;
  }

  private static List<Translation> mostFrequent(
      List<Translation> candidates, int limit, Frequencies frequencies) {
    return candidates.stream()
        .sorted(Comparator.comparingLong(frequencies::of).reversed())
        .limit(limit)
        .toList();
  }

  private static List<Translation> mostAssociated(
      List<List<Translation>> words, int word, Frequencies frequencies) {
    List<Translation> best = mostFrequent(words.get(word), 1, frequencies);
    if (words.get(word).size() < 2) {
      return best;
    }
    double highest = 0;
    for (Translation candidate : words.get(word)) {
      for (int other = 0; other < words.size(); other++) {
        for (Translation context : other == word ? List.<Translation>of() : words.get(other)) {
          double association = frequencies.association(candidate, context, highest);
          if (association > highest) {
            highest = association;
            best = List.of(candidate);
          }
        }
      }
    }
    return best;
  }

  /** The document frequencies for one query, each fetched once. */
  private record Frequencies(WordCounts counts, Map<String, Long> known) {
    long of(Translation translation) {
      return known.computeIfAbsent(translation.english(), counts::frequency);
    }

    /**
     * Returns n(a,b) / (n(a) n(b)), which orders pairs as log(p(a,b) / (p(a) p(b))) does; or 0,
     * without the costly joint count, if it cannot exceed {@code toBeat}.
     */
    double association(Translation a, Translation b, double toBeat) {
      double product = (double) of(a) * of(b);
      if (product == 0
          || Math.min(of(a), of(b)) / product <= toBeat
          || a.english().equalsIgnoreCase(b.english())) {
        return 0;
      }
      return counts.together(a.english(), b.english()) / product;
    }
  }
}
