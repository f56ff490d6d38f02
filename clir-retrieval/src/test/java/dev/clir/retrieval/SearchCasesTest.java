package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.english;
import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of query that users of similar tools report as faults, on the built-in resources. */
class SearchCasesTest {
  private static final List<String> CAPTIONS =
      List.of(
          "A stone bridge",
          "A boat at anchor",
          "a dog on a hot day",
          "a hot dog",
          "A cat asleep",
          "A T-shirt on a line",
          "A woman brushes her hair",
          "A yellow taxi",
          "An NBA player in 2016",
          "A player in 1990",
          "An airplane over Munich",
          "A camera on a table",
          "A skateboard in the street",
          "Pagodas in Korea",
          "A birthday cake",
          "A dinosaur beside a pyramid",
          "Edinburgh from the castle",
          "Three horses",
          "Two horses");

  private static CaptionIndex index;

  @BeforeAll
  static void index() throws IOException {
    index = Archive.of(CAPTIONS.toArray(new String[0]));
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  private static String best(Searcher.Builder searcher, String query) throws IOException {
    return CAPTIONS.get(Integer.parseInt(ids(searcher, query).get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "zh, 桥, A stone bridge",
    "zh, 橋, A stone bridge",
    "zh, 船, A boat at anchor",
    "zh, 热狗, a hot dog",
    "zh, 頭髮, A woman brushes her hair",
    "zh, 头发, A woman brushes her hair",
    "zh, 計程車, A yellow taxi",
    "zh, 出租车, A yellow taxi",
    "zh, NBA球员 2016, An NBA player in 2016",
    "zh, 韩国呢, Pagodas in Korea",
    "zh, 两匹马, Two horses",
    "zh, 3匹马, Three horses",
    "es, un skateboard en la calle, A skateboard in the street",
    "es, dos caballos, Two horses",
    "es, pirámides, A dinosaur beside a pyramid",
    "es, vista de Edimburgo, Edinburgh from the castle",
    "de, Steinbrücken, A stone bridge",
    "de, Geburtstagskuchen, A birthday cake",
    "ja, 眠っている猫, A cat asleep",
    "en, 3 horses, Three horses",
    "en, a dinosuar, A dinosaur beside a pyramid"
  })
  void findsAndDetects(String code, String query, String caption) throws IOException {
    assertThat(best(searcher(index).language(Language.fromCode(code)), query)).isEqualTo(caption);
    assertThat(best(searcher(index), query)).isEqualTo(caption);
  }

  @ParameterizedTest
  @CsvSource({
    "zh, Ｔ恤, T恤",
    "ja, ｶﾒﾗ, カメラ",
    "de, Muenchen, München",
    "es, avion, avión",
    "es, avio\u0301n, avión"
  })
  void spellingsOfOneWordHaveTheSameHits(String code, String a, String b) throws IOException {
    Searcher.Builder searcher = searcher(index).language(Language.fromCode(code));
    assertThat(ids(searcher, a)).isNotEmpty().isEqualTo(ids(searcher, b));
  }

  @ParameterizedTest
  @CsvSource({
    "一只猫, zh",
    "猫の写真, ja",
    "un gato en la calle, es",
    "eine Katze auf der Straße, de",
    "a cat in the street, en",
    "caballos, es",
    "Pferde, de",
    "自転車, ja",
    "飛行機, ja",
    "飛機, zh",
    "1920er, de",
    "1920s, en",
    "Muenchen, de",
    "tiger, en",
    "2016, en"
  })
  void reportsTheLanguage(String query, String code) throws IOException {
    assertThat(searcher(index).build().translate(query).language().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @EnumSource(names = {"WEIGHTED", "PIRKOLA"})
  void aRareAlternativeGetsNoBonus(TranslationMethod method) throws IOException {
    List<String> captions = new ArrayList<>(Collections.nCopies(50, "dog"));
    captions.add("cur");
    try (CaptionIndex dogs = Archive.of(captions.toArray(new String[0]))) {
      List<Hit> hits =
          searcher(dogs, Language.CHINESE, "狗=dog", "狗=cur")
              .translation(method)
              .build()
              .search("狗", 100)
              .hits();
      assertThat(hits).hasSize(51);
      assertThat(hits.get(50).id()).isEqualTo("50");
    }
  }

  @Test
  void unknownWordsAreNamedAndFindNothing() throws IOException {
    SearchResult result =
        searcher(index).language(Language.SPANISH).build().search("xqzzy wvvkj", 10);
    assertThat(result.hits()).isEmpty();
    assertThat(result.query().untranslated()).containsExactly("xqzzy", "wvvkj");
    assertThat(
            searcher(index, Language.CHINESE, "猫=cat").build().translate("𨨏𨭎和猫🐶").untranslated())
        .containsExactly("𨨏𨭎");
  }

  @Test
  void hundredsOfAmbiguousWordsMeetNoClauseLimit() throws IOException {
    StringBuilder query = new StringBuilder();
    List<String> rows = new ArrayList<>();
    List<String> captions = new ArrayList<>();
    for (int word = 0; word < 300; word++) {
      query.append((char) (0x6C00 + word));
      for (int sense = 0; sense < 5; sense++) {
        rows.add((char) (0x6C00 + word) + "=w" + word + "s" + sense);
        captions.add("w" + word + "s" + sense);
      }
    }
    try (CaptionIndex large = Archive.of(captions.toArray(new String[0]))) {
      Searcher searcher = searcher(large, Language.CHINESE, rows.toArray(new String[0])).build();
      assertThat(searcher.search(query.toString(), 2000).hits()).hasSizeGreaterThan(1400);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", "title:*", "", "   ", "\\", "\ud800"})
  void syntaxIsPlainText(String query) throws IOException {
    assertThat(ids(searcher(index), query)).isEmpty();
  }

  @Test
  void aWordThatFindsACognateIsNotCalledUntranslated() throws IOException {
    SearchResult result = searcher(index).build().search("Muenchen", 1);
    assertThat(result.hits().get(0).caption().description()).endsWith("Munich");
    assertThat(result.query().untranslated()).isEmpty();
  }

  @Test
  void operatorsAreWords() throws IOException {
    assertThat(ids(searcher(index), "dog AND (cat")).containsExactlyInAnyOrder("2", "3", "4");
  }

  @Test
  void anOverlongQueryIsRefused() {
    assertThatThrownBy(() -> ids(searcher(index), "猫".repeat(Searcher.MAX_QUERY_LENGTH + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 10000");
  }

  @Test
  void aGlossaryOutranksTheDictionaries() throws IOException {
    Searcher.Builder searcher = searcher(index).glossary(Archive.source("mine", "船=taxi"));
    assertThat(best(searcher, "船")).isEqualTo("A yellow taxi");
    assertThat(concept(searcher.build().translate("船"), "船").alternatives().get(0).origin())
        .isEqualTo(Origin.USER);
  }

  @Test
  void aTaggedNameIsMatchedBySoundAndNeverAcrossACut() throws IOException {
    try (CaptionIndex places = Archive.of("Dundee from the river", "The ground")) {
      Searcher.Builder searcher = searcher(places, Language.CHINESE, "地=ground");
      assertThat(ids(searcher, "丹地/LOC")).startsWith("0");
      assertThat(ids(searcher, "丹/a 地/n")).startsWith("1");
    }
  }

  @Test
  void aTaggedQueryIsCutAsItsAuthorSays() throws IOException {
    WeightedQuery query =
        searcher(index, Language.CHINESE, "热狗=hot dog", "热=hot", "狗=dog")
            .build()
            .translate("熱/a 狗/n");
    assertThat(query.concepts().stream().map(c -> c.text() + english(c)))
        .containsExactly("熱[hot]", "狗[dog]");
  }
}
