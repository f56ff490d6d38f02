package dev.clir.retrieval.internal.names;

import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.internal.names.Keywords.Keyword;
import dev.clir.retrieval.internal.pipeline.Analysis;
import dev.clir.translit.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what in the collection the spans of one query sound like. Sound alone leaves 泰 anywhere
 * between Tai and Ty; that the collection has "Tay Bridge", and 桥 comes next, settles it.
 */
final class SpanMatcher {
  /** A word or phrase, and its odds against the span being nothing in the collection. */
  record Candidate(String english, double odds) {}

  static final Comparator<Candidate> BEST_FIRST = (a, b) -> Double.compare(b.odds, a.odds);

  /** How many candidates of a span are considered. */
  private static final int DEPTH = 24;

  /** How many candidates of a neighbouring name are tried in phrases with them. */
  private static final int NEIGHBOUR_DEPTH = 5;

  /**
   * How much likelier a candidate is if the collection has it beside its neighbour in the query.
   */
  private static final double PHRASE_ODDS = 200;

  /** The same for two halves of a span, which could have been cut anywhere. */
  private static final double HALVES_ODDS = 10;

  private final Analysis analysis;
  private final Vocabulary vocabulary;
  private final Map<String, List<Candidate>> bySpelling = new HashMap<>();

  /** The forms in which the collection has each keyword beside a candidate, with their odds. */
  private final Map<Keyword, Map<String, Double>> keywordForms = new LinkedHashMap<>();

  SpanMatcher(Analysis analysis) {
    this.analysis = analysis;
    this.vocabulary = analysis.vocabulary();
  }

  static double total(List<Candidate> candidates) {
    double total = 0;
    for (Candidate candidate : candidates) {
      total += candidate.odds;
    }
    return total;
  }

  /** Returns a span's candidates by sound alone, best first. */
  List<Candidate> bySound(int start, int end) {
    return bySpelling.computeIfAbsent(analysis.text().substring(start, end), this::match);
  }

  private List<Candidate> match(String spelling) {
    List<Match> matches =
        CollectionWords.of(analysis.snapshot()).match(spelling, analysis.language(), DEPTH);
    double none = 1;
    for (Match match : matches) {
      none -= match.score();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Match match : matches) {
      candidates.add(new Candidate(match.name(), match.score() / Math.max(none, 1e-9)));
    }
    return Priors.apply(candidates, analysis);
  }

  /** Returns a span's candidates, favouring those that go with the keywords around it. */
  List<Candidate> besideKeywords(int start, int end) {
    List<Candidate> candidates = bySound(start, end);
    List<Keyword> keywords = Keywords.around(analysis.text(), start, end, analysis.language());
    if (keywords.isEmpty()) {
      return candidates;
    }
    List<Candidate> rivals = contenders(candidates);
    Set<String> favoured = new LinkedHashSet<>();
    for (Keyword keyword : keywords) {
      vocabulary.prefetch(keyword.forms());
      List<String> forms =
          keyword.forms().stream().filter(f -> vocabulary.frequency(f) > 0).toList();
      prefetchPairs(rivals, forms);
      for (Candidate candidate : rivals) {
        for (String form : forms) {
          if (adjacent(candidate.english, form)) {
            favoured.add(candidate.english);
            keywordForms
                .computeIfAbsent(keyword, unused -> new LinkedHashMap<>())
                .merge(form, PHRASE_ODDS * candidate.odds, Double::sum);
          }
        }
      }
    }
    return favour(candidates, favoured);
  }

  /** Returns candidates, favouring those that go with the other part of a dotted name. */
  List<Candidate> besideName(List<Candidate> candidates, List<Candidate> neighbour) {
    List<String> others =
        neighbour.stream()
            .limit(NEIGHBOUR_DEPTH)
            .filter(other -> other.odds > 0.05 * Math.max(1, neighbour.get(0).odds))
            .map(Candidate::english)
            .toList();
    List<Candidate> rivals = contenders(candidates);
    prefetchPairs(rivals, others);
    Set<String> favoured = new LinkedHashSet<>();
    for (Candidate candidate : rivals) {
      if (others.stream().anyMatch(other -> adjacent(candidate.english, other))) {
        favoured.add(candidate.english);
      }
    }
    return favour(candidates, favoured);
  }

  /** Returns the collection's names of two words that a span spells if it is cut at an offset. */
  List<Candidate> asTwoWords(int start, int cut, int end) {
    List<Candidate> pairs = new ArrayList<>();
    for (Candidate head : first(bySound(start, cut))) {
      for (Candidate tail : first(bySound(cut, end))) {
        double odds = HALVES_ODDS * head.odds * tail.odds;
        if (odds > 0.1) {
          pairs.add(new Candidate(head.english + " " + tail.english, odds));
        }
      }
    }
    vocabulary.prefetch(pairs.stream().map(Candidate::english).toList());
    pairs.removeIf(pair -> vocabulary.frequency(pair.english) == 0);
    return pairs;
  }

  Map<Keyword, Map<String, Double>> keywordForms() {
    return keywordForms;
  }

  private static List<Candidate> first(List<Candidate> candidates) {
    return candidates.subList(0, Math.min(NEIGHBOUR_DEPTH, candidates.size()));
  }

  /** Leaves out those that would not matter even if favoured, since each phrase takes a look-up. */
  private static List<Candidate> contenders(List<Candidate> candidates) {
    double least = 0.1 * (1 + total(candidates)) / PHRASE_ODDS;
    return candidates.stream().filter(candidate -> candidate.odds >= least).toList();
  }

  private void prefetchPairs(List<Candidate> candidates, List<String> others) {
    List<String> phrases = new ArrayList<>();
    for (Candidate candidate : candidates) {
      for (String other : others) {
        phrases.add(candidate.english + " " + other);
        phrases.add(other + " " + candidate.english);
      }
    }
    vocabulary.prefetch(phrases);
  }

  private boolean adjacent(String a, String b) {
    return vocabulary.frequency(a + " " + b) > 0 || vocabulary.frequency(b + " " + a) > 0;
  }

  private static List<Candidate> favour(List<Candidate> candidates, Set<String> favoured) {
    return candidates.stream()
        .map(c -> favoured.contains(c.english) ? new Candidate(c.english, PHRASE_ODDS * c.odds) : c)
        .sorted(BEST_FIRST)
        .toList();
  }
}
