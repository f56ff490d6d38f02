package dev.clir.retrieval.internal.pipeline;

import dev.clir.ner.Entity;
import dev.clir.retrieval.internal.pipeline.Reading.Kind;
import java.util.BitSet;

/** Holds a lattice to the cuts and names that the user, or an engine of their choice, has given. */
final class Markup {
  /** How much cheaper a reading as a name is where a name was marked. */
  private static final double MARKED_BONUS = 5;

  private Markup() {}

  /** A name may lie within a word (克萊德 in 克萊德河), but may not run across a cut. */
  static void keepCuts(Analysis analysis) {
    BitSet cuts = new BitSet();
    analysis.tokens().forEach(token -> cuts.set(token.end()));
    analysis
        .lattice()
        .removeIf(
            reading ->
                (reading.kind() == Kind.NAME || reading.kind() == Kind.UNKNOWN)
                    && !cuts.get(reading.start() + 1, reading.end()).isEmpty());
  }

  static void favourNames(Analysis analysis) {
    for (Entity entity : analysis.entities()) {
      if (entity.type().isName()) {
        analysis
            .lattice()
            .replaceAll(
                reading ->
                    reading.kind() == Kind.NAME
                            && reading.start() >= entity.start()
                            && reading.end() <= entity.end()
                        ? reading.withCost(reading.cost() - share(reading, entity) * MARKED_BONUS)
                        : reading);
      }
    }
  }

  private static double share(Reading reading, Entity entity) {
    return (reading.end() - reading.start()) / (double) (entity.end() - entity.start());
  }
}
