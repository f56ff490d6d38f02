package dev.clir.retrieval.internal.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesInSearchTest {
  private static final CaptionIndex INDEX =
      index(
          """
          St Andrews from the harbour
          Portrait of John Adamson
          Shipbuilding on the River Clyde
          Steamer on Loch Lomond
          The Tay Bridge
          High Street, Dundee
          Fishing boats at Great Yarmouth
          Portrait of Henrietta Gilmour
          Monument to Robert Burns
          Ben Nevis in snow
          Portrait of Mr Thomson
          Postcard by Valentine
          Culross Abbey
          North Street
          Portrait of Don Carlos
          A street in the north
          Michelle Obama in a garden
          Michel in a garden
          A man with a surfboard
          A lake in Korea
          A horse on a sofa
          Safa and Marlow
          A copy after Van Eyck
          """);

  private static CaptionIndex index(String captions) {
    try {
      return CaptionIndex.ofLines(TextSource.of("captions", captions));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Searcher.Builder searcher(String language) {
    return Searcher.builder(INDEX).language(Language.fromCode(language));
  }

  private static List<Alternative> alternatives(WeightedQuery query) {
    return query.concepts().stream().flatMap(concept -> concept.alternatives().stream()).toList();
  }

  private static List<String> found(Searcher.Builder searcher, String query) throws IOException {
    return searcher.build().search(query, 10).hits().stream()
        .map(hit -> hit.caption().description())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "zh, 聖安德魯斯, St Andrews", "zh, 亞當森, Adamson", "zh, 克萊德河, River Clyde",
    "zh, 洛蒙湖, Loch Lomond", "zh, 泰橋, Tay Bridge", "zh, 丹地, Dundee",
    "zh, 大亞茅斯, Great Yarmouth", "zh, 亨利耶塔, Henrietta", "zh, 吉爾摩, Gilmour",
    "zh, 勃恩斯, Burns", "zh, 尼維峰, Ben Nevis", "zh, 瓦倫坦, Valentine",
    "zh, 卡羅斯大教堂, Culross Abbey", "zh, 北街, North Street", "zh, 洛蒙湖上的蒸汽船, Loch Lomond",
    "ja, ローモンド湖, Loch Lomond", "ja, セントアンドリュース, St Andrews", "ja, サーフボード, surfboard",
    "ja, ｻｰﾌﾎﾞｰﾄﾞを持つ, surfboard"
  })
  void findsTheCollectionsNames(String language, String query, String name) throws IOException {
    assertThat(found(searcher(language), query)).first().asString().contains(name);
  }

  @Test
  void matchesANameThatTheDictionarySpellsAnotherWay() throws IOException {
    assertThat(found(searcher("zh").names(NameMatching.OFF), "湯普森")).isEmpty();
    assertThat(found(searcher("zh"), "湯普森")).first().isEqualTo("Portrait of Mr Thomson");
  }

  @Test
  void aKeywordDecidesBetweenNamesThatSoundAlike() throws IOException {
    Searcher searcher = searcher("zh").build();
    assertThat(alternatives(searcher.translate("卡羅斯")))
        .extracting(Alternative::text)
        .contains("Carlos", "Culross");
    assertThat(alternatives(searcher.translate("卡羅斯大教堂")))
        .extracting(Alternative::text)
        .contains("Culross", "abbey", "Culross Abbey")
        .doesNotContain("Carlos");
  }

  @Test
  void aKeywordAloneReachesItsLocalForm() throws IOException {
    assertThat(found(searcher("zh"), "湖"))
        .containsExactlyInAnyOrder("A lake in Korea", "Steamer on Loch Lomond");
    assertThat(found(searcher("zh"), "山")).doesNotContain("Ben Nevis in snow");
  }

  @ParameterizedTest
  @ValueSource(strings = {"·", "‧", "•", "・", "."})
  void matchesEachPartOfADottedName(String dot) throws IOException {
    String query = "米歇爾" + dot + "奥巴馬";
    assertThat(searcher("zh").build().translate(query).concepts())
        .extracting(Concept::text)
        .contains("米歇爾", "奥巴馬", query);
    assertThat(found(searcher("zh"), query)).first().isEqualTo("Michelle Obama in a garden");
  }

  @Test
  void cutsANameOfTwoWordsThatHasNoDot() throws IOException {
    assertThat(alternatives(searcher("zh").build().translate("亨利耶塔吉爾摩")))
        .extracting(Alternative::text)
        .contains("Henrietta Gilmour");
  }

  @ParameterizedTest
  @ValueSource(strings = {"韩国呢", "沙发上的马", "马路"})
  void leavesOrdinaryWordsToTheDictionary(String query) throws IOException {
    assertThat(alternatives(searcher("zh").build().translate(query)))
        .isNotEmpty()
        .noneMatch(a -> a.origin() == Origin.TRANSLITERATION && a.weight() > 0.3);
  }

  @Test
  void reportsANameThatTheCollectionLacksAndDoesNotTranslateItsCharacters() throws IOException {
    WeightedQuery query = searcher("zh").build().translate("马卡里乌斯基");
    assertThat(query.untranslated()).containsExactly("马卡里乌斯基");
    assertThat(alternatives(query)).extracting(Alternative::text).doesNotContain("horse");
  }

  @Test
  void givesThePapersSixEqualCandidates() throws IOException {
    try (CaptionIndex index = index("Kelly Keely Kelley Kerry Carey Kaley Curley Cary")) {
      Searcher searcher =
          Searcher.builder(index).language(Language.CHINESE).names(NameMatching.SIX_EQUAL).build();
      assertThat(searcher.translate("凱里").concepts().get(0).alternatives())
          .hasSize(6)
          .allMatch(a -> a.weight() == 1.0 / 6);
    }
  }

  @Test
  void aCollectionWithoutWordsHasNoNames() throws IOException {
    try (CaptionIndex index = index("1900")) {
      assertThat(Searcher.builder(index).build().search("亨利耶塔", 10).hits()).isEmpty();
    }
  }

  @Property(seed = "1", tries = 150)
  void conceptsCutOutTheirOwnText(
      @ForAll
          @Chars({
            '克', '萊', '德', '泰', '橋', '聖', '·', '・', ' ', 'ク', 'ラ', 'ー', 'ッ', 'ｶ', 'ﾞ', 'a', '\uD800'
          })
          @StringLength(min = 1, max = 14)
          String text)
      throws IOException {
    for (String language : List.of("zh", "ja")) {
      assertThat(searcher(language).build().translate(text).concepts())
          .allMatch(c -> c.text().equals(text.substring(c.start(), c.end())) && c.weight() > 0);
    }
  }
}
