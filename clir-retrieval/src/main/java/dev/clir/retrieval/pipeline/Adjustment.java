package dev.clir.retrieval.pipeline;

/** What a {@link Rescorer} added to a hit's score, and why. Immutable. */
public final class Adjustment {
  private final double amount;
  private final String reason;

  Adjustment(double amount, String reason) {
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

  @Override
  public String toString() {
    return reason + "=" + (float) amount;
  }
}
