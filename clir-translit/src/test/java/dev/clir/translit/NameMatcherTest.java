package dev.clir.translit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameMatcherTest {
  private static final List<String> NAMES =
      List.of(
          ("Adamson,Andrews,Burns,Clyde,Culross,Dundee,Dürer,Gilmour,Henrietta,Lomond,Michelle,"
                  + "Nevis,Obama,O'Neill,Tay,Thompson,Valentine,Yarmouth,computer,surface,"
                  + "surfboard,station,tennis court")
              .split(",", -1));
  private static final NameMatcher CHINESE = NameMatcher.forChinese(NAMES);
  private static final NameMatcher JAPANESE = NameMatcher.forJapanese(NAMES);

  private static NameMatcher.Builder chinese() {
    return NameMatcher.builder(NameModel.shipped(Language.CHINESE));
  }

  @ParameterizedTest
  @CsvSource({"克萊德,Clyde", "克莱德,Clyde", "湯普森,Thompson", "丟勒,Dürer", "奧尼爾,O'Neill", "　亞茅斯,Yarmouth"})
  void findsChineseNames(String name, String english) {
    Match best = CHINESE.match(name, 6).get(0);
    assertThat(best.name()).isEqualTo(english);
    assertThat(best.score()).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "クライド,Clyde",
    "ｸﾗｲﾄﾞ,Clyde",
    "くらいど,Clyde",
    "サーフボード,surfboard",
    "コンピューター,computer",
    "ステーション,station",
    "テニスコート,tennis court"
  })
  void findsKatakanaNamesAndLoanwords(String name, String english) {
    assertThat(JAPANESE.match(name, 6).get(0).name()).isEqualTo(english);
  }

  @Test
  void alignsEachCharacterAsWrittenWithItsLetters() {
    assertThat(CHINESE.match("亞當森", 1).get(0).alignment()).hasToString("[亞:a, 當:dam, 森:son]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"·", "‧", "•", "・", ".", " "})
  void matchesPartsSeparatelyOrWhole(String dot) {
    String name = "米歇爾" + dot + "奥巴馬";
    assertThat(CHINESE.match(name, 1).get(0).name()).isEqualTo("Michelle Obama");
    NameMatcher whole = NameMatcher.forChinese(List.of("Michelle Obama", "Barack Obama"));
    assertThat(whole.match(name, 1).get(0).name()).isEqualTo("Michelle Obama");
  }

  @ParameterizedTest
  @ValueSource(strings = {"我们", "的", "今天天气很好", "一只狗", "电脑", "拿破仑", "Clyde", "", "·", "🐶"})
  void isNotConfidentOfOrdinaryTextOrUnlistedNames(String text) {
    assertThat(CHINESE.match(text, 6)).allMatch(match -> match.score() < 0.2);
  }

  @Test
  void weightsAreThePriorOdds() {
    List<Match> matches =
        chinese().add("Clyde", 1).add("CLYDE", 3).add("Clyde", 0.5).build().match("克萊德", 6);
    assertThat(matches).extracting(Match::name).containsExactly("CLYDE", "Clyde");
    assertThat(matches.get(0).score() / matches.get(1).score()).isCloseTo(3, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodFindsAPlainNameThroughItsFilter(MatchMethod method) {
    NameMatcher.Builder builder = chinese().addAll(NAMES).method(method);
    Match filtered = builder.shortlist(5).build().match("亨利耶塔", 1).get(0);
    Match unfiltered = builder.noFilter().build().match("亨利耶塔", 1).get(0);
    assertThat(List.of(filtered.name(), unfiltered.name())).containsOnly("Henrietta");
  }

  @Test
  void phonemeMethodsExplainInIpaAndTryEachReading() {
    NameMatcher matcher =
        chinese().addAll(List.of("Lee", "Tea", "Dee")).method(MatchMethod.PHONEME_MANUAL).build();
    assertThat(matcher.match("李", 1).get(0).alignment()).hasToString("[l:l, i:i]");
    // 地 is usually "de", and "di" in names.
    assertThat(matcher.match("地", 1).get(0).alignment()).hasToString("[t:t, i:i]");
  }

  @Test
  void refusesBadInput() {
    assertThatThrownBy(() -> NameMatcher.forChinese(List.of("", "1900")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no candidates");
    assertThatThrownBy(() -> CHINESE.match("克".repeat(65), 6))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("longer than 64");
    assertThatThrownBy(() -> chinese().addAll(TextSource.of("list", "Tay\t1\nClyde\tNaN\n")))
        .hasMessageStartingWith("list:2: 'NaN' is not a positive number");
    assertThatIllegalArgumentException().isThrownBy(() -> CHINESE.match("克", 0));
    assertThatIllegalArgumentException().isThrownBy(() -> NameModel.shipped(Language.GERMAN));
  }

  @Test
  void threadsGetTheSameAnswers() {
    List<Match> expected = CHINESE.match("瓦倫坦", 6);
    assertThat(IntStream.range(0, 50).parallel().mapToObj(i -> CHINESE.match("瓦倫坦", 6)))
        .containsOnly(expected);
  }

  @Property(seed = "1")
  void scoresAreSortedProbabilities(
      @ForAll
          @CharRange(from = '一', to = '乿')
          @CharRange(from = 'ァ', to = 'ー')
          @Chars({'克', '斯', '德', '·', '\uD800'})
          @StringLength(max = 5)
          String text) {
    for (NameMatcher matcher : List.of(CHINESE, JAPANESE)) {
      List<Double> scores = matcher.match(text, 50).stream().map(match -> -match.score()).toList();
      assertThat(scores).isSorted().allMatch(score -> score <= 0);
      assertThat(-scores.stream().mapToDouble(score -> score).sum()).isLessThanOrEqualTo(1);
    }
  }

  @Property(seed = "2")
  void anyCandidateFileGivesAMatcherOrAnError(
      @ForAll @Chars({'a', 'É', '\t', '\n', '1', '-', 'e', ' ', '克'}) @StringLength(max = 12)
          String text)
      throws Exception {
    try {
      assertThat(chinese().addAll(TextSource.of("list", text)).build().match("阿", 2))
          .hasSizeLessThan(3);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("list:");
    }
  }
}
