package dev.clir.dict;

import static dev.clir.core.Language.CHINESE;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static dev.clir.dict.Fixtures.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChineseTest {
  private static Dictionary cedict;

  @BeforeAll
  static void readCedict() throws IOException {
    cedict =
        read(
            CHINESE,
            """
            # CC-CEDICT's layout
            綠 绿 [lu:4] /green/
            綠 绿 [lu4] /used in names/
            頭髮 头发 [tou2 fa5] /hair (on the head)/
            船 船 [chuan2] /boat/ship/CL:條|条[tiao2],艘[sou1]/
            舩 舩 [chuan2] /old variant of 船[chuan2]/
            小黃 小黄 [xiao3 huang2] /see 計程車|计程车[ji4 cheng2 che1]/
            計程車 计程车 [ji4 cheng2 che1] /(Tw) taxi/
            的士 的士 [di1 shi4] /see 小黃|小黄[xiao3 huang2]/
            甲 甲 [jia3] /see 乙[yi3]/
            乙 乙 [yi3] /see 甲[jia3]/
            雪梨 雪梨 [Xue3 li2] /Sydney, a city of Australia (Tw)/
            雪梨 雪梨 [xue3 li2] /pear/
            窩心 窝心 [wo1 xin1] /sad/(Tw) happy/
            穿 穿 [chuan1] /to wear/to put sth on/Taiwan pr. [chuan4]/
            T恤 T恤 [T xu4] /T-shirt/
            達爾文 达尔文 [Da2 er3 wen2] /Charles Darwin (1809-1882), naturalist/
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          绿 = green
          頭髮 = hair
          头发 = hair
          船 = boat|ship
          舩 = boat|ship
          小黃 = taxi
          的士 = taxi
          计程车 = taxi
          穿 = wear|put on
          Ｔ恤 = T-shirt
          达尔文 = Darwin|Charles Darwin
          """)
  void leavesNoPinyinOrMarkupAndFollowsReferences(String word, String expected) {
    assertThat(english(cedict, word)).containsExactly(expected.split("\\|", -1));
  }

  @Test
  void referencesInACircleGiveNothing() {
    assertThat(cedict.contains("甲")).isFalse();
  }

  @Test
  void taiwansSenseLeadsWithoutCrowdingOutTheMainlands() {
    assertThat(weight(cedict, "窩心", "happy")).isBetween(0.66, 0.67);
    assertThat(weight(cedict, "雪梨", "Sydney")).isBetween(0.5, 0.75);
    assertThat(weight(cedict, "雪梨", "pear")).isBetween(0.25, 0.5);
  }

  @Test
  void readsTheNpmPackagesJson() throws IOException {
    Dictionary json =
        read(
            CHINESE,
            """
            export default {"all":[["橋","桥","qiao2","bridge",[],[3]],
            ["船","船","chuan2",["boat","ship"],[],[]]],"variantLookup":[["個","个","ge4"]]}""");
    assertThat(english(json, "橋")).containsExactly("bridge");
    assertThat(english(json, "船")).containsExactly("boat", "ship");
    assertThat(json.contains("个")).isFalse();
  }

  @Test
  void namesTheDamagedLine() {
    assertThatThrownBy(() -> read(CHINESE, "船 船 [chuan2] /boat/\n橋 桥 [qiao2] /bri"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:2: not a CC-CEDICT entry");
    assertThatThrownBy(() -> read(CHINESE, "{\"all\":[\n[\"船\",\"船\",7]]}"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:2: CC-CEDICT's JSON is malformed");
  }

  @Test
  void refusesAnotherLanguagesDictionary() {
    assertThatThrownBy(() -> read(Language.GERMAN, "船 船 [chuan2] /boat/"))
        .hasMessage("test: is a dictionary for zh, not de; use --lang zh");
  }

  @Test
  void invertsEcdictByHowCommonTheEnglishIs() throws IOException {
    Dictionary ecdict =
        read(
            CHINESE,
            """
            word,phonetic,definition,translation,pos,collins,oxford,tag,bnc,frq,exchange,detail,audio
            cur,,,"n. 狗, 坏蛋",,,,,30000,30000,,,
            dog,,,"n. 狗, 坏蛋\\nvt. 跟踪",,4,1,,800,750,s:dogs,,
            black,,,a. 黑色的,,5,1,,300,250,,,
            table,,,n. 桌子,,4,1,,400,500,,,
            doggo,,,n. 一只狗,,,,,0,0,,,
            oban,,,[地名] 奥本,,,,,0,0,,,
            """);
    assertThat(english(ecdict, "狗")).containsExactly("dog", "cur");
    assertThat(english(ecdict, "跟踪")).containsExactly("dog");
    assertThat(english(ecdict, "黑色")).containsExactly("black");
    assertThat(english(ecdict, "桌")).containsExactly("table");
    assertThat(ecdict.contains("一只狗")).isFalse();
    assertThat(english(ecdict, "奥本")).containsExactly("Oban");
  }

  @ParameterizedTest
  @CsvSource({"頭髮, hair", "头发, hair", "出租车, taxi", "桥, bridge", "狗, dog", "愛丁堡, Edinburgh"})
  void theBuiltInDictionaryKnowsEverydayWords(String word, String expected) {
    assertThat(english(Dictionaries.builtIn(CHINESE), word).get(0)).isEqualTo(expected);
  }
}
