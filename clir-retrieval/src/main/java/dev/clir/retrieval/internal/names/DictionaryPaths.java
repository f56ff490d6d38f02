package dev.clir.retrieval.internal.names;

import dev.clir.retrieval.internal.language.SoundSpans;
import dev.clir.retrieval.internal.lattice.CheapestPaths;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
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

  private final CheapestPaths paths;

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
                  && Alternatives.commonWordMass(word.alternatives())
                      < params.get(Parameter.MIN_COMMON_WORD_MASS);
          competitors.add(
              name
                  ? Reading.of(word.start(), word.end(), Kind.NAME, cost, word.alternatives())
                  : word.withCost(cost));
        }
      }
    }
    List<Reading> all = new ArrayList<>(words);
    all.addAll(competitors);
    paths = new CheapestPaths(context.text(), all, params.get(Parameter.UNREAD_CHARACTER_COST));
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
        + params.get(Parameter.COMMON_WORD_CREDIT)
            * Alternatives.commonWordMass(word.alternatives())
        - params.get(Parameter.COSTLY_WORD_DISCOUNT) * Math.max(0, word.cost() - Reading.WORD_COST);
  }

  /** Returns how much more the best path costs if it must read a span at the given cost. */
  double gap(int start, int end, double cost) {
    return paths.gap(start, end, cost);
  }

  /** Removes and returns the discounted words that overlap a span. */
  List<Reading> takeCompetitors(int start, int end) {
    List<Reading> taken =
        competitors.stream().filter(word -> word.start() < end && word.end() > start).toList();
    competitors.removeAll(taken);
    return taken;
  }
}
