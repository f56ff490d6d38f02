package dev.clir.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConllUTest {
  @Test
  void writesTenColumnsAndMarksTokensWithNoSpaceAfter() {
    List<Token> tokens =
        List.of(
            Token.of("Zwei", 0, List.of("zwei"), PartOfSpeech.NUMBER),
            Token.of("Boote", 5, List.of("boot", "boote"), PartOfSpeech.NOUN),
            Token.of("!", 10, List.of("!"), PartOfSpeech.PUNCTUATION));
    assertThat(ConllU.format("Zwei Boote! ", tokens))
        .isEqualTo(
            """
            # text = Zwei Boote!
            1\tZwei\tzwei\tNUM\t_\t_\t_\t_\t_\t_
            2\tBoote\tboot\tNOUN\t_\t_\t_\t_\t_\tSpaceAfter=No
            3\t!\t!\tPUNCT\t_\t_\t_\t_\t_\t_
            """);
  }

  @Test
  void omitsTokensThatAreOnlyControlCharacters() {
    Token bell = Token.of("\7", 0, List.of("\7"), PartOfSpeech.PUNCTUATION);
    Token word = Token.of("a\tb", 1, List.of("a\tb"), PartOfSpeech.UNKNOWN);
    assertThat(ConllU.format("\7", List.of(bell))).isEmpty();
    assertThat(ConllU.format("\7a\tb", List.of(bell, word)))
        .isEqualTo("# text = a b\n1\ta b\ta b\t_\t_\t_\t_\t_\t_\t_\n");
  }
}
