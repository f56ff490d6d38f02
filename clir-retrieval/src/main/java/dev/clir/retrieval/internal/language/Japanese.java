package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.core.support.Scripts;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.segment.Token;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Japanese, which Kuromoji segments. Runs of kanji or katakana may contain further headwords. */
final class Japanese extends QueryLanguage {
  static final QueryLanguage INSTANCE = new Japanese();

  private Japanese() {
    super(Language.JAPANESE);
  }

  @Override
  public boolean usesHan() {
    return true;
  }

  /** The middle dot and the long vowel mark do not count, as Chinese borrows them. */
  @Override
  public boolean ownsScriptOf(String text) {
    return text.chars().anyMatch(c -> Scripts.isHiraganaLetter(c) || Scripts.isKatakanaLetter(c));
  }

  /**
   * A long query has some kana, and most Simplified characters are not in Japan's character set.
   */
  @Override
  public boolean mayBeAllHan(String text, Parameters params) {
    int[] han = text.codePoints().filter(Character::isIdeographic).toArray();
    return han.length <= params.get(Limit.KANJI_ONLY_LENGTH)
        && Charset.forName("Shift_JIS").newEncoder().canEncode(new String(han, 0, han.length));
  }

  @Override
  public Parameter lemmaDecay() {
    return Parameter.KANA_LEMMA_DECAY;
  }

  @Override
  public boolean mayBeExpression(List<Token> run) {
    return !run.get(0).partOfSpeech().isFunctionWord()
        && !run.get(run.size() - 1).partOfSpeech().isFunctionWord();
  }

  @Override
  public boolean mayBeHiddenHeadword(String headword, Parameters params) {
    return headword.codePoints().allMatch(Character::isIdeographic)
        || (headword.length() >= params.get(Limit.MIN_KATAKANA_HEADWORD)
            && headword.chars().allMatch(c -> Scripts.isKatakana(c) || c == '・'));
  }

  @Override
  public Optional<Transliteration> transliteration() {
    return Optional.of(KatakanaSpans.TRANSLITERATION);
  }
}
