package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.english;
import static dev.clir.retrieval.Archive.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.dict.DictionaryPackage;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Suggester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a museum's visitors type, with the language left to be detected. */
class ShortQueriesTest {
  private static CaptionIndex index;
  private static Searcher searcher;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    index = Archive.of(Museum.records());
    Path cedict = folder.resolve("cedict_ts.u8");
    Files.writeString(
        cedict,
        """
        風車 风车 [feng1 che1] /windmill/
        畢加索 毕加索 [Bi4 jia1 suo3] /Picasso/
        畢 毕 [bi4] /to finish/
        加 加 [jia1] /to add/
        鎖 锁 [suo3] /lock/
        李 李 [li3] /plum/
        元 元 [yuan2] /dollar/
        佳 佳 [jia1] /fine/
        勃朗峰 勃朗峰 [Bo2 lang3 Feng1] /Mont Blanc/
        西班牙人 西班牙人 [Xi1 ban1 ya2 ren2] /Spaniard/
        """);
    ResourceStore store = ResourceStore.at(folder.resolve("home"));
    DictionaryPackage.installFrom(cedict, Language.CHINESE, store, Progress.NONE);
    searcher =
        Searcher.builder(index)
            .resources(store)
            .dictionary(
                Language.GERMAN,
                Archive.dictionary(
                    Language.GERMAN,
                    "Schiff=ship",
                    "Kirche=church",
                    "Regenbogen=rainbow",
                    "Venedig=Venice",
                    "Boot=boat",
                    "Vierwaldstättersee=Lake Lucerne",
                    "vier=four",
                    "Wald=wood",
                    "Stätte=place",
                    "See=sea",
                    "Titel=title"))
            .dictionary(
                Language.SPANISH,
                Archive.dictionary(
                    Language.SPANISH,
                    "puente=bridge",
                    "piscina=swimming pool",
                    "mirar=look",
                    "molino=mill",
                    "viento=wind",
                    "catedral=cathedral",
                    "san=St",
                    "Pablo=Paul",
                    "autorretrato=self-portrait",
                    "naturaleza muerta=still life",
                    "naturaleza=nature",
                    "muerto=dead",
                    "Venecia=Venice"))
            .dictionary(
                Language.JAPANESE,
                Archive.dictionary(
                    Language.JAPANESE,
                    "ねこ=cat",
                    "うみ=sea",
                    "うむ=bear",
                    "にじ=rainbow",
                    "テレビ=television",
                    "じがぞう=self-portrait",
                    "アート=art",
                    "ヴェネツィア=Venice",
                    "風車=windmill"))
            .build();
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  private static List<String> search(String query) throws IOException {
    return ids(searcher.search(query, 1000));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # One stray record does not make a word English.
          Schiff                | ship.
          Kirche                | church.
          puente                | bridge.
          piscina Hockney       | pool
          # An author's name does not capture a subject.
          Adam and Eve          | eden
          The Lady of Shalott   | shalott
          catedral de San Pablo | paul.
          # A whole title or tag beats a stray word.
          Ophelia               | N01506
          prison                | prison.
          # An id.
          N01506                | N01506
          n01506                | N01506
          ship N01506           | N01506
          # A famous name beats its characters, and an entry its parts.
          透納                  | series.+
          琉森湖                | lucerne.+
          勃朗峰                | blanc.+
          李元佳                | li
          Vierwaldstättersee    | lucerne.+
          naturaleza muerta     | still life.
          # A compound from its parts.
          molino de viento      | windmill.
          # Hiragana, and kanji alone.
          ねこ                  | cat.
          うみ                  | sea.
          にじ                  | rainbow.
          安政二年              | ansei
          # Numerals, acronyms, and frames that no list has.
          十二只狗              | dogs
          US soldiers           | us
          ピカソのアート        | picasso.
          毕加索的创作          | picasso.
          """)
  void theFirstHitIsWhatWasMeant(String query, String id) throws IOException {
    SearchResult result = searcher.search(query, 10);
    assertThat(ids(result)).as("%s", result).first().asString().matches(id);
  }

  @ParameterizedTest
  @CsvSource({
    "autoretrato, autorretrato, self-portrait.",
    "Regenbogn, Regenbogen, rainbow.",
    "lighthose, lighthouse, lighthouse.",
    "Montblanc, Mont Blanc, blanc.+",
    "毕加锁, 毕加索, picasso.",
    "fengche, 风车, windmill.",
    "jigazou, じがぞう, self-portrait.",
    "てれび, テレビ, television.",
    "ぴかそ, ピカソ, picasso."
  })
  void aSlipOrAnotherKeyboardIsForgivenAndSaidToBe(String query, String meant, String id)
      throws IOException {
    SearchResult result = searcher.search(query, 10);
    assertThat(ids(result)).first().asString().matches(id);
    assertThat(result.query().notes()).containsExactly(Note.of(Note.Kind.SPELLING, query, meant));
  }

  @Test
  void theWordAsTypedComesAfterItsTranslation() throws IOException {
    assertThat(search("Schiff")).hasSize(9).endsWith("mrs-schiff");
    assertThat(searcher.translate("Schiff").language()).isEqualTo(Language.GERMAN);
  }

  @Test
  void aPreferredLanguageDecidesOnlyWhatIsInDoubt() throws IOException {
    assertThat(search("boot").get(0)).startsWith("boot");
    assertThat(ids(searcher.search(searcher.translatePreferring("boot", Language.GERMAN), 1)))
        .first()
        .asString()
        .startsWith("boat");
    assertThat(searcher.translatePreferring("puente", Language.GERMAN).language())
        .isEqualTo(Language.SPANISH);
    assertThat(searcher.translatePreferring("風車", Language.JAPANESE).language())
        .isEqualTo(Language.JAPANESE);
  }

  @Test
  void noHeadingOutranksAGlossary() throws IOException {
    Searcher.Builder glossed =
        Archive.searcher(index, Language.GERMAN, "Schiff=ship")
            .glossary(Archive.source("own", "Schiff=resting"));
    assertThat(ids(glossed, "Schiff")).startsWith("us");
  }

  @Test
  void aGivenLanguageLeavesNamesAlone() throws IOException {
    assertThat(ids(searcher.search(searcher.translate("Miró", Language.SPANISH), 8)))
        .allMatch(id -> id.startsWith("miro"));
  }

  @Test
  void anArtistGetsVariedAndFinishedWorks() throws IOException {
    for (String query : List.of("Turner", "Turner 1840")) {
      assertThat(search(query).get(0)).startsWith("series");
    }
    assertThat(search("Turner").subList(0, 10))
        .noneMatch(id -> id.startsWith("blank") || id.equals("inscription"))
        .filteredOn(id -> id.startsWith("series"))
        .hasSize(1);
  }

  @Test
  void aWordThatTheCollectionLacksIsSaidToBeAbsent() throws IOException {
    try (CaptionIndex photos =
        Archive.of("a suit", "a class of children", "a tooth", "a person in the west")) {
      SearchResult result = Archive.searcher(photos).build().search("西班牙人", 10);
      assertThat(result.hits()).isEmpty();
      assertThat(result.query().notes())
          .extracting(Note::kind, Note::text)
          .containsExactly(tuple(Note.Kind.ABSENT, "西班牙人"));
    }
  }

  @Test
  void aFramingVerbInsideAWordIsKept() throws IOException {
    try (CaptionIndex photos = Archive.of("a dog", "a search dog on a long leash", "a cat")) {
      assertThat(ids(Archive.searcher(photos, Language.CHINESE, "搜索=search", "犬=dog"), "搜索犬"))
          .containsExactly("1", "0");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"피카소", "задумчивость", "la mélancolie des vieillards", "நாய்"})
  void anotherLanguageIsNamedAsTheCause(String query) throws IOException {
    assertThat(searcher.translate(query).notes())
        .containsExactly(Note.of(Note.Kind.LANGUAGE, query, ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"David Hockney", "Schiff", "Francesco Guardi", "N01506", "透納", "Hockney Guardi"})
  void namesAreNoOtherLanguage(String query) throws IOException {
    assertThat(searcher.translate(query).notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Venice -Turner", "Venice without Turner", "Venedig ohne Turner", "Venecia sin Turner",
        "Venice -\"William Turner\"", "ターナー以外のヴェネツィア", "威尼斯 不要透納", "-Turner Venice"
      })
  void withoutExcludes(String query) throws IOException {
    SearchResult result = searcher.search(query, 100);
    assertThat(ids(result)).containsExactly("guardi");
    assertThat(result.query().text()).isEqualTo(query);
  }

  @Test
  void aRecordThatDeniesTheWordIsNotExcluded() throws IOException {
    assertThat(search("man without a hat")).containsExactly("hatless");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Venice - Turner",
        "Venice-Turner",
        "Venice \"Turner",
        "Venice -1819",
        "-Turner",
        "ohne Turner"
      })
  void aStrayMarkIsPlainText(String query) throws IOException {
    WeightedQuery read = searcher.translate(query);
    assertThat(read.exclusions()).isEmpty();
    assertThat(read.concepts()).noneMatch(concept -> concept.role() == Concept.Role.PHRASE);
    assertThat(search(query)).contains("venice0");
  }

  @Test
  void aQuotedPhraseComesFirst() throws IOException {
    assertThat(search("Soldiers Resting US").get(0)).isEqualTo("us");
    assertThat(search("\"Lucerne Lake\"").get(0)).isEqualTo("lucerne-lake");
    assertThat(search("“Lake Lucerne”").subList(0, 12)).allMatch(id -> id.matches("lucerne\\d+"));
    assertThat(english(concept(searcher.translate("«piscina» Hockney"), "piscina")))
        .contains("swimming pool");
  }

  @Test
  void aSuggestedTermIsTranslatedInTheCollectionsSenseOrNotAtAll() throws IOException {
    Suggester suggester =
        Suggester.builder(searcher)
            .resources(ResourceStore.at(Path.of("target", "no-resources")))
            .build();
    assertThat(suggester.translate("john", Locale.CHINESE)).isEmpty();
    assertThat(suggester.translate("sir", Locale.JAPANESE)).isEmpty();
    assertThat(suggester.translate("organs", Locale.CHINESE).orElse("")).doesNotContain("琴");
    assertThat(suggester.translate("bridge", Locale.GERMAN)).contains("Brücke");
  }

  @Test
  void anyMixOfMarksKeepsOffsetsAndExplainsEveryScore() throws IOException {
    List<String> pieces =
        List.of(
            "Turner", "Venice", "Schiff", "ohne", "without", "sin", "-", "\"", "“", "”", "「", "」",
            " ", " ", " ", "ねこ", "以外", "不要", "透納", "湖", "N01506", "ﬁ", "Ｌａｋｅ", "1840", "𠮷", "Adam",
            "Eve", ",");
    Random random = new Random(15);
    for (int i = 0; i < 500; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      SearchResult result = searcher.search(text, 3);
      assertThat(result.query().text()).isEqualTo(text);
      for (Concept concept :
          Iterables.concat(result.query().concepts(), result.query().exclusions())) {
        assertThat(concept.end()).as(text).isBetween(concept.start(), text.length());
      }
      for (Hit hit : result.hits()) {
        double explained =
            hit.matches().stream().mapToDouble(ConceptMatch::score).sum()
                + hit.adjustments().stream().mapToDouble(Adjustment::amount).sum();
        assertThat(explained).as(text).isCloseTo(hit.score(), within(1e-3));
      }
    }
  }
}
