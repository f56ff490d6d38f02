package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NameSplitterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[聖] 安德魯斯",
        "克萊德 [河]",
        "洛蒙 [湖]",
        "泰 [橋]",
        "丹地",
        "[大] 亞茅斯",
        "尼維 [峰]",
        "卡羅斯 [大教堂]",
        "[北] [街]",
        "亞當森",
        "亨利耶塔",
        "吉爾摩",
        "勃恩斯",
        "湯普森",
        "瓦倫坦",
        "卡羅斯",
        "[圣] 保罗 [大教堂]",
        "海明威",
        "愛丁堡"
      })
  void splitsChinese(String expected) {
    assertThat(NameSplitter.chinese().split(expected.replaceAll("[\\[\\] ]", "")).get(0))
        .hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"クライド [川]", "[セント] アンドリュース [大聖堂]", "ニュートン", "クロード", "サンダース"})
  void splitsJapanese(String expected) {
    assertThat(NameSplitter.japanese().split(expected.replaceAll("[\\[\\] ]", "")).get(0))
        .hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"·", "‧", "•", "・", ".", "．"})
  void anyDotPartsAName(String dot) {
    assertThat(NameSplitter.chinese().split("米歇爾" + dot + "奥巴馬").get(0)).hasToString("米歇爾 奥巴馬");
  }

  @Test
  void keywordsHaveEnglishForms() {
    assertThat(NameSplitter.chinese().english("湖")).contains("lake", "loch");
    assertThat(NameSplitter.chinese().english("聖")).contains("st", "saint");
    assertThat(NameSplitter.chinese().english("斯")).isEmpty();
    assertThat(NameSplitter.chinese().keywords()).contains("桥", "河");
  }

  @Property(seed = "1")
  void readingsAreRankedAndCutTheName(
      @ForAll @StringLength(max = 9) @Chars({'聖', '大', '河', '湖', '斯', '·', ' ', 'ｶ', 'ﾞ', '川', 'a'})
          String name) {
    for (NameSplitter splitter : List.of(NameSplitter.chinese(), NameSplitter.japanese())) {
      List<NameSplit> splits = splitter.split(name);
      if (name.replaceAll("[· ]", "").isEmpty()) {
        assertThat(splits).isEmpty();
        continue;
      }
      assertThat(splits.stream().mapToDouble(NameSplit::probability).sum())
          .isCloseTo(1, within(1e-9));
      assertThat(splits).map(split -> -split.probability()).isSorted();
      assertThat(splits)
          .anyMatch(split -> split.parts().stream().noneMatch(NameSplit.Part::isKeyword));
      for (NameSplit split : splits) {
        assertThat(split.parts()).allMatch(part -> name.startsWith(part.text(), part.start()));
      }
    }
  }
}
