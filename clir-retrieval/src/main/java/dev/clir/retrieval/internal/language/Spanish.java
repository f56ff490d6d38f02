package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import java.util.regex.Pattern;

/** Spanish, which the defaults suit. */
final class Spanish extends QueryLanguage {
  static final QueryLanguage INSTANCE = new Spanish();

  private static final Pattern EXCLUSION = exclusionAfter("sin|excepto|pero no");

  private Spanish() {
    super(Language.SPANISH);
  }

  @Override
  public String distinctiveLetters() {
    return "ñáéíóú";
  }

  @Override
  public Pattern exclusion() {
    return EXCLUSION;
  }
}
