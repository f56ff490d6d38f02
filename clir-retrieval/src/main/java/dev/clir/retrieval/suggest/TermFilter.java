package dev.clir.retrieval.suggest;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.internal.wordnet.WordNet;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the terms that may be offered, each with the factor that the options put on its score. */
record TermFilter(boolean concrete, boolean lowerCorrelated, boolean raiseSynonyms) {
  private static final Parameters PARAMS = Parameters.STANDARD;

  /** The paper doubles a synonym's score. */
  private static final double SYNONYM_FACTOR = 2;

  private static final Segmenter ENGLISH = Segmenters.whitespace(Language.ENGLISH);

  List<ScoredTerm> in(HitTerms pool, WeightedQuery query, Collection<String> declined) {
    List<String> words = words(query);
    Set<String> asked = new HashSet<>();
    words.forEach(word -> asked.addAll(pool.stems(word)));
    Set<String> excluded = new HashSet<>(asked);
    declined.forEach(word -> excluded.addAll(pool.stems(word)));
    Set<String> synonyms = raiseSynonyms ? synonyms(words, pool) : Set.of();

    List<ScoredTerm> candidates = new ArrayList<>();
    for (HitTerms.Term term : pool.terms()) {
      String spelling = term.spelling();
      if (excluded.contains(term.stem) || !isContentWord(spelling)) {
        continue;
      }
      double factor = synonyms.contains(term.stem) ? SYNONYM_FACTOR : 1;
      if (concrete) {
        boolean name = Character.isUpperCase(spelling.charAt(0));
        double concreteness = name ? 0 : WordNet.concreteness(spelling);
        factor *=
            concreteness < PARAMS.get(Parameter.MIN_CONCRETENESS) ? 0 : Math.sqrt(concreteness);
      }
      if (lowerCorrelated) {
        factor *=
            1 - asked.stream().mapToDouble(q -> cosine(term.ranks, pool.ranks(q))).max().orElse(0);
      }
      if (factor > 0) {
        candidates.add(new ScoredTerm(term, spelling, factor));
      }
    }
    return candidates;
  }

  private static List<String> words(WeightedQuery query) {
    List<String> words = new ArrayList<>();
    for (Concept concept : query.concepts()) {
      double best =
          concept.alternatives().stream().mapToDouble(Alternative::weight).max().orElse(0);
      for (Alternative alternative : concept.alternatives()) {
        if (alternative.weight() >= PARAMS.get(Parameter.MIN_ASKED_SHARE) * best) {
          words.add(alternative.text());
        }
      }
    }
    return words;
  }

  private static Set<String> synonyms(List<String> words, HitTerms pool) {
    Set<String> stems = new HashSet<>();
    for (String word : words) {
      for (WordNet.Related related : WordNet.related(word)) {
        List<String> terms = pool.stems(related.text());
        if (related.relation() == WordNet.Relation.SYNONYM && terms.size() == 1) {
          stems.addAll(terms);
        }
      }
    }
    return stems;
  }

  private static boolean isContentWord(String word) {
    return word.length() > 2
        && word.chars().allMatch(Character::isLetter)
        && ENGLISH.segment(word).stream().noneMatch(t -> t.partOfSpeech().isFunctionWord());
  }

  /** The cosine of two terms as vectors over the hits, with a 1 for each hit that holds them. */
  private static double cosine(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both.isEmpty()
        ? 0
        : both.cardinality() / Math.sqrt((double) a.cardinality() * b.cardinality());
  }
}
