package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.TermStatistics;
import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a word in Latin letters or a romanised one, if the dictionary does not cover it, as the
 * collection's words of similar spelling: "protestantismo", "Chloroplasten", "Edimburgo", or a
 * typing error.
 */
public record CognateReadings(Parameters params) implements ReadingSource {
  @Override
  public String name() {
    return "cognates";
  }

  @Override
  public List<Reading> read(QueryContext context, List<Reading> earlier) {
    Set<List<Integer>> covered = new HashSet<>();
    for (Reading reading : earlier) {
      if (isSufficient(reading, context.snapshot().terms())) {
        covered.add(List.of(reading.start(), reading.end()));
      }
    }
    QueryLanguage language = QueryLanguage.of(context.language());
    double least = params.get(language.minSpellingSimilarity());
    List<Reading> readings = new ArrayList<>();
    for (Token token : context.tokens()) {
      if (!covered.contains(List.of(token.start(), token.end()))) {
        for (SpellingIndex.Similar similar :
            similarTo(language.cognateSpellings(token), least, context.snapshot())) {
          double cost =
              Reading.WORD_COST
                  + params.get(Parameter.COGNATE_COST)
                  + params.get(Parameter.COGNATE_DISTANCE_COST) * (1 - similar.similarity());
          List<Alternative> english = List.of(Alternative.of(similar.word(), 1, Origin.COGNATE));
          Reading reading = Reading.of(token.start(), token.end(), Kind.WORD, cost, english);
          readings.add(language.isForeign() ? reading : reading.withSpelling(similar.word()));
        }
      }
    }
    return readings;
  }

  /** Returns each word that is similar to any of the spellings, at its best similarity. */
  private Collection<SpellingIndex.Similar> similarTo(
      List<String> spellings, double least, Snapshot snapshot) {
    Map<String, SpellingIndex.Similar> found = new LinkedHashMap<>();
    for (String spelling : spellings) {
      if (SpellingIndex.isComparable(spelling, params)) {
        for (var similar : SpellingIndex.of(snapshot).similarTo(spelling, least, params)) {
          found.merge(similar.word(), similar, (a, b) -> a.similarity() < b.similarity() ? b : a);
        }
      }
    }
    return found.values();
  }

  private boolean isSufficient(Reading reading, TermStatistics terms) {
    return reading.kind() == Kind.WORD
        ? terms.coverage(reading.alternatives()) >= params.get(Parameter.SUFFICIENT_COVERAGE)
        : reading.kind() != Kind.UNKNOWN;
  }
}
