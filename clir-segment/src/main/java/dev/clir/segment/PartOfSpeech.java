package dev.clir.segment;

/** A coarse word class, the same in every language. */
public enum PartOfSpeech {
  NOUN,
  PROPER_NOUN,
  VERB,
  ADJECTIVE,
  ADVERB,
  /** Digits, or Chinese and Japanese numerals. */
  NUMBER,
  DETERMINER,
  /** A preposition or postposition, with any article that is fused to it (del, zum). */
  PREPOSITION,
  PRONOUN,
  CONJUNCTION,
  /** An auxiliary verb or a copula. */
  AUXILIARY,
  PARTICLE,
  /** A measure word that only counts, such as 只 in 两只狗 or 匹 in 2匹. */
  CLASSIFIER,
  /** Anything without a letter or digit: punctuation marks, symbols and emoji. */
  PUNCTUATION,
  /** A word whose class the engine does not know; most likely a content word. */
  UNKNOWN;

  /** Returns whether words of this class do grammatical work, so that a search can drop them. */
  public boolean isFunctionWord() {
    return switch (this) {
      case DETERMINER, PREPOSITION, PRONOUN, CONJUNCTION, AUXILIARY, PARTICLE, CLASSIFIER -> true;
      default -> false;
    };
  }
}
