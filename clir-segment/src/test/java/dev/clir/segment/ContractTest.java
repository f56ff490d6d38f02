package dev.clir.segment;

import static dev.clir.segment.Words.cut;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.clir.core.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@link Segmenter} promises, for every engine. */
class ContractTest {
  private static final String SPACE = "\\s\\p{Z}\\x1C-\\x1F\\x85";
  private static final String INVISIBLE =
      "\\xAD\\u200B\\u200E\\u200F\\u2060\\uFEFF\\uFE00-\\uFE0F\\x{E0100}-\\x{E01EF}";
  private static final List<Segmenter> ENGINES = engines();

  static List<Segmenter> engines() {
    List<Segmenter> engines = new ArrayList<>();
    engines.add(Segmenters.lexicon(Lexicon.of(List.of("王小明", "T恤", "头发", "f"))));
    engines.add(Segmenters.chinese().withWords(Lexicon.of(List.of("王小", "小明", "a-1", "1."))));
    engines.add(Segmenters.icu(Language.CHINESE));
    engines.add(Segmenters.icu(Language.GERMAN));
    for (Language language : Language.values()) {
      engines.add(Segmenters.forLanguage(language));
    }
    return engines;
  }

  @Provide
  Arbitrary<String> anyText() {
    Arbitrary<String> awkward =
        Arbitraries.of(
            " ", "\u3000", "\u00A0", "\n", "\u0085", "\u200B", "\uFEFF", "\u200D", "\u0301",
            "\uFE0F", "\uD83D", "\uDC36", "\0", "🐶", "𨨏", "🇩🇪", "ﬁ", "￣", "ﾞ", "ｶ", "カ", "ー",
            "の", "食べ", "頭髮", "王小明", "Ｔ", "恤", "İ", "ß", "é", "a", "se", "ge", "en", "zu", "an", "1",
            ".", ",", "'", "-", "·", "・", "½", "㍿");
    Arbitrary<String> any = Arbitraries.integers().between(0, 0x10FFFF).map(Character::toString);
    Arbitrary<String> basic = Arbitraries.integers().between(0, 0xFFFF).map(Character::toString);
    return Arbitraries.oneOf(awkward, awkward, awkward, any, basic)
        .list()
        .ofMaxSize(24)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "3", tries = 1000)
  void tokensCoverTheTextAndOffsetsCutItExactly(@ForAll("anyText") String text) {
    ENGINES.forEach(engine -> assertCovers(engine.segment(text), text));
    assertCovers(Segmenters.whitespace().segment(text), text);
  }

  static void assertCovers(List<Token> tokens, String text) {
    String gap = "[" + SPACE + INVISIBLE + "]*";
    int at = 0;
    for (Token token : tokens) {
      assertThat(text.substring(at, token.start())).matches(gap);
      assertThat(token.text())
          .isEqualTo(text.substring(token.start(), token.end()))
          .matches("[^" + SPACE + "]+");
      assertThat(token.baseForms()).isNotEmpty().doesNotContain("").doesNotHaveDuplicates();
      at = token.end();
      assertThat(
              at < text.length() && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)))
          .isFalse();
    }
    assertThat(text.substring(at)).matches(gap);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void supplementaryCharactersAndEmojiStayWhole(Segmenter engine) {
    assertCovers(engine.segment("𨨏和🐶"), "𨨏和🐶");
    assertThat(cut(engine, "𨨏和🐶")).startsWith("𨨏").endsWith(" 🐶");
    assertThat(cut(engine, "a 👩🏽\u200D🚀 🇩🇪 b")).isEqualTo("a 👩🏽\u200D🚀 🇩🇪 b");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void unusualSpacesOnlyShiftTheOffsets(Segmenter engine) {
    List<Token> bare = engine.segment("王小明");
    for (String space : List.of("\u3000", "\u00A0")) {
      assertThat(engine.segment(space + "王小明" + space))
          .extracting(Token::text, Token::start)
          .containsExactlyElementsOf(
              bare.stream().map(token -> tuple(token.text(), token.start() + 1)).toList());
    }
    assertThat(engine.segment(" \u3000\t")).isEmpty();
    assertThat(engine.segment("")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void numbersAndPunctuationAreMarked(Segmenter engine) {
    assertThat(engine.segment("１９０８ ， 3.5 !"))
        .extracting(Token::partOfSpeech, Token::isWord)
        .containsExactly(
            tuple(PartOfSpeech.NUMBER, true),
            tuple(PartOfSpeech.PUNCTUATION, false),
            tuple(PartOfSpeech.NUMBER, true),
            tuple(PartOfSpeech.PUNCTUATION, false));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void threadsShareAnEngine(Segmenter engine) {
    List<String> texts =
        IntStream.range(0, 200).mapToObj(i -> "王小明の犬 corría " + i + "頭髮".repeat(i % 7)).toList();
    assertThat(texts.parallelStream().map(engine::segment).toList())
        .isEqualTo(texts.stream().map(engine::segment).toList());
  }

  @Test
  void whitespaceKeepsTheGivenWords() {
    assertThat(Segmenters.whitespace().segment("聖安德魯斯 大教堂, 的"))
        .extracting(token -> token.baseForms().get(0), Token::partOfSpeech)
        .containsExactly(
            tuple("圣安德鲁斯", PartOfSpeech.UNKNOWN),
            tuple("大教堂,", PartOfSpeech.UNKNOWN),
            tuple("的", PartOfSpeech.PARTICLE));
  }
}
