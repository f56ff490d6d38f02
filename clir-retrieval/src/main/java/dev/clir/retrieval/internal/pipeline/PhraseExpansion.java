package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.query.Concept;
import java.util.List;

/** Adds noun phrases that hold the query's words. */
final class PhraseExpansion {
  private PhraseExpansion() {}

  static List<Concept> expand(List<Concept> concepts, Analysis analysis) {
    return concepts;
  }
}
