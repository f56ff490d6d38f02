package dev.clir.segment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.FoldedText;
import dev.clir.core.Language;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuickFoldingTest {
  @ParameterizedTest
  @EnumSource(names = {"CHINESE", "JAPANESE"})
  void agreesWithTheGeneralWayOnEveryCharacterThatItTakes(Language language) {
    assertThat(QuickFolding.fold("頭，é", Language.CHINESE)).isEqualTo("头,é");
    assertThat(
            IntStream.range(0, 0x10000)
                .mapToObj(c -> "e" + (char) c)
                .filter(
                    text -> {
                      String quick = QuickFolding.fold(text, language);
                      return quick != null && !quick.equals(FoldedText.fold(text, language));
                    }))
        .isEmpty();
  }
}
