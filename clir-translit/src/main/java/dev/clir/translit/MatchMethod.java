package dev.clir.translit;

/** How a {@link NameMatcher} compares names. */
public enum MatchMethod {
  /**
   * A learned model of spellings, and the most accurate method. A score is the probability that the
   * candidate is meant. The remaining probability mass is that of none of them, whose prior is one
   * half.
   */
  DEFAULT,

  /**
   * Lin, Yang and Chen's (2003) alignment of IPA phonemes, with similarities learned by the
   * Widrow-Hoff rule. A score is the alignment's mean similarity, which is trained to be above 0
   * for a true pair and below for a near miss; it is not a probability.
   */
  PHONEME,

  /** As {@link #PHONEME}, with similarities set from phonetic features. The best score is 1. */
  PHONEME_MANUAL,

  /** The same alignment over the letters of pinyin or Hepburn. The best score is 1. */
  GRAPHEME
}
