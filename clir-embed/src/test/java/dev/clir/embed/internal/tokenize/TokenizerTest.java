package dev.clir.embed.internal.tokenize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.embed.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TokenizerTest {
  private static final List<String> PIECES =
      List.of(
          "?", "^", "$", "[M]", "a", "b", "ab", "##b", "##ab", "cafe", "湖", ",", "▁", "▁a", "ba",
          "aba", "bb");

  /** No two ways to cover a text have the same sum, unless they use the same pieces. */
  private static final double[] SCORES = {
    0, 0, 0, 0, -2.03, -2.11, -3.7, -9, -9, -5, -4, -4, -1.3, -2.9, -4.9, -5.3, -4.5
  };

  private static final Tokenizer WORD_PIECE =
      tokenizer(
          """
          "normalizer": {"type": "BertNormalizer"}, "pre_tokenizer": {"type": "BertPreTokenizer"},
          "model": {"type": "WordPiece", "unk_token": "?", "continuing_subword_prefix": "##",
                    "max_input_chars_per_word": 8, "vocab": {VOCABULARY}}
          """,
          false);

  private static final Tokenizer UNIGRAM =
      tokenizer(
          """
          "normalizer": {"type": "Sequence", "normalizers": [
            {"type": "Precompiled", "precompiled_charsmap": "RULES"}, {"type": "NFKC"},
            {"type": "Replace", "pattern": {"Regex": " {2,}"}, "content": " "}]},
          "pre_tokenizer": {"type": "Metaspace", "replacement": "▁"},
          "model": {"type": "Unigram", "unk_id": 0, "vocab": [VOCABULARY]}
          """
              .replace("RULES", oneRule('X', "ab")),
          true);

  private static Tokenizer tokenizer(String steps, boolean scored) {
    String vocabulary =
        IntStream.range(0, PIECES.size())
            .mapToObj(
                id ->
                    scored
                        ? "[\"" + PIECES.get(id) + "\", " + SCORES[id] + "]"
                        : "\"" + PIECES.get(id) + "\": " + id)
            .collect(Collectors.joining(","));
    String json =
        """
        {"added_tokens": [{"id": 3, "content": "[M]", "lstrip": true}],
         "post_processor": {"type": "TemplateProcessing",
           "single": [{"SpecialToken": {"id": "^"}}, {"Sequence": {}}, {"SpecialToken": {"id": "$"}}],
           "special_tokens": {"^": {"ids": [1]}, "$": {"ids": [2]}}},
        """
            + steps.replace("VOCABULARY", vocabulary)
            + "}";
    try {
      byte[] compiled =
          TokenizerFormat.compile(Json.parse("t", json.getBytes(UTF_8)), PIECES.size());
      return TokenizerFormat.open("t", ByteBuffer.wrap(compiled));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a double array in which an ASCII char leads from the root to a value in unit 1. */
  private static String oneRule(char from, String to) {
    int units = 128;
    ByteBuffer bytes = ByteBuffer.allocate(4 + 4 * units + to.length() + 1);
    bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(0, 4 * units);
    bytes.putInt(4 + 4 * from, (from ^ 1) << 10 | 0x100 | from).putInt(4 + 4, 0x80000000);
    return Base64.getEncoder().encodeToString(bytes.put(4 + 4 * units, to.getBytes(UTF_8)).array());
  }

  private static List<Token> tokens(Tokenizer tokenizer, String text) {
    return tokenizer.tokenize(text, false, Integer.MAX_VALUE);
  }

  /** Returns each piece with the text that it stands for. */
  private static String show(Tokenizer tokenizer, String text) {
    return tokens(tokenizer, text).stream()
        .map(token -> PIECES.get(token.id()) + "=" + text.substring(token.start(), token.end()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void wordPieceTakesTheLongestPieceOrGivesUpOnTheWord() {
    assertThat(show(WORD_PIECE, "ABaabb,a abc")).isEqualTo("aba=ABa ##ab=ab ##b=b ,=, a=a ?=abc");
    assertThat(show(WORD_PIECE, "ababababb")).isEqualTo("?=ababababb");
  }

  @Test
  void bertsNormalisationKeepsOffsetsIntoTheOriginal() {
    assertThat(show(WORD_PIECE, " CAFÉ\u00a0湖a\u200bb😀")).isEqualTo("cafe=CAFÉ 湖=湖 ?=a\u200bb😀");
  }

  @Test
  void unigramMarksWordsAndJoinsUnknownCharacters() {
    assertThat(show(UNIGRAM, "a  ｂ😀z湖 X")).isEqualTo("▁a=a ▁= b=ｂ ?=😀z 湖=湖 ▁= ab=X");
  }

  @Test
  void anAddedTokenIsNeverSplitAndTheTemplateSurroundsAll() {
    assertThat(show(UNIGRAM, "a [M]a")).isEqualTo("▁a=a [M]=[M] ▁a=a");
    assertThat(WORD_PIECE.template().ids(tokens(WORD_PIECE, "a[M]"))).containsExactly(1, 4, 3, 2);
  }

  @Property(seed = "1")
  void unigramFindsTheBestOfAllSegmentations(
      @ForAll @Chars({'a', 'b'}) @StringLength(min = 1, max = 10) String word) {
    double score = tokens(UNIGRAM, word).stream().mapToDouble(token -> SCORES[token.id()]).sum();

    assertThat(score - bestScore("▁" + word)).isBetween(-1e-9, 1e-9);
  }

  private static double bestScore(String text) {
    return IntStream.range(0, PIECES.size())
        .filter(id -> text.startsWith(PIECES.get(id)))
        .mapToDouble(id -> SCORES[id] + bestScore(text.substring(PIECES.get(id).length())))
        .max()
        .orElse(text.isEmpty() ? 0 : Double.NEGATIVE_INFINITY);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(
            Arbitraries.of(PIECES),
            Arbitraries.of(
                " ", "\t", "\r\n", "X", "İ", "ﬃ", "\u0301", "\u200d", "😀", "\ud800", "한"),
            Arbitraries.integers().between(0, 0x2FFFF).map(Character::toString))
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "2", tries = 1000)
  void offsetsAreInOrderAndSplitNoCharacter(@ForAll("texts") String text, @ForAll boolean lower) {
    for (Tokenizer tokenizer : List.of(WORD_PIECE, UNIGRAM)) {
      List<Token> tokens = tokenizer.tokenize(text, lower, Integer.MAX_VALUE);

      assertThat(tokens.stream().filter(t -> t.end() > t.start()).map(Token::start).toList())
          .isSorted();
      for (Token token : tokens) {
        assertThat(token.end()).isBetween(token.start(), text.length());
        for (int at : List.of(token.start(), token.end())) {
          assertThat(text.codePointCount(0, at) + text.codePointCount(at, text.length()))
              .isEqualTo(text.codePointCount(0, text.length()));
        }
      }
    }
  }

  @Property(seed = "3")
  void aLimitKeepsTheFirstTokens(
      @ForAll("texts") String text, @ForAll @IntRange(max = 8) int limit) {
    for (Tokenizer tokenizer : List.of(WORD_PIECE, UNIGRAM)) {
      assertThat(tokenizer.tokenize(text, false, limit))
          .isEqualTo(tokens(tokenizer, text).stream().limit(limit).toList());
    }
  }
}
