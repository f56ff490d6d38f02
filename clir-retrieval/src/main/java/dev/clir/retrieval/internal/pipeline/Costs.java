package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import java.util.ArrayList;
import java.util.List;

/** Makes a dictionary's word the less likely as there is less to be said for it. */
final class Costs {
  /** The extra cost of a word none of whose translations is in the collection. */
  static final double ABSENT = 1;

  /** The extra cost of a word that only one source knows. */
  static final double UNATTESTED = 3;

  /** The factor on the log of a word's rarity. */
  static final double RARITY = 0.3;

  /** The frequency, in a million words, of a word that is neither rare nor common. */
  private static final double USUAL_FREQUENCY = 30;

  private Costs() {}

  static void adjust(Analysis analysis) {
    List<String> english = new ArrayList<>();
    analysis
        .lattice()
        .readings()
        .forEach(r -> r.alternatives().forEach(a -> english.add(a.text())));
    analysis.vocabulary().prefetch(english);
    analysis
        .lattice()
        .replaceAll(r -> r.kind() == Kind.WORD ? r.withCost(r.cost() + doubt(r, analysis)) : r);
  }

  private static double doubt(Reading reading, Analysis analysis) {
    String word = analysis.text().substring(reading.start(), reading.end());
    double frequency = analysis.dictionary().frequency(word);
    return ABSENT * (1 - analysis.support(reading.alternatives()))
        + (reading.isAttested() ? 0 : UNATTESTED)
        + (frequency > 0 ? RARITY * Math.log(USUAL_FREQUENCY / frequency) : 0);
  }
}
