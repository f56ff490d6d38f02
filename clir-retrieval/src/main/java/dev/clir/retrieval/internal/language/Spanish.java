package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;

/** Spanish, which the defaults suit. */
final class Spanish extends QueryLanguage {
  static final QueryLanguage INSTANCE = new Spanish();

  private Spanish() {
    super(Language.SPANISH);
  }

  @Override
  public String distinctiveLetters() {
    return "ñáéíóú";
  }
}
