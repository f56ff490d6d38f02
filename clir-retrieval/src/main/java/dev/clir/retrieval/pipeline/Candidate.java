package dev.clir.retrieval.pipeline;

import dev.clir.retrieval.collection.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A record and its score, as a {@link Rescorer} sees it. Immutable. */
public final class Candidate {
  private final Caption caption;
  private final double score;
  private final List<Adjustment> adjustments;

  private Candidate(Caption caption, double score, List<Adjustment> adjustments) {
    if (!Float.isFinite((float) score)) {
      throw new IllegalArgumentException("the score of '" + caption.id() + "' is " + score);
    }
    this.caption = caption;
    this.score = score;
    this.adjustments = List.copyOf(adjustments);
  }

  /**
   * Returns a candidate that has not been adjusted, such as for testing a rescorer. A rescorer
   * itself may return only the candidates that it is given.
   */
  public static Candidate of(Caption caption, double score) {
    return new Candidate(Objects.requireNonNull(caption), score, List.of());
  }

  /** Returns the record. */
  public Caption caption() {
    return caption;
  }

  /** Returns the score, with the adjustments so far. */
  public double score() {
    return score;
  }

  /** Returns the adjustments so far, in order. */
  public List<Adjustment> adjustments() {
    return adjustments;
  }

  /**
   * Returns this candidate with an amount, which may be negative, added to its score.
   *
   * @param reason plain text for the person who is searching
   * @throws IllegalArgumentException if the reason is blank, or the new score is not finite
   */
  public Candidate adjust(double amount, String reason) {
    if (reason.isBlank()) {
      throw new IllegalArgumentException("an adjustment needs a reason");
    }
    return with(new Adjustment(amount, reason, null));
  }

  /** As {@link #adjust}, where the reason is that a text of the record is close in meaning. */
  public Candidate adjustByMeaning(double amount, String closeText) {
    return with(
        new Adjustment(
            amount, "close in meaning: " + closeText, Objects.requireNonNull(closeText)));
  }

  private Candidate with(Adjustment adjustment) {
    List<Adjustment> all = new ArrayList<>(adjustments);
    all.add(adjustment);
    return new Candidate(caption, score + adjustment.amount(), all);
  }

  /**
   * Returns this candidate with a new score: an {@linkplain #adjust adjustment} by the difference.
   */
  public Candidate withScore(double score, String reason) {
    return adjust(score - this.score, reason);
  }

  @Override
  public String toString() {
    return caption.id() + "=" + (float) score;
  }
}
