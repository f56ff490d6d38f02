package dev.clir.segment;

import static dev.clir.segment.Words.cut;
import static dev.clir.segment.Words.spaced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChineseSegmenterTest {
  private static final ChineseSegmenter CHINESE = Segmenters.chinese();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "他们 在 图书馆 研究 生命 的 起源 。",
        "他們 在 圖書館 研究 生命 的 起源 。",
        "克萊德 和 湯普森 是 攝影師",
        "米歇爾 · 奥巴馬",
        "NBA 球员 增加 了 50% —— 2016 年",
        "韩国 呢",
        "桥"
      })
  void cutsEitherScript(String words) {
    assertThat(cut(CHINESE, words.replace(" ", ""))).isEqualTo(words);
  }

  @Test
  void whiteSpaceAlwaysCuts() {
    assertThat(CHINESE.segment("图书 馆")).extracting(Token::text).containsExactly("图书", "馆");
  }

  @Test
  void aUsersWordsStayWholeInEitherScript() {
    ChineseSegmenter ours = CHINESE.withWords(Lexicon.of(List.of("研究生命", "生命的", "C++", "书")));
    assertThat(cut(ours, "在圖書館研究生命的C++")).isEqualTo("在 圖書館 研究生命 的 C++");
    assertThat(ours.alternatives("研究生命", 5)).hasSize(1);
  }

  @Test
  void blankTextHasOneEmptySegmentation() {
    assertThat(CHINESE.alternatives(" ", 3)).extracting(Scored::value).containsExactly(List.of());
    assertThat(CHINESE.candidates(" ", 0.1)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> CHINESE.alternatives("桥", 0));
    assertThatIllegalArgumentException().isThrownBy(() -> CHINESE.candidates("桥", Double.NaN));
  }

  @Test
  void aLongTextKeepsItsProbabilities() {
    String text = "他们在图书馆研究生命的起源".repeat(2000);
    assertThat(CHINESE.alternatives(text, 3)).hasSize(3);
    assertThat(CHINESE.candidates(text, 0.5))
        .filteredOn(word -> word.value().text().equals("起源"))
        .hasSize(2000);
  }

  @Provide
  Arbitrary<String> shortTexts() {
    return Arbitraries.strings().withChars("研究生命的大学克莱德").ofMinLength(1).ofMaxLength(7);
  }

  @Property(seed = "5", tries = 100)
  void alternativesAreAllTheCutsInOrderAndCandidatesTheirSums(@ForAll("shortTexts") String text) {
    List<Scored<List<Token>>> all = CHINESE.alternatives(text, 100);
    assertThat(all.stream().map(cut -> spaced(cut.value())))
        .hasSize(1 << (text.length() - 1))
        .doesNotHaveDuplicates();
    assertThat(all.get(0).value()).isEqualTo(CHINESE.segment(text));
    assertThat(all.stream().map(Scored::probability).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(all.stream().mapToDouble(Scored::probability).sum()).isCloseTo(1, within(1e-6));

    Map<String, Double> sums = new HashMap<>();
    all.forEach(
        cut -> cut.value().forEach(t -> sums.merge(t.toString(), cut.probability(), Double::sum)));
    for (Scored<Token> word : CHINESE.candidates(text, 0.01)) {
      assertThat(word.probability()).isCloseTo(sums.remove(word.value().toString()), within(1e-6));
    }
    assertThat(sums.values()).allMatch(probability -> probability < 0.01);
  }
}
