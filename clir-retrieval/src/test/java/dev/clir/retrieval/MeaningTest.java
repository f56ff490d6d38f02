package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.english;
import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.record;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.core.fixtures.WordEncoder;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Search with an encoder to which a puffboat is a steamer, a stronghouse a castle, and so on. */
class MeaningTest {
  private static final WordEncoder MODEL = new WordEncoder("words");

  private static CaptionIndex embedded(CaptionIndex index) throws IOException {
    IndexEmbedder.of(MODEL).embed(index);
    return index;
  }

  private static Searcher.Builder byMeaning(CaptionIndex index) {
    return searcher(index).encoder(MODEL);
  }

  private static CaptionIndex photos() throws IOException {
    return embedded(
        Archive.of(
            "Grey sky. Red steamer.",
            "Red tractor.",
            "Steamer near castle.",
            "Pony.",
            "Old castle ruins."));
  }

  private static CaptionIndex catalogue() throws IOException {
    return embedded(
        Archive.of(
            List.of(
                tagged("view", "Evening", "Ada Reid", "castle", "river"),
                tagged("pier", "Morning", "Bo Lind", "steamer", "pier"),
                tagged("reid", "Noon", "Ada Reid", "steamer"),
                tagged("title", "Stronghouse Overspan", "Cy Marr", "field"),
                tagged("both", "Castle Bridge", "Cy Marr", "castle", "bridge"),
                tagged("N01506", "Dawn", "Cy Marr", "cloud"))));
  }

  private static Caption tagged(String id, String title, String author, String... tags) {
    return Caption.builder(id).title(title).author(author).categories(List.of(tags)).build();
  }

  @Test
  void findsARecordThatSharesNoWordAndSaysWhatWasClose() throws IOException {
    try (CaptionIndex index = photos()) {
      assertThat(ids(searcher(index), "stronghouse")).isEmpty();

      SearchResult result = byMeaning(index).build().search("stronghouse", 10);

      assertThat(ids(result)).containsExactlyInAnyOrder("2", "4");
      assertThat(result.warnings()).isEmpty();
      for (Hit hit : result.hits()) {
        String sentence = hit.caption().description();
        ConceptMatch.Span span = hit.matches().get(0).spans().get(0);
        assertThat(span.isCloseInMeaning()).isTrue();
        assertThat(span.text() + ".").isEqualTo(sentence);
        assertThat(hit.adjustments().get(0).closeText()).contains(sentence);
      }
    }
  }

  @Test
  void wordsAndMeaningMakeOneRankingWhoseScoresAddUp() throws IOException {
    try (CaptionIndex index = photos()) {
      assertThat(ids(searcher(index), "red puffboat")).containsExactly("1", "0");

      List<Hit> hits = byMeaning(index).build().search("red puffboat", 10).hits();

      assertThat(hits.get(0).id()).isEqualTo("0");
      assertThat(hits.get(0).adjustments().get(0).closeText()).contains("Red steamer.");
      for (Hit hit : hits) {
        assertThat(
                hit.matches().stream().mapToDouble(ConceptMatch::score).sum()
                    + hit.adjustments().stream().mapToDouble(Adjustment::amount).sum())
            .isCloseTo(hit.score(), within(1e-4));
      }
    }
  }

  @Test
  void aLanguageThatOnlyTheModelKnowsIsSearchedWithoutAdviceToInstallIt() throws IOException {
    try (CaptionIndex index = photos()) {
      Searcher.Builder words = searcher(index, Language.KOREAN, "개=dog");
      assertThat(words.build().search("조랑말", 5).query().notes())
          .extracting(Note::kind)
          .containsExactly(Note.Kind.LANGUAGE);

      SearchResult result = words.encoder(MODEL).build().search("조랑말", 5);

      assertThat(ids(result)).containsExactly("3");
      assertThat(result.query().notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xqzjv wkpt", "blorptang", "ㅁㄴㅇㄹ", "?!", "", "cxstlq zzqxv kkjhq"})
  void nonsenseFindsNothing(String query) throws IOException {
    try (CaptionIndex photos = photos();
        CaptionIndex catalogue = catalogue()) {
      assertThat(ids(byMeaning(photos), query)).isEmpty();
      assertThat(ids(byMeaning(catalogue), query)).isEmpty();
    }
  }

  @Test
  void aTypingErrorAmongMashedKeysIsNoMatch() throws IOException {
    try (CaptionIndex index = photos()) {
      assertThat(ids(searcher(index), "xqzjvk casttle wkpqxz")).isNotEmpty();
      assertThat(ids(byMeaning(index), "xqzjvk casttle wkpqxz")).isEmpty();
      assertThat(ids(byMeaning(index), "casttle")).containsExactlyInAnyOrder("2", "4");
    }
  }

  @Test
  void aWordThatNoDictionaryHasIsReadAsATag() throws IOException {
    try (CaptionIndex index = catalogue()) {
      Searcher searcher = byMeaning(index).build();

      assertThat(concept(searcher.translate("puffboat"), "puffboat").alternatives().get(0))
          .isEqualTo(Alternative.of("steamer", 1, Origin.MEANING));
      assertThat(ids(searcher.search("puffboat", 5))).containsExactlyInAnyOrder("pier", "reid");
      assertThat(ids(searcher.search("Reid puffboat", 5))).startsWith("reid", "view");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ada Reid", "N01506", "\"castle bridge\"", "Stronghouse Overspan"})
  void aNameIdQuotationOrTitleRanksAsItDoesByWords(String query) throws IOException {
    try (CaptionIndex index = catalogue()) {
      assertThat(ids(byMeaning(index), query)).isNotEmpty().isEqualTo(ids(searcher(index), query));
    }
  }

  @Test
  void aNameInADescriptionIsNotBuriedByWhatItResembles() throws IOException {
    try (CaptionIndex index =
        embedded(
            Archive.of("Castle.", "A long day out with Mr Stronghouse and his many friends."))) {
      assertThat(ids(byMeaning(index), "Stronghouse")).containsExactly("1");
    }
  }

  @Test
  void whereRecordsHaveDescriptionsKeywordsAreComparedWithThose() throws IOException {
    List<Caption> records =
        List.of(
            Caption.builder("cart").title("Red").description("Red cart.").build(),
            Caption.builder("boat").title("Oban").description("Red steamer. Grey sky.").build());
    try (CaptionIndex index = embedded(Archive.of(records))) {
      Searcher searcher = byMeaning(index).build();

      assertThat(english(concept(searcher.translate("red puffboat"), "red")))
          .containsExactly("red");
      assertThat(request(searcher.translate("grey puffboat")).weight()).isEqualTo(1);
      assertThat(request(searcher.translate("puffboat")).weight()).isLessThan(0.1);
    }
  }

  private static Concept request(WeightedQuery query) {
    return query.concepts().stream()
        .filter(c -> c.role() == Concept.Role.MEANING)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theEncoderChoosesAmongSenses() throws IOException {
    List<String> captions = new ArrayList<>(List.of("Old bench outside town.", "Bank."));
    IntStream.range(0, 20).forEach(i -> captions.add("Sheep " + i));
    try (CaptionIndex index = embedded(Archive.of(captions.toArray(String[]::new)))) {
      Searcher.Builder words = searcher(index, Language.SPANISH, "sedile=bank=3", "sedile=bench=2");
      String query = "old sedile outside town";

      assertThat(english(concept(words.build().translate(query), "sedile")))
          .containsExactly("bank", "bench");
      assertThat(english(concept(words.encoder(MODEL).build().translate(query), "sedile")))
          .containsExactly("bench", "bank");
    }
  }

  @Test
  void aGlossaryOutranksTheEncoder() throws IOException {
    try (CaptionIndex index = catalogue()) {
      Searcher.Builder searcher =
          byMeaning(index)
              .language(Language.GERMAN)
              .glossary(Archive.source("own", "puffboat=cloud"));

      assertThat(ids(searcher, "puffboat")).containsExactly("N01506");
    }
  }

  /** With 600 more of her records, the filter is too wide for each record to be compared. */
  @ParameterizedTest
  @ValueSource(ints = {0, 600})
  void filtersAndExclusionsApplyBeforeTheCut(int moreByReid) throws IOException {
    List<Caption> records = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      records.add(described("near" + i, "Castle bridge " + i, "Bo Lind"));
    }
    for (int i = 0; i < moreByReid; i++) {
      records.add(described("other" + i, "Sheep " + i, "Ada Reid"));
    }
    records.add(described("far", "Castle bridge beyond wide fields", "Ada Reid"));
    try (CaptionIndex index = embedded(Archive.of(records))) {
      Searcher searcher = byMeaning(index).fields(false).build();
      WeightedQuery query = searcher.translate("stronghouse overspan");

      assertThat(ids(searcher.search(query, 1000))).isNotEmpty().doesNotContain("far");
      assertThat(ids(searcher.search(query, Filter.none().withAuthor("Reid"), 0, 1)))
          .containsExactly("far");
      assertThat(ids(searcher.search("stronghouse overspan -Lind", 1))).containsExactly("far");
    }
  }

  private static Caption described(String id, String description, String author) {
    return Caption.builder(id).description(description).author(author).build();
  }

  @Test
  void pagesAreCutFromOneRankingWhoseScoresFall() throws IOException {
    String[] captions =
        IntStream.range(0, 70)
            .mapToObj(i -> "Red steamer" + " sail".repeat(i % 5) + " " + i)
            .toArray(String[]::new);
    try (CaptionIndex index = embedded(Archive.of(captions))) {
      Searcher searcher = byMeaning(index).build();
      WeightedQuery query = searcher.translate("red puffboat");
      SearchResult all = searcher.search(query, 70);
      List<String> paged = new ArrayList<>();
      for (int skip = 0; skip < 70; skip += 7) {
        paged.addAll(ids(searcher.search(query, Filter.none(), skip, 7)));
      }

      assertThat(paged).hasSize(70).isEqualTo(ids(all));
      assertThat(all.hits()).extracting(Hit::score).isSortedAccordingTo(Comparator.reverseOrder());
    }
  }

  @Test
  void anyQueryIsSearchedAndEveryHitIsExplained() throws IOException {
    List<String> pieces =
        List.of(
            "puffboat",
            "boat",
            "castle",
            "Reid",
            "1895",
            "-",
            "\"",
            " ",
            " ",
            " without ",
            "城",
            "조랑말",
            "랑",
            "ふね",
            "𠮷",
            "l'",
            "ß",
            "ﬁ",
            "/n",
            "Schiff",
            "на",
            ".",
            "İ");
    Random random = new Random(1);
    try (CaptionIndex photos = photos();
        CaptionIndex catalogue = catalogue()) {
      for (Searcher searcher : List.of(byMeaning(photos).build(), byMeaning(catalogue).build())) {
        for (int trial = 0; trial < 400; trial++) {
          String query =
              random
                  .ints(1 + random.nextInt(9), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining());

          assertThat(searcher.search(query, 10).hits())
              .as(query)
              .allMatch(hit -> !hit.matches().isEmpty());
        }
      }
    }
  }

  @Test
  void aQueryMadeByHandIsSearchedByItsWords() throws IOException {
    try (CaptionIndex index =
        embedded(
            Archive.of(
                List.of(record("a", "Pony", "", "", ""), record("b", "Steamer", "", "", ""))))) {
      Concept own = Concept.of("puffboat", 0, 8, List.of(Alternative.of("pony", 1, Origin.USER)));
      WeightedQuery query = WeightedQuery.of("puffboat", Language.ENGLISH, List.of(own));

      assertThat(ids(byMeaning(index).build().search(query, 5))).containsExactly("a");
    }
  }
}
