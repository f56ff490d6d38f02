package dev.clir.retrieval.internal.language;

import dev.clir.core.support.Scripts;
import dev.clir.ner.NameSplitter;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;

/** Transliterations in katakana. Any run of it is foreign, and may be several words. */
record KatakanaSpans(String text, Parameters params) implements SoundSpans {
  static final Transliteration TRANSLITERATION =
      new Transliteration(
          KatakanaSpans::new,
          NameSplitter::japanese,
          Limit.KATAKANA_NAME_LENGTH,
          Parameter.KATAKANA_LOANWORD_PRIOR,
          Parameter.KATAKANA_COMMON_WORD_FACTOR,
          Reading.Kind.UNKNOWN);

  @Override
  public boolean isPhonetic(int at) {
    return at >= 0 && at < text.length() && Scripts.isKatakana(text.charAt(at));
  }

  /** A word neither starts inside a syllable nor ends before the rest of its last vowel. */
  @Override
  public boolean isWord(int start, int end) {
    return end - start > 1
        && !Scripts.continuesSyllable(text.charAt(start))
        && !(isPhonetic(end)
            && (text.charAt(end) == 'ー' || Scripts.isSmallVowel(text.charAt(end))));
  }

  @Override
  public boolean maySplit(int start, int boundary, int end) {
    return isWord(start, boundary) && isWord(boundary, end);
  }

  @Override
  public double cost(int start, int end) {
    int splits =
        (isPhonetic(start - 1) && !PlaceWords.endsAt(text, start) ? 1 : 0)
            + (isPhonetic(end) && !PlaceWords.startsAt(text, end) ? 1 : 0);
    return Reading.WORD_COST
        + params.get(Parameter.KATAKANA_NAME_COST)
        + params.get(Parameter.KATAKANA_SPLIT_COST) * splits;
  }

  @Override
  public boolean isClearlyForeign(int start, int end) {
    return true;
  }
}
