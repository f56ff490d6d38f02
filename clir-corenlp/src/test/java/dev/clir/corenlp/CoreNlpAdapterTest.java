package dev.clir.corenlp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.corenlp.Annotator.Word;
import dev.clir.ner.Entity;
import dev.clir.segment.PartOfSpeech;
import dev.clir.segment.Segmenters;
import dev.clir.segment.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CoreNlpAdapterTest {
  @Test
  void foldsBeforeAndMapsBack() {
    CoreNlpAdapter analyzer =
        new CoreNlpAdapter(
            text -> {
              assertThat(text).isEqualTo("伦敦，1900年");
              return List.of(
                  new Word(0, "NR", "GPE"), new Word(2, "PU", "O"), new Word(3, "NT", "O"));
            });
    String text = "\uFEFF倫敦，１９００年";
    assertThat(analyzer.tokens(text))
        .map(Token::toString)
        .containsExactly("倫敦[1,3)", "，[3,4)", "１９００年[4,9)");
    assertThat(analyzer.tokens(text).get(0).partOfSpeech()).isEqualTo(PartOfSpeech.PROPER_NOUN);
    assertThat(analyzer.recognizer().recognize(text))
        .map(Entity::toString)
        .containsExactly("倫敦/LOC[1,3)", "１９００年/DATE[4,9)");
  }

  @Test
  void cutsLongTextAtSentenceEnds() {
    List<String> pieces = new ArrayList<>();
    Annotator recorder =
        text -> {
          pieces.add(text);
          return List.of();
        };
    new CoreNlpAdapter(recorder).tokens("这是七字的句。".repeat(200));
    assertThat(pieces).map(String::length).containsExactly(994, 406);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "倫", "a", " ", "\u3000", "\n", "\u200B", "\u0301", "ﬁ", "𨨏", "🐶", "\uD800", "\uDC00",
            "\0", "<")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Property(seed = "1", tries = 2000)
  void tokensCoverTheTextEvenIfEveryCharIsCut(@ForAll("texts") String text) {
    Annotator shredder =
        piece -> IntStream.range(0, piece.length()).mapToObj(i -> new Word(i, "NN", "O")).toList();
    checkTokens(text, new CoreNlpAdapter(shredder).tokens(text));
  }

  static void checkTokens(String text, List<Token> tokens) {
    assertThat(joined(tokens)).isEqualTo(joined(Segmenters.whitespace().segment(text)));
    for (Token token : tokens) {
      assertThat(text.substring(token.start(), token.end())).isEqualTo(token.text());
      assertThat(Character.isSupplementaryCodePoint(text.codePointAt(token.end() - 1))).isFalse();
    }
  }

  private static String joined(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining());
  }
}
