package dev.clir.retrieval.internal.names;

import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.PlaceWords;
import dev.clir.retrieval.internal.language.Transliteration;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.translit.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what in the collection the spans of one query sound like. By sound alone, 泰 could be Tai,
 * Tay or Ty. If 桥 follows and the collection has "Tay Bridge", it is Tay.
 */
final class SpanMatcher {
  private final QueryContext context;
  private final Transliteration transliteration;
  private final Parameters params;
  private final TermStatistics terms;
  private final Map<String, List<NameCandidate>> bySpelling = new HashMap<>();

  /** The forms in which the collection has each place word beside a candidate, with their odds. */
  private final Map<PlaceWords.Occurrence, Map<String, Double>> placeWordForms =
      new LinkedHashMap<>();

  SpanMatcher(QueryContext context, Transliteration transliteration, Parameters params) {
    this.context = context;
    this.transliteration = transliteration;
    this.params = params;
    this.terms = context.snapshot().terms();
  }

  /** Returns a span's candidates by sound alone, best first. */
  List<NameCandidate> bySound(int start, int end) {
    return bySpelling.computeIfAbsent(context.text().substring(start, end), this::match);
  }

  private List<NameCandidate> match(String spelling) {
    List<Match> matches =
        SoundIndex.of(context.snapshot())
            .match(spelling, context.language(), transliteration, params);
    return new NamePriors(context.snapshot(), transliteration, params).apply(withOdds(matches));
  }

  private static List<NameCandidate> withOdds(List<Match> matches) {
    double none = 1;
    for (Match match : matches) {
      none -= match.score();
    }
    List<NameCandidate> candidates = new ArrayList<>();
    for (Match match : matches) {
      candidates.add(new NameCandidate(match.name(), match.score() / Math.max(none, 1e-9)));
    }
    return candidates;
  }

  /** Returns a span's candidates, favouring those that go with the place words around it. */
  List<NameCandidate> besidePlaceWords(int start, int end) {
    List<NameCandidate> candidates = bySound(start, end);
    List<PlaceWords.Occurrence> placeWords =
        PlaceWords.around(context.text(), start, end, transliteration);
    if (placeWords.isEmpty()) {
      return candidates;
    }
    if (QuerySize.isShort(context.text(), params)) {
      candidates = withPlaceNames(candidates, context.text().substring(start, end), placeWords);
    }
    List<NameCandidate> worthChecking = contenders(candidates);
    Set<String> favoured = new LinkedHashSet<>();
    for (PlaceWords.Occurrence placeWord : placeWords) {
      terms.prefetch(placeWord.forms());
      List<String> forms = placeWord.forms().stream().filter(f -> terms.frequency(f) > 0).toList();
      prefetchPairs(worthChecking, forms);
      for (NameCandidate candidate : worthChecking) {
        for (String form : forms) {
          if (adjacent(candidate.english(), form)) {
            favoured.add(candidate.english());
            placeWordForms
                .computeIfAbsent(placeWord, unused -> new LinkedHashMap<>())
                .merge(form, params.get(Parameter.ADJACENT_FACTOR) * candidate.odds(), Double::sum);
          }
        }
      }
    }
    return favour(candidates, favoured);
  }

  /** Adds the places of those kinds that sound alike, at their odds before they are favoured. */
  private List<NameCandidate> withPlaceNames(
      List<NameCandidate> candidates, String spelling, List<PlaceWords.Occurrence> placeWords) {
    Map<String, Double> odds = new LinkedHashMap<>();
    candidates.forEach(candidate -> odds.put(candidate.english(), candidate.odds()));
    double factor = params.get(Parameter.PLACE_NAME_FACTOR) / params.get(Parameter.ADJACENT_FACTOR);
    for (PlaceWords.Occurrence placeWord : placeWords) {
      for (String form : placeWord.forms()) {
        List<Match> matches =
            PlaceNames.of(context.snapshot()).match(spelling, form, context.language());
        withOdds(matches)
            .forEach(place -> odds.merge(place.english(), factor * place.odds(), Math::max));
      }
    }
    return odds.entrySet().stream().map(e -> new NameCandidate(e.getKey(), e.getValue())).toList();
  }

  /** Returns candidates, favouring those that go with the other part of a dotted name. */
  List<NameCandidate> besideName(List<NameCandidate> candidates, List<NameCandidate> neighbour) {
    List<String> others =
        neighbour.stream()
            .limit(params.get(Limit.NEIGHBOUR_CANDIDATES))
            .filter(
                other ->
                    other.odds()
                        > params.get(Parameter.MIN_NEIGHBOUR_SHARE)
                            * Math.max(1, neighbour.get(0).odds()))
            .map(NameCandidate::english)
            .toList();
    List<NameCandidate> worthChecking = contenders(candidates);
    prefetchPairs(worthChecking, others);
    Set<String> favoured = new LinkedHashSet<>();
    for (NameCandidate candidate : worthChecking) {
      if (others.stream().anyMatch(other -> adjacent(candidate.english(), other))) {
        favoured.add(candidate.english());
      }
    }
    return favour(candidates, favoured);
  }

  /** Returns the collection's names of two words that a span spells if it is split at an offset. */
  List<NameCandidate> asTwoWords(int start, int boundary, int end) {
    List<NameCandidate> pairs = new ArrayList<>();
    for (NameCandidate head : first(bySound(start, boundary))) {
      for (NameCandidate tail : first(bySound(boundary, end))) {
        double odds = params.get(Parameter.TWO_WORD_FACTOR) * head.odds() * tail.odds();
        if (odds > params.get(Parameter.MIN_TWO_WORD_ODDS)) {
          pairs.add(new NameCandidate(head.english() + " " + tail.english(), odds));
        }
      }
    }
    terms.prefetch(pairs.stream().map(NameCandidate::english).toList());
    pairs.removeIf(pair -> terms.frequency(pair.english()) == 0);
    return pairs;
  }

  Map<PlaceWords.Occurrence, Map<String, Double>> placeWordForms() {
    return placeWordForms;
  }

  private List<NameCandidate> first(List<NameCandidate> candidates) {
    return candidates.subList(
        0, Math.min(params.get(Limit.NEIGHBOUR_CANDIDATES), candidates.size()));
  }

  /** Leaves out those that would not matter even if favoured, since each phrase takes a look-up. */
  private List<NameCandidate> contenders(List<NameCandidate> candidates) {
    double least =
        params.get(Parameter.MIN_ADJACENT_SHARE)
            * (1 + NameCandidate.totalOdds(candidates))
            / params.get(Parameter.ADJACENT_FACTOR);
    return candidates.stream().filter(candidate -> candidate.odds() >= least).toList();
  }

  private void prefetchPairs(List<NameCandidate> candidates, List<String> others) {
    List<String> phrases = new ArrayList<>();
    for (NameCandidate candidate : candidates) {
      for (String other : others) {
        phrases.add(candidate.english() + " " + other);
        phrases.add(other + " " + candidate.english());
      }
    }
    terms.prefetch(phrases);
  }

  private boolean adjacent(String a, String b) {
    return terms.frequency(a + " " + b) > 0 || terms.frequency(b + " " + a) > 0;
  }

  private List<NameCandidate> favour(List<NameCandidate> candidates, Set<String> favoured) {
    return candidates.stream()
        .map(
            c ->
                favoured.contains(c.english()) ? c.times(params.get(Parameter.ADJACENT_FACTOR)) : c)
        .sorted(NameCandidate.BEST_FIRST)
        .toList();
  }
}
