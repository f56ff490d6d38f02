package dev.clir.retrieval;

import dev.clir.retrieval.collection.Caption;
import java.util.List;

/** A record that a search found. Immutable, and usable after the index is closed. */
public final class Hit {
  private final Caption caption;
  private final float score;
  private final Explainer explainer;

  Hit(Caption caption, float score, Explainer explainer) {
    this.caption = caption;
    this.score = score;
    this.explainer = explainer;
  }

  /** Returns the record's id. */
  public String id() {
    return caption.id();
  }

  /** Returns the score, which is comparable only with those of the same search. */
  public float score() {
    return score;
  }

  /** Returns the record, as it was indexed. */
  public Caption caption() {
    return caption;
  }

  /**
   * Works out why the record was found: a match for each concept that it holds, in the query's
   * order. On a {@link CaptionIndex}, their scores add up to the hit's.
   */
  public List<ConceptMatch> matches() {
    return explainer.explain(caption);
  }

  @Override
  public String toString() {
    return id() + "=" + score;
  }
}
