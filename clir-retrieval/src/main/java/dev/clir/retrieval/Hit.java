package dev.clir.retrieval;

import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.pipeline.Candidate;
import java.util.List;

/** A record that a search found. Immutable, and usable after the index is closed. */
public final class Hit {
  private final Candidate candidate;
  private final CompiledQuery query;

  Hit(Candidate candidate, CompiledQuery query) {
    this.candidate = candidate;
    this.query = query;
  }

  Candidate candidate() {
    return candidate;
  }

  Hit rescored(Candidate adjusted) {
    return new Hit(adjusted, query);
  }

  /** Returns the record's id. */
  public String id() {
    return caption().id();
  }

  /** Returns the score, which is comparable only with those of the same search. */
  public float score() {
    return (float) candidate.score();
  }

  /** Returns the record, as it was indexed. */
  public Caption caption() {
    return candidate.caption();
  }

  /**
   * Works out why the record was found: a match for each concept that it contains, in the query's
   * order. On a {@link CaptionIndex}, their scores and the {@link #adjustments} add up to the
   * hit's.
   */
  public List<ConceptMatch> matches() {
    return query.explain(caption());
  }

  /** Returns what rescorers added to the score, and why, in their order. */
  public List<Adjustment> adjustments() {
    return candidate.adjustments();
  }

  @Override
  public String toString() {
    return id() + "=" + score();
  }
}
