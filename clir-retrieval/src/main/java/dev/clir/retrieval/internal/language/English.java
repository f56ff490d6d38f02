package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.retrieval.internal.tuning.Parameter;
import java.util.regex.Pattern;

/** The language of the captions. A query in it is not translated, but may be misspelt. */
final class English extends QueryLanguage {
  static final QueryLanguage INSTANCE = new English();

  private static final Pattern EXCLUSION = exclusionAfter("without|except|excluding|but not");

  private English() {
    super(Language.ENGLISH);
  }

  @Override
  public boolean isForeign() {
    return false;
  }

  @Override
  public Parameter minSpellingSimilarity() {
    return Parameter.MIN_MISSPELLING_SIMILARITY;
  }

  @Override
  public Pattern exclusion() {
    return EXCLUSION;
  }
}
