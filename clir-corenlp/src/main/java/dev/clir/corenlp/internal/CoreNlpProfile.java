package dev.clir.corenlp.internal;

import dev.clir.core.Language;

/**
 * What this module knows about a language.
 *
 * @param hasModels whether the installed CoreNLP has models for it
 */
record CoreNlpProfile(Language language, boolean hasModels) {
  static CoreNlpProfile of(Language language) {
    return new CoreNlpProfile(language, language == Language.CHINESE);
  }

  void requireModels() {
    if (!hasModels) {
      throw new IllegalArgumentException(
          "the corenlp engine reads only zh; use the default engine for " + language.code());
    }
  }
}
