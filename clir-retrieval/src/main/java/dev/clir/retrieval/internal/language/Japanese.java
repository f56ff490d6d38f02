package dev.clir.retrieval.internal.language;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.Scripts;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.segment.Token;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Japanese, which Kuromoji segments. Runs of kanji or katakana may contain further headwords. */
final class Japanese extends QueryLanguage {
  static final QueryLanguage INSTANCE = new Japanese();

  private static final Pattern EXCLUSION =
      Pattern.compile("([^\\s,、の]*[^\\s,、\\p{IsHiragana}])(?:以外|なし|無し|抜き|を除く|[のが](?:い?ない|無い))の?");

  /** Hiragana that does not inflect a kanji, less a particle at its end. */
  private static final Pattern HIRAGANA_WORD =
      Pattern.compile(
          "(?<![\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー])\\p{IsHiragana}[\\p{IsHiragana}ー]+?(?=[のと]?(?:[^\\p{IsHiragana}ー]|$))");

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

  /** No query starts with a particle, but for an honorific: にじ is a rainbow. */
  @Override
  public Reading asFunctionWord(Reading word, String text, Parameters params) {
    boolean particle = word.kind() == Reading.Kind.FUNCTION || word.kind() == Reading.Kind.RELATION;
    return particle
            && word.end() == 1
            && "おご".indexOf(text.charAt(0)) < 0
            && Scripts.isHiraganaLetter(text.charAt(0))
        ? Reading.of(0, 1, Reading.Kind.UNKNOWN, word.cost(), List.of())
        : word;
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
  public boolean mayBeHiddenHeadword(String headword, boolean shortQuery, Parameters params) {
    // Kuromoji expects a sentence, and takes ねこ or うみ alone for particles and verbs.
    return (shortQuery && headword.length() > 1)
        || headword.codePoints().allMatch(Character::isIdeographic)
        || (headword.length() >= params.get(Limit.MIN_KATAKANA_HEADWORD)
            && headword.chars().allMatch(c -> Scripts.isKatakana(c) || c == '・'));
  }

  @Override
  public Optional<Transliteration> transliteration() {
    return Optional.of(KatakanaSpans.TRANSLITERATION);
  }

  @Override
  public Pattern exclusion() {
    return EXCLUSION;
  }

  @Override
  public boolean mayBeRomanized(String word) {
    return Romaji.SYLLABLES.matcher(word).matches();
  }

  @Override
  public Pronunciations pronunciations(ResourceStore store) {
    return new Romaji();
  }

  /** A loanword or name may be left in hiragana, as the input method first shows it: ぴかそ. */
  @Override
  public Optional<String> usualScript(String text) {
    return HIRAGANA_WORD.matcher(text).find()
        ? Optional.of(HIRAGANA_WORD.matcher(text).replaceAll(word -> Romaji.katakana(word.group())))
        : Optional.empty();
  }
}
