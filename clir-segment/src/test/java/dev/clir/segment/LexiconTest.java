package dev.clir.segment;

import static dev.clir.segment.Words.content;
import static dev.clir.segment.Words.cut;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LexiconTest {
  private static Segmenter over(String... words) {
    return Segmenters.lexicon(Lexicon.of(List.of(words)));
  }

  @Test
  void takesTheFewestWordsWhereGreedyMatchingWouldNot() {
    assertThat(cut(over("大学", "大学生", "生活费", "生活"), "大学生活费")).isEqualTo("大学 生活费");
  }

  @Test
  void frequenciesSettleOverlapsOnAnyScale() {
    for (double scale : new double[] {1e-9, 1, 1e9}) {
      Map<String, Double> life =
          Map.of("研究", 9 * scale, "研究生", 2 * scale, "生命", 5 * scale, "命", scale);
      Map<String, Double> student = Map.of("研究", scale, "研究生", 9 * scale, "生命", scale, "命", scale);
      assertThat(cut(Segmenters.lexicon(Lexicon.of(life)), "研究生命")).isEqualTo("研究 生命");
      assertThat(cut(Segmenters.lexicon(Lexicon.of(student)), "研究生命")).isEqualTo("研究生 命");
    }
  }

  @Test
  void latinWordsAndNumbersStayWholeButMayStartAWord() {
    Segmenter segmenter = over("T恤", "NB", "球员", "20");
    assertThat(cut(segmenter, "NBA球员2016穿Ｔ恤和t恤，3.5元，PT恤"))
        .isEqualTo("NBA 球员 2016 穿 Ｔ恤 和 t恤 ， 3.5 元 ， PT 恤");
    assertThat(cut(segmenter, "1,000和1990，2000")).isEqualTo("1,000 和 1990 ， 2000");
  }

  @Test
  void scriptsAndWidthsShareABaseForm() {
    assertThat(over("头发", "Ｔ恤").segment("頭髮Ｔ恤T恤头发"))
        .extracting(token -> token.baseForms().get(0))
        .containsExactly("头发", "T恤", "T恤", "头发");
  }

  @Test
  void aWordNeverSpansWhiteSpace() {
    assertThat(cut(over("热狗", "热 狗"), "热 狗")).isEqualTo("热 狗");
    assertThat(over("热狗", "热 狗").segment("热 狗")).hasSize(2);
  }

  @Test
  void measureWordsAreDroppedOnlyWhereTheyCount() {
    assertThat(content(over("一只", "男人"), "一只狗和兩頭牛在男人的頭上")).isEqualTo("狗 兩 牛 男人 頭 上");
  }

  @Test
  void readsAWordList() throws IOException {
    Lexicon lexicon =
        Lexicon.read(TextSource.of("words.txt", "# places\n洛蒙湖\n\n頭髮 3 n\n头发\t4\n丹地 ns\n"));
    assertThat(List.of("洛蒙湖", "头发", "丹地", "洛蒙").stream().map(lexicon::frequency))
        .containsExactly(1.0, 7.0, 1.0, 0.0);
  }

  @Test
  void aBadLineIsNamed() {
    assertThatThrownBy(() -> Lexicon.read(TextSource.of("words.txt", "丹地\n洛蒙湖 泰橋\n")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("words.txt:2: expected a word");
    assertThatThrownBy(() -> Lexicon.of(Map.of("丹地", Double.NaN)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("山水天").ofMaxLength(12);
  }

  @Provide
  Arbitrary<Set<String>> wordSets() {
    return Arbitraries.strings().withChars("山水天").ofMinLength(1).ofMaxLength(4).set().ofMaxSize(15);
  }

  @Property(seed = "1")
  void findsExactlyTheWordsThatStartAtAPosition(
      @ForAll("wordSets") Set<String> words, @ForAll("texts") String text) {
    List<Integer> ends = new ArrayList<>();
    Lexicon.of(words).prefixes("x" + text, 1, ends::add);
    assertThat(ends)
        .containsExactlyInAnyOrderElementsOf(
            words.stream().filter(text::startsWith).map(word -> word.length() + 1).toList());
  }

  @Property(seed = "2")
  void noPathHasFewerWords(@ForAll("wordSets") Set<String> words, @ForAll("texts") String text) {
    assertThat(Segmenters.lexicon(Lexicon.of(words)).segment(text))
        .hasSize(fewest(words, text))
        .allMatch(token -> token.text().length() == 1 || words.contains(token.text()));
  }

  private static int fewest(Set<String> words, String text) {
    int best = text.length();
    for (int end = 1; end <= text.length(); end++) {
      if (end == 1 || words.contains(text.substring(0, end))) {
        best = Math.min(best, 1 + fewest(words, text.substring(end)));
      }
    }
    return best;
  }
}
