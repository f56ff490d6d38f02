package dev.clir.retrieval.internal.readings;

import dev.clir.retrieval.internal.language.QueryLanguage;
import dev.clir.retrieval.internal.text.QuerySize;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Origin;
import java.util.ArrayList;
import java.util.List;

/** Raises the cost of a dictionary's word as the evidence for it gets weaker. */
record WordCosts(QueryContext context, Parameters params) {
  /** Returns the readings of whole words at their final costs. */
  List<Reading> charge(List<Reading> words) {
    prefetch(words);
    return words.stream().map(word -> word.kind() == Kind.WORD ? charge(word, 1) : word).toList();
  }

  void prefetch(List<Reading> readings) {
    List<String> english = new ArrayList<>();
    readings.forEach(reading -> reading.alternatives().forEach(a -> english.add(a.text())));
    context.snapshot().terms().prefetch(english);
  }

  /**
   * Returns a word at its final cost.
   *
   * @param parts how many parts its compound has. They share the cost of having a single source
   */
  Reading charge(Reading word, int parts) {
    double coverage = context.snapshot().terms().coverage(word.alternatives());
    double frequency =
        context.dictionary().frequency(context.text().substring(word.start(), word.end()));
    double rarity =
        frequency > 0 ? Math.log(params.get(Parameter.TYPICAL_FREQUENCY) / frequency) : 0;
    boolean isShort = QuerySize.isShort(context.text(), params);
    Parameter singleSource =
        isShort ? Parameter.KEYWORD_SINGLE_SOURCE_COST : Parameter.SINGLE_SOURCE_COST;
    QueryLanguage language = QueryLanguage.of(context.language());
    boolean unconfirmed = language.hasFullDictionary() && hasSingleSource(word);
    double extra =
        params.get(Parameter.ABSENT_TRANSLATIONS_COST) * (1 - coverage)
            + (unconfirmed ? params.get(singleSource) / parts : 0)
            + params.get(Parameter.RARITY_COST) * rarity;
    if (isShort && language.usesHan()) {
      extra += params.get(Parameter.KEYWORD_COST);
    }
    return word.withCost(word.cost() + extra);
  }

  /** Returns whether all the translations come from one dictionary, which is not the user's. */
  private static boolean hasSingleSource(Reading word) {
    for (Alternative alternative : word.alternatives()) {
      if (alternative.origin() == Origin.USER
          || alternative.sources().size() != 1
          || !alternative.sources().equals(word.alternatives().get(0).sources())) {
        return false;
      }
    }
    return true;
  }
}
