package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.dict.Dictionary;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.List;

/**
 * Chinese is cut by the dictionary's own words, and every other headword in it is a reading too.
 */
final class Chinese implements QueryLanguage {
  @Override
  public Language language() {
    return Language.CHINESE;
  }

  @Override
  public Segmenter segmenter(Dictionary dictionary) {
    return Segmenters.lexicon(QueryLanguage.lexicon(dictionary));
  }

  @Override
  public boolean isLatin() {
    return false;
  }

  @Override
  public boolean mayBeHeadword(List<Token> run) {
    return false;
  }

  @Override
  public void addReadings(Analysis analysis) {
    Headwords.add(analysis, (start, end) -> true);
  }
}
