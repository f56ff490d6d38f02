package dev.clir.retrieval.suggest;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A term that is offered to the user. Immutable. */
public final class Suggestion {
  private final String term;
  private final @Nullable String translation;
  private final double score;

  Suggestion(String term, @Nullable String translation, double score) {
    this.term = term;
    this.translation = translation;
    this.score = score;
  }

  /** Returns the English word, as the records most often write it. */
  public String term() {
    return term;
  }

  /** Returns the word in the query's language; none for English, or if no dictionary has it. */
  public Optional<String> translation() {
    return Optional.ofNullable(translation);
  }

  /** Returns the strategy's score, which is comparable only with others of the same list. */
  public double score() {
    return score;
  }

  @Override
  public String toString() {
    return translation == null ? term : term + " (" + translation + ")";
  }
}
