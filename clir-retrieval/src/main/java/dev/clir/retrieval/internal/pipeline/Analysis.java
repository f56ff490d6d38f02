package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.Translation;
import dev.clir.ner.Entity;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.internal.index.Vocabulary;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * One query on its way through the pipeline: what every step may consult, and the lattice that they
 * add to. All offsets are into the folded {@link #text}.
 */
public record Analysis(
    FoldedText folded,
    Language language,
    List<Token> tokens,
    List<Entity> entities,
    Lattice lattice,
    Dictionary dictionary,
    Sources sources,
    Settings settings,
    Snapshot snapshot,
    Vocabulary vocabulary) {

  public String text() {
    return folded.text();
  }

  /** Returns a word's translations, with weights that sum to {@code share}. */
  public List<Alternative> lookup(String word, double share) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Translation translation : dictionary.lookup(word)) {
      if (translation.weight() > 0) {
        alternatives.add(sources.alternative(translation, share * translation.weight()));
      }
    }
    return alternatives;
  }

  /** Returns the share of the alternatives' weight that the collection has a use for. */
  public double support(List<Alternative> alternatives) {
    return Weighting.support(alternatives, vocabulary);
  }

  /** Returns a concept for a span, with the text and offsets that the user typed. */
  public Concept concept(int start, int end, List<Alternative> alternatives) {
    int from = folded.originalStart(start);
    int to = folded.originalEnd(end);
    return Concept.of(folded.original().substring(from, to), from, to, alternatives);
  }
}
