package dev.clir.retrieval.pipeline;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.dict.WordCounts;
import dev.clir.ner.Entity;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.segment.Token;
import java.util.List;

/**
 * A query's text and what a stage may consult about it. It is immutable, and valid only during the
 * call that it is passed to. Only clir implements this interface, and may add methods to it.
 *
 * <p>Tokens, entities and readings have offsets into the folded {@link #text}. Concepts have
 * offsets into the query as it was typed; {@link #concept} converts the one to the other.
 */
public interface QueryContext {
  /** Returns the query with its width and script variants folded, and the map to its original. */
  FoldedText folded();

  /** Returns the folded text. */
  default String text() {
    return folded().text();
  }

  /** Returns the language that the query is being read in. */
  Language language();

  /** Returns the segmenter's tokens. */
  List<Token> tokens();

  /** Returns whether the user, or a segmenter of their choice, has fixed the word boundaries. */
  boolean hasFixedTokens();

  /** Returns the names, dates and numbers that the recogniser found. */
  List<Entity> entities();

  /** Returns whether the user, or a recogniser of their choice, has marked the entities. */
  boolean hasMarkedEntities();

  /**
   * Returns the language's dictionaries, tables and glossaries, merged; or the tables alone, while
   * translating by them alone.
   */
  Dictionary dictionary();

  /** Returns a headword's translations with their origins; none if it is unknown. */
  List<Alternative> translations(String headword);

  /** Returns how many of the collection's records contain an English word or phrase. */
  default WordCounts wordCounts() {
    return snapshot().terms();
  }

  /** Returns a concept for a span of {@link #text}, with the words and offsets as typed. */
  default Concept concept(int start, int end, List<Alternative> alternatives) {
    int from = folded().originalStart(start);
    int to = folded().originalEnd(end);
    return Concept.of(folded().original().substring(from, to), from, to, alternatives);
  }

  /** Expert: returns the index, in the back-end API. The searcher closes it. */
  Snapshot snapshot();

  /** Expert: returns the search's filter, in the back-end API. It is empty during translation. */
  List<Feature> filter();
}
