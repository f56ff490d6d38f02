package dev.clir.retrieval.internal.pipeline;

import dev.clir.core.Language;
import dev.clir.segment.Token;
import java.util.List;

/** Japanese is cut by Kuromoji. Runs of kanji or katakana may hold further headwords. */
final class Japanese implements QueryLanguage {
  /** Shorter stretches of katakana spell some word by chance. */
  private static final int MIN_KATAKANA = 3;

  @Override
  public Language language() {
    return Language.JAPANESE;
  }

  @Override
  public boolean isLatin() {
    return false;
  }

  /** Later base forms are readings in kana, which many other words share. */
  @Override
  public double baseFormDecay() {
    return 0.02;
  }

  @Override
  public boolean mayBeHeadword(List<Token> run) {
    return !run.get(0).partOfSpeech().isFunctionWord()
        && !run.get(run.size() - 1).partOfSpeech().isFunctionWord();
  }

  @Override
  public void addReadings(Analysis analysis) {
    Headwords.add(
        analysis,
        (start, end) -> {
          String word = analysis.text().substring(start, end);
          return word.codePoints().allMatch(Character::isIdeographic)
              || (word.length() >= MIN_KATAKANA && word.chars().allMatch(Japanese::isKatakana));
        });
  }

  private static boolean isKatakana(int c) {
    return c >= 'ァ' && c <= 'ー';
  }
}
