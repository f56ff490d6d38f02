package dev.clir.retrieval.internal.translate;

import dev.clir.retrieval.internal.lattice.Lattice;
import dev.clir.retrieval.internal.lattice.Span;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The readings of one query in each language that it may be in, which compete in one lattice. So
 * "Schiff" is both a ship and Mrs Schiff, and the collection decides which comes first.
 */
final class MixedReadings {
  private final List<ReadingSource> sources;
  private final double wordPenalty;
  private final List<QueryContext> languages = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private final Map<Reading, QueryContext> origins = new HashMap<>();

  /** Takes a further cost for each content word, which favours a few long ones. */
  MixedReadings(List<ReadingSource> sources, double wordPenalty) {
    this.wordPenalty = wordPenalty;
    this.sources = sources;
  }

  /**
   * Adds the readings in a language, each at a further cost. The likeliest language comes first.
   */
  void add(QueryContext context, double cost) {
    if (languages.isEmpty() || isAligned(context)) {
      languages.add(context);
      for (Reading reading : read(context)) {
        if (languages.size() == 1 || !isRepeated(reading)) {
          Reading charged = charged(reading, cost);
          readings.add(charged);
          origins.put(charged, context);
        }
      }
    }
  }

  /** Adds the readings of the spans in which another spelling of the query differs from it. */
  void addRespelt(QueryContext usual, double cost) {
    if (isAligned(usual)) {
      String typed = languages.get(languages.size() - 1).text();
      for (Reading reading : read(usual)) {
        String spelling = usual.text().substring(reading.start(), reading.end());
        if (!typed.startsWith(spelling, reading.start()) && !reading.alternatives().isEmpty()) {
          readings.add(charged(reading, cost).withSpelling(spelling));
        }
      }
    }
  }

  /** A word that the first language takes as typed is no likelier for another's lacking it. */
  private boolean isRepeated(Reading reading) {
    return (reading.kind() == Kind.UNKNOWN || isAsTyped(reading))
        && readings.stream()
            .anyMatch(
                r ->
                    r.start() == reading.start()
                        && r.end() == reading.end()
                        && isAsTyped(r)
                        && languages.get(0).equals(origins.get(r)));
  }

  private static boolean isAsTyped(Reading reading) {
    return reading.kind() != Kind.DATE
        && reading.alternatives().size() == 1
        && reading.alternatives().get(0).origin() == Origin.QUERY;
  }

  private Reading charged(Reading reading, double cost) {
    return Lattice.penalized(reading.withCost(reading.cost() + cost), wordPenalty);
  }

  /** Folding may lengthen a text in one language alone, and then the offsets do not agree. */
  private boolean isAligned(QueryContext context) {
    return context.text().length() == languages.get(0).text().length();
  }

  private List<Reading> read(QueryContext context) {
    List<Reading> found = new ArrayList<>();
    for (ReadingSource source : sources) {
      for (Reading reading : source.read(context, List.copyOf(found))) {
        if (reading.end() > context.text().length()) {
          throw new IllegalStateException(
              "the reading source '"
                  + source.name()
                  + "' read past the end of the query: "
                  + reading);
        }
        found.add(reading);
      }
    }
    return found;
  }

  /** Returns the lattice's spans; see {@link Lattice#spans(String, List, double)}. */
  List<Span> spans(double wordsShare) {
    return Lattice.spans(languages.get(0).text(), readings, wordsShare);
  }

  /**
   * Returns the language that reads the most of the best path. A word as typed counts only for the
   * first.
   */
  QueryContext prevailing(List<Span> spans) {
    QueryContext best = languages.get(0);
    for (QueryContext other : languages) {
      best = length(other, spans) > length(best, spans) ? other : best;
    }
    return best;
  }

  private int length(QueryContext language, List<Span> spans) {
    int length = 0;
    for (Span span : spans) {
      if (span.onBestPath()
          && (language.equals(languages.get(0)) || !isAsTyped(span.best()))
          && language.equals(origins.get(span.best()))) {
        length += span.end() - span.start();
      }
    }
    return length;
  }
}
