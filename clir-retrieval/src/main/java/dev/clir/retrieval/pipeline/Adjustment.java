package dev.clir.retrieval.pipeline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link Rescorer} added to a hit's score, and why. Immutable. */
public final class Adjustment {
  private final double amount;
  private final String reason;
  private final @Nullable String closeText;

  Adjustment(double amount, String reason, @Nullable String closeText) {
    this.closeText = closeText;
    this.amount = amount;
    this.reason = reason;
  }

  /** Returns the amount, which is negative for a penalty. */
  public double amount() {
    return amount;
  }

  /** Returns the reason, as plain text. */
  public String reason() {
    return reason;
  }

  /** Returns the record's text that was closest to the query, if that was the reason. */
  public Optional<String> closeText() {
    return Optional.ofNullable(closeText);
  }

  @Override
  public String toString() {
    return reason + "=" + (float) amount;
  }
}
