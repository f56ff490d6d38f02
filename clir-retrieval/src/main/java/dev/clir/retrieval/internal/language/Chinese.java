package dev.clir.retrieval.internal.language;

import com.ibm.icu.text.Transliterator;
import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.HanDigits;
import dev.clir.dict.Dictionary;
import dev.clir.dict.support.PinyinDictionary;
import dev.clir.retrieval.internal.text.Alternatives;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenter;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Chinese, which is segmented by the dictionary's own words. Any other headword is a reading too.
 */
final class Chinese extends QueryLanguage {
  static final QueryLanguage INSTANCE = new Chinese();

  /** Tables that only a Chinese query needs. */
  private static final class Grammar {
    /** Given one word, it looks up its part of speech in the list of function words. */
    static final Segmenter TAGGER = Segmenters.whitespace();

    /** Localizers, which follow a noun to say where, and their English prepositions. */
    static final Map<String, List<String>> LOCALIZERS = PlaceWords.table("zh-localizers.txt");
  }

  private static final class Traditional {
    static final Transliterator INSTANCE = Transliterator.getInstance("Simplified-Traditional");
  }

  private static final Pattern EXCLUSION =
      Pattern.compile("(?:没有|不要|不含|不包括|不包含|除了|排除)\\s*([^\\s,、;的]+?)(?:以外|之外)?(?:的|[\\s,、;]|$)");

  private Chinese() {
    super(Language.CHINESE);
  }

  @Override
  public boolean usesHan() {
    return true;
  }

  @Override
  public Segmenter segmenter(Supplier<Dictionary> dictionary) {
    return Segmenters.lexicon(headwords(dictionary.get()));
  }

  @Override
  public boolean acceptsTaggedText() {
    return true;
  }

  /** Any such run is found as a hidden headword. */
  @Override
  public boolean mayBeExpression(List<Token> run) {
    return false;
  }

  @Override
  public Reading asFunctionWord(Reading word, String text, Parameters params) {
    String written = text.substring(word.start(), word.end());
    double cost = Reading.WORD_COST - params.get(Parameter.FUNCTION_WORD_BONUS);
    List<String> prepositions = Grammar.LOCALIZERS.get(written);
    if (prepositions != null && word.start() > 0) {
      return Reading.of(
          word.start(), word.end(), Kind.RELATION, cost, Alternatives.equallyLikely(prepositions));
    }
    return partOfSpeech(written).isFunctionWord()
        ? Reading.of(word.start(), word.end(), Kind.FUNCTION, cost, List.of())
        : word;
  }

  /** 一只 is an article, and 两只 is "two". */
  @Override
  public List<Reading> classifierPhrases(String text, Parameters params) {
    List<Reading> readings = new ArrayList<>();
    double cost = Reading.WORD_COST - params.get(Parameter.COUNT_BONUS);
    for (int at = 1; at < text.length(); at++) {
      String classifier = text.substring(at, at + 1);
      String before = text.substring(at - 1, at);
      PartOfSpeech part = partOfSpeech(before + classifier);
      int start = at - 1;
      while (start > 0 && isNumeral(text.charAt(start)) && isNumeral(text.charAt(start - 1))) {
        start--;
      }
      if (start < at - 1 && !isNumeral(classifier.charAt(0))) {
        // 一只 is an article, but not in 十一只.
        if (partOfSpeech("三" + classifier) == PartOfSpeech.NUMBER) {
          readings.add(number(text, start, at, cost));
        }
      } else if (part == PartOfSpeech.DETERMINER) {
        readings.add(Reading.of(start, at + 1, Kind.FUNCTION, cost, List.of()));
      } else if (part == PartOfSpeech.NUMBER && partOfSpeech(classifier) != PartOfSpeech.NUMBER) {
        readings.add(number(text, start, at, cost));
      }
    }
    return readings;
  }

  private static boolean isNumeral(char c) {
    return HanDigits.NUMERALS.indexOf(c) >= 0;
  }

  /** Reads a numeral together with the classifier at its end. */
  private Reading number(String text, int start, int end, double cost) {
    String numeral = text.substring(start, end);
    int digit = (HanDigits.DIGITS + "十").indexOf(numeral.replace('两', '二'));
    String digits =
        numeral.length() == 1
            ? (digit > 0 ? Integer.toString(digit) : numeral)
            : recognizer().recognize(text.substring(start, end + 1)).stream()
                .flatMap(entity -> entity.value().stream())
                .map(value -> value.stripTrailingZeros().toPlainString())
                .findFirst()
                .orElse(numeral);
    return Reading.of(start, end + 1, Kind.NUMBER, cost, Alternatives.asTyped(digits));
  }

  private static PartOfSpeech partOfSpeech(String word) {
    List<Token> tokens = word.length() > 3 ? List.of() : Grammar.TAGGER.segment(word);
    return tokens.size() == 1 ? tokens.get(0).partOfSpeech() : PartOfSpeech.UNKNOWN;
  }

  @Override
  public boolean keepsOverlappingWords() {
    return true;
  }

  @Override
  public Optional<Transliteration> transliteration() {
    return Optional.of(HanSpans.TRANSLITERATION);
  }

  @Override
  public String toTraditional(String word) {
    return Traditional.INSTANCE.transliterate(word);
  }

  @Override
  public Pattern exclusion() {
    return EXCLUSION;
  }

  @Override
  public String distinctiveLetters() {
    return "的";
  }

  @Override
  public boolean mayBeRomanized(String word) {
    return Pinyin.SYLLABLES.matcher(word).matches();
  }

  /** Japan's own simplifications, such as 鉄 and 駅, are in neither Chinese character set. */
  @Override
  public boolean lacksCharactersOf(String text) {
    CharsetEncoder simplified = Charset.forName("GB2312").newEncoder();
    CharsetEncoder traditional = Charset.forName("Big5").newEncoder();
    return text.chars()
        .anyMatch(
            c ->
                Character.isIdeographic(c)
                    && !simplified.canEncode((char) c)
                    && !traditional.canEncode((char) c));
  }

  @Override
  public Pronunciations pronunciations(ResourceStore store) throws IOException {
    return PinyinDictionary.open(store)
        .<Pronunciations>map(Pinyin::new)
        .orElse(Pronunciations.NONE);
  }
}
