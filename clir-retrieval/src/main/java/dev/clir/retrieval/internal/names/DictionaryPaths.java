package dev.clir.retrieval.internal.names;

import dev.clir.retrieval.internal.language.SoundSpans;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The cheapest paths through the dictionary's readings of a query, which a name must beat.
 *
 * <p>A name's cost falls as its characters look foreign. 巴黎 and 沙发 look just as foreign, so
 * wherever a name is proposed, the dictionary's words get the same discount, and a credit for being
 * known.
 */
final class DictionaryPaths {
  /** The words that are cheaper with the discount and credit, each at its lower cost. */
  private final List<Reading> competitors = new ArrayList<>();

  // The least cost from the start to each offset, and from each offset to the end.
  private final double[] forward;
  private final double[] backward;

  DictionaryPaths(
      List<Reading> words,
      SoundSpans soundSpans,
      boolean dictionaryNames,
      QueryContext context,
      Parameters params) {
    for (Reading word : words) {
      if (word.kind() != Kind.UNKNOWN && looksTransliterated(word, soundSpans)) {
        double cost = soundSpans.cost(word.start(), word.end()) - credit(word, context, params);
        if (cost < word.cost()) {
          boolean name =
              dictionaryNames
                  && word.kind() == Kind.WORD
                  && commonWordMass(word) < params.get(Parameter.MIN_COMMON_WORD_MASS);
          competitors.add(
              name
                  ? Reading.of(word.start(), word.end(), Kind.NAME, cost, word.alternatives())
                  : word.withCost(cost));
        }
      }
    }
    String text = context.text();
    List<Reading> edges = new ArrayList<>(words);
    edges.addAll(competitors);
    for (int at = 0; at < text.length(); at++) {
      double cost =
          Character.isLetterOrDigit(text.charAt(at))
              ? params.get(Parameter.UNREAD_CHARACTER_COST)
              : 0;
      edges.add(Reading.of(at, at + 1, Kind.UNKNOWN, cost, List.of()));
    }
    edges.sort(Comparator.comparingInt(Reading::start));
    forward = new double[text.length() + 1];
    Arrays.fill(forward, 1, forward.length, Double.POSITIVE_INFINITY);
    for (Reading edge : edges) {
      forward[edge.end()] = Math.min(forward[edge.end()], forward[edge.start()] + edge.cost());
    }
    backward = new double[text.length() + 1];
    Arrays.fill(backward, 0, text.length(), Double.POSITIVE_INFINITY);
    for (int i = edges.size() - 1; i >= 0; i--) {
      Reading edge = edges.get(i);
      backward[edge.start()] = Math.min(backward[edge.start()], edge.cost() + backward[edge.end()]);
    }
  }

  private static boolean looksTransliterated(Reading word, SoundSpans soundSpans) {
    for (int i = word.start(); i < word.end(); i++) {
      if (!soundSpans.isPhonetic(i)) {
        return false;
      }
    }
    return word.end() - word.start() > 1;
  }

  /** Returns the log odds of a word against an unknown name with the same characters. */
  private static double credit(Reading word, QueryContext context, Parameters params) {
    for (Alternative alternative : word.alternatives()) {
      if (alternative.origin() == Origin.USER) {
        return params.get(Parameter.GLOSSARY_CREDIT);
      }
    }
    double coverage = context.snapshot().terms().coverage(word.alternatives());
    return params.get(Parameter.KNOWN_WORD_CREDIT)
        + params.get(Parameter.COVERAGE_CREDIT) * Math.sqrt(coverage)
        + params.get(Parameter.COMMON_WORD_CREDIT) * commonWordMass(word)
        - params.get(Parameter.COSTLY_WORD_DISCOUNT) * Math.max(0, word.cost() - Reading.WORD_COST);
  }

  /** Returns the probability mass of a word's translations that are not names. */
  private static double commonWordMass(Reading word) {
    double mass = 1;
    for (Alternative alternative : word.alternatives()) {
      mass -= Alternatives.isName(alternative) ? alternative.weight() : 0;
    }
    return mass;
  }

  /** Returns how much more the best path costs if it must read a span at the given cost. */
  double gap(int start, int end, double cost) {
    return forward[start] + cost + backward[end] - backward[0];
  }

  /** Removes and returns the discounted words that overlap a span. */
  List<Reading> takeCompetitors(int start, int end) {
    List<Reading> taken =
        competitors.stream().filter(word -> word.start() < end && word.end() > start).toList();
    competitors.removeAll(taken);
    return taken;
  }
}
