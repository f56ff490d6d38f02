package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultRecognizerTest {
  private final Recognizer chinese = Recognizers.forLanguage(Language.CHINESE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[王小明 PER]",
        "\u3000[王小明 PER]\u3000",
        "\u00A0[王小明 PER]\u00A0",
        "𨨏和🐶",
        "🐶，[王小明 PER]在[北京 LOC]",
        "[韩国 LOC]呢",
        "[洛蒙湖 LOC]上的蒸汽船",
        "[湯普森 PER]的照片",
        "1900年以前的[愛丁堡 LOC]",
        "他畢業於[北京大學 ORG]。",
        "一只狗在草地上跑",
        "頭髮",
        "計程車",
        "Ｔ恤",
        "热狗",
        "桥"
      })
  void findsChineseNames(String marked) {
    assertThat(Marked.by(chinese, Marked.plain(marked))).isEqualTo(marked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"·", "‧", "•", "・", "."})
  void aDottedNameIsOnePerson(String dot) {
    String name = "米歇爾" + dot + "奥巴馬";
    assertThat(chinese.recognize(name)).containsExactly(Entity.of(Entity.Type.PER, name, 0));
  }

  /** Lin, Yang and Chen (2003) lost most of these to segmentation. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "聖安德魯斯", "亞當森", "克萊德河", "洛蒙湖", "泰橋", "丹地", "大亞茅斯", "亨利耶塔", "吉爾摩", "勃恩斯", "尼維峰", "湯普森",
        "瓦倫坦", "卡羅斯", "卡羅斯大教堂", "北街"
      })
  void aNameAloneIsFoundWhole(String name) {
    assertThat(chinese.recognize(name)).map(Entity::text).containsExactly(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"羅馬", "丹地", "愛丁堡", "那不勒斯", "威尼斯", "利物浦", "日內瓦", "雅典"})
  void findsAPlaceInAShortQuery(String place) {
    for (String frame : List.of("_圖片", "_的照片", "在_拍的照片", "_夜景", "1900年以前的_")) {
      assertThat(Marked.by(chinese, frame.replace("_", place)))
          .isEqualTo(frame.replace("_", "[" + place + " LOC]"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"風景圖片", "小貓的照片", "在海邊拍的照片", "城市夜景", "從山上看日出"})
  void theFrameOfAQueryMakesNoName(String query) {
    assertThat(chinese.recognize(query)).isEmpty();
  }

  @Test
  void findsTheSameNamesAllThroughALongText() {
    assertThat(chinese.recognize("王小明住在倫敦。".repeat(300)))
        .hasSize(600)
        .map(Entity::text)
        .containsOnly("王小明", "倫敦");
  }

  @Test
  void givesEveryThreadTheSameAnswer() {
    String text = "1908年亞當森在愛丁堡拍了兩張照片";
    List<Entity> expected = chinese.recognize(text);
    assertThat(IntStream.range(0, 200).parallel().mapToObj(i -> chinese.recognize(text)))
        .containsOnly(expected);
  }

  @Test
  void findsJapaneseNames() {
    String marked = "[山田太郎 PER]は[ロンドン LOC]と[京都市 LOC]でスケートボードに乗る";
    assertThat(Marked.by(Recognizers.forLanguage(Language.JAPANESE), Marked.plain(marked)))
        .isEqualTo(marked);
  }
}
