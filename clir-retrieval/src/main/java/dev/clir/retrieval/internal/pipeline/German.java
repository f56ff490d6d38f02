package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;

/** German words are also read as compounds. */
final class German implements QueryLanguage {
  @Override
  public Language language() {
    return Language.GERMAN;
  }
}
