package dev.clir.core;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldedTextTest {
  @ParameterizedTest
  @CsvSource({
    "zh, 頭髮, 头发",
    "zh, Ｔ恤, T恤",
    "ja, 𨨏和🐶, 𨨏和🐶",
    "ja, ｶﾞｲﾄﾞ, ガイド",
    "ja, 東京, 東京",
    "es, avio\u0301n, avión",
    "de, Schiﬀ\u00ADfahrt, Schifffahrt",
    "en, 6½ 10², 6½ 10²",
  })
  void variantsFoldTogether(String language, String text, String folded) {
    assertThat(FoldedText.fold(text, Language.fromCode(language))).isEqualTo(folded);
  }

  @Test
  void offsetsPointIntoTheOriginal() {
    FoldedText folded = FoldedText.of("\u3000ｶﾞﬁ🐶東", Language.CHINESE);
    assertThat(folded.text()).isEqualTo(" ガfi🐶东");
    assertThat(original(folded, 1, 2)).isEqualTo("ｶﾞ");
    assertThat(original(folded, 2, 3)).isEqualTo("ﬁ");
    assertThat(original(folded, 4, 7)).isEqualTo("🐶東");
  }

  private static String original(FoldedText folded, int start, int end) {
    return folded.original().substring(folded.originalStart(start), folded.originalEnd(end));
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.oneOf(
            Arbitraries.of("e", " ", "\u0301", "ｶ", "ﾞ", "ﬃ", "\u200B", "\uFE0F", "髮", "𨨏", "🐶"),
            Arbitraries.of("\u1100", "\u1161", "\u11A8", "\u3000", "￣", "⼈", "\uF900"),
            Arbitraries.integers().between(0, 0xD7FF).map(Character::toString),
            Arbitraries.integers().between(0xE000, 0x2FFFF).map(Character::toString))
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 2000)
  void everyFoldedCharComesFromWholeCharactersInOrder(
      @ForAll("awkward") String text, @ForAll Language language) {
    FoldedText folded = FoldedText.of(text, language);
    for (int i = 0; i < folded.text().length(); i++) {
      String from = original(folded, i, i + 1);
      assertThat(FoldedText.fold(from, language)).contains(folded.text().substring(i, i + 1));
      assertThat(Character.isLowSurrogate(from.charAt(0))).isFalse();
      assertThat(Character.isHighSurrogate(from.charAt(from.length() - 1))).isFalse();
      assertThat(folded.originalStart(i)).isLessThanOrEqualTo(folded.originalStart(i + 1));
      assertThat(folded.originalEnd(i)).isLessThanOrEqualTo(folded.originalEnd(i + 1));
    }
  }

  @Property(seed = "2", tries = 2000)
  void foldingTwiceChangesNothing(@ForAll("awkward") String text, @ForAll Language language) {
    String once = FoldedText.fold(text, language);
    assertThat(FoldedText.fold(once, language)).isEqualTo(once);
    assertThat(FoldedText.of(text, language).text()).isEqualTo(once);
  }

  @Test
  void unpairedSurrogatesPassThrough() {
    assertThat(FoldedText.fold("\uDC36髮\uD83D", Language.CHINESE)).isEqualTo("\uDC36发\uD83D");
  }
}
