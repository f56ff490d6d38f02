package dev.clir.opensearch;

import static dev.clir.opensearch.Agreement.assertSameHits;
import static dev.clir.opensearch.Agreement.assertSameStatistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.core.fixtures.WordEncoder;
import dev.clir.retrieval.Association;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.Phrases;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.TranslationMethod;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import dev.clir.retrieval.suggest.Suggester;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@Tag("external")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
  private static final Path SAMPLES = Path.of("..", "samples");
  static final CaptionSource SCOTLAND =
      CollectionReader.builder()
          .build()
          .read(List.of(TextSource.of(SAMPLES.resolve("scotland.csv"))));

  private static LocalCluster cluster;
  private static CaptionIndex embedded;
  private static OpenSearchIndex remote;

  @BeforeAll
  static void start() throws IOException {
    cluster = LocalCluster.plain();
    embedded = CaptionIndex.inMemory(SCOTLAND);
    remote = cluster.index("scotland", 1, SCOTLAND);
  }

  @AfterAll
  static void stop() throws IOException {
    remote.close();
    embedded.close();
    cluster.close();
  }

  private static Caption bridge(int number) {
    return Caption.builder("n" + number).title("Bridge w" + number).build();
  }

  static CaptionSource bridges(int count) {
    return CaptionSource.of(IntStream.range(0, count).mapToObj(ClusterTest::bridge).toList());
  }

  private static Searcher english(SearchIndex index) throws IOException {
    return Searcher.builder(index).language(Language.ENGLISH).build();
  }

  private static List<Caption> scotland() throws IOException {
    List<Caption> records = new ArrayList<>();
    SCOTLAND.forEach(records::add);
    return records;
  }

  @Test
  void statisticsAreThoseOfAllTheShards() throws IOException {
    assertSameStatistics(remote, embedded);
  }

  @Test
  void recordsWithoutTextCountAsTheyDoInTheEmbeddedIndex() throws IOException {
    List<Caption> records = scotland();
    IntStream.range(0, 100).forEach(i -> records.add(Caption.builder("blank" + i).build()));
    try (OpenSearchIndex actual = cluster.index("blanks", 0, CaptionSource.of(records));
        CaptionIndex expected = CaptionIndex.inMemory(CaptionSource.of(records))) {
      assertSameStatistics(actual, expected);
      assertSameHits(
          english(actual).search("loch steamer", 9), english(expected).search("loch steamer", 9));
    }
  }

  private static void alias(String name, String definition) throws IOException {
    cluster.send("PUT", "/scotland/_alias/" + name, definition);
  }

  @Test
  void anAliasIsAnIndexOfTheRecordsThatItsFilterShows() throws IOException {
    List<Caption> shown = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    for (Caption record : scotland()) {
      if (record.id().hashCode() % 3 == 0) {
        hidden.add(record.id());
      } else {
        shown.add(record);
      }
    }
    String filter = "{\"filter\": " + Queries.bool("must_not", List.of(Queries.ids(hidden))) + "}";
    alias("public", "{}");
    try (OpenSearchIndex actual = OpenSearchIndex.open(cluster.address(), "public");
        CaptionIndex expected = CaptionIndex.inMemory(CaptionSource.of(shown))) {
      assertThat(actual.find(hidden.get(0))).isPresent();
      alias("public", filter);
      assertThat(actual.find(hidden.get(0))).isEmpty();
      assertThat(actual.refresh()).isTrue();

      assertThat(actual.snapshot().find(hidden)).isEmpty();
      assertThat(actual.find(shown.get(0).id())).contains(shown.get(0));
      assertSameStatistics(actual, expected);
      for (Caption record : scotland()) {
        assertThat(actual.wordCounts().frequency(record.title()))
            .isEqualTo(expected.wordCounts().frequency(record.title()));
      }
      Searcher onAlias = Searcher.builder(actual).build();
      Searcher onShown = Searcher.builder(expected).build();
      for (String query : Agreement.queries("zh")) {
        assertSameHits(onAlias.search(query, 10), onShown.search(query, 10));
      }
      WeightedQuery loch = onShown.translate("loch bridge castle");
      assertThat(Suggester.builder(onAlias).build().suggest(loch, 10))
          .isNotEmpty()
          .usingRecursiveComparison()
          .isEqualTo(Suggester.builder(onShown).build().suggest(loch, 10));
    }
  }

  @Test
  void anAliasWithRoutingShowsOnlyItsShard() throws IOException {
    alias("routed", "{\"routing\": \"a\"}");
    List<Caption> shown = new ArrayList<>();
    try (OpenSearchIndex actual = OpenSearchIndex.open(cluster.address(), "routed")) {
      for (Caption record : scotland()) {
        actual.find(record.id()).ifPresent(shown::add);
      }
      assertThat(shown).hasSizeBetween(1, scotland().size() - 1);
      try (CaptionIndex expected = CaptionIndex.inMemory(CaptionSource.of(shown))) {
        assertSameStatistics(actual, expected);
      }
    }
  }

  @Test
  void writingThroughARestrictedAliasWarns() throws IOException {
    for (String definition :
        List.of(
            "{'filter': {'term': {'text': 'loch'}}}",
            "{'routing': 'a'}",
            "{'is_write_index': false}")) {
      alias("part", definition.replace('\'', '"'));
      List<String> warnings = new ArrayList<>();
      Progress listener =
          new Progress() {
            @Override
            public void update(String task, long done, long total) {}

            @Override
            public void warn(String message) {
              warnings.add(message);
            }
          };
      OpenSearchIndexWriter.builder(cluster.address(), "part").progress(listener).open().close();
      assertThat(warnings).singleElement().asString().contains("changes go to 'scotland' itself");
    }
    try (OpenSearchIndex index = cluster.index("behind", 0, bridges(1))) {
      cluster.send("PUT", "/behind/_alias/whole", "{}");
      cluster.index("whole", 0, bridges(2)).close();
      assertThat(index.find("n1")).contains(bridge(1));
    }
  }

  @Test
  void anIndexOfFormat1IsSearchedUpdatedAndUpgraded() throws IOException {
    List<Caption> records = cluster.restoreFormat1("old");
    try (OpenSearchIndex index = OpenSearchIndex.open(cluster.address(), "old")) {
      assertThat(english(index).search("steamer", 9).hits()).isNotEmpty();
      records.add(bridge(1));
      try (OpenSearchIndexWriter writer =
          OpenSearchIndexWriter.builder(cluster.address(), "old").open()) {
        writer.update(CaptionSource.of(List.of(bridge(1))), List.of());
        index.refresh();
        assertThat(index.snapshot().format()).isEqualTo(1);
        assertThat(index.snapshot().has(Field.TITLE)).isFalse();
        assertThat(english(index).search("w1", 9).hits()).extracting(Hit::id).containsExactly("n1");
        writer.upgrade();
      }
      index.refresh();
      assertThat(index.snapshot().format()).isEqualTo(2);
      try (CaptionIndex fresh = CaptionIndex.inMemory(CaptionSource.of(records))) {
        for (String query : List.of("steamer", "Loch Lomond", "rowing boats")) {
          assertSameHits(english(index).search(query, 9), english(fresh).search(query, 9));
        }
      }
    }
  }

  @Test
  void headingsIdsPhrasesAndExclusionsRankAsInTheEmbeddedIndex() throws IOException {
    for (String query :
        List.of(
            "sc003",
            "Steamer on Loch Lomond",
            "\"Loch Lomond\" boats",
            "loch -steamer",
            "castle without ruins",
            "Melville Studio",
            "Brücke")) {
      SearchResult expected = Searcher.builder(embedded).build().search(query, 10);
      assertThat(expected.hits()).as(query).isNotEmpty();
      assertSameHits(Searcher.builder(remote).build().search(query, 10), expected);
    }
  }

  @Test
  void theRecordsOfPicturesThatAreGoneAreRemoved(@TempDir Path folder) throws IOException {
    Path pictures = Files.createDirectory(folder.resolve("pictures"));
    for (String name : List.of("1.png", "2.png", "3.png")) {
      ImageIO.write(
          new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
          "png",
          pictures.resolve(name).toFile());
    }
    List<TextSource> sources = List.of(TextSource.of(pictures));
    Caption namesake = Caption.builder("3.png").title("From a catalogue").build();
    try (OpenSearchIndex index = cluster.index("pictures", 0, bridges(20))) {
      cluster.send("PUT", "/pictures/_settings", "{\"max_result_window\": 4}"); // Many pages.
      try (OpenSearchIndexWriter writer = cluster.writer("pictures", 0)) {
        writer.update(CaptionSource.of(List.of(namesake)), List.of());
        assertThat(writer.update(CollectionReader.standard(), sources, List.of()))
            .isEqualTo(new IndexUpdater.Result(3, 0, List.of()));

        Files.delete(pictures.resolve("1.png"));
        Files.delete(pictures.resolve("3.png"));
        assertThat(writer.update(CollectionReader.standard(), sources, List.of("n0")).removed())
            .containsExactlyInAnyOrder("1.png", "pictures/3.png");
      }
      index.refresh();
      assertThat(index.size()).isEqualTo(21);
      assertThat(index.find("1.png")).isEmpty();
      assertThat(index.find("2.png")).isPresent();
      assertThat(index.find("3.png")).contains(namesake);
      assertThat(
              cluster
                  .send("GET", "/pictures/_stats/search", "")
                  .at("/_all/total/search/scroll_current")
                  .asInt(-1))
          .isZero();
    }
  }

  @Test
  void afterAnyChangesTheIndexAnswersAsAFreshOneWould() throws IOException {
    try (OpenSearchIndexWriter first = cluster.writer("interleaved", 1);
        OpenSearchIndexWriter second = cluster.writer("interleaved", 1);
        OpenSearchIndex index = OpenSearchIndex.open(cluster.address(), "interleaved")) {
      new Interleaving(Long.getLong("cluster.seed", 1), scotland())
          .check(List.of(first, second), index);
    }
  }

  @Test
  void theClustersOwnScoreIsExactForOneTerm() throws IOException {
    ClusterSnapshot snapshot = (ClusterSnapshot) remote.snapshot();
    Clause.Member loch = new Clause.Member(Feature.Phrase.term(Field.TEXT, "loch"), 1, 0);
    double average = (double) snapshot.length() / (double) snapshot.documents();
    List<Clause> clauses =
        List.of(
            new Clause(
                0, List.of(loch), new Scoring.Bm25(5, Scoring.Bm25.DEFAULT_K1, 0.75, average)));

    float exact = snapshot.search(clauses, List.of(), 0, 1).records().get(0).score();

    // The boost is worked out for a whole number of words.
    assertThat(snapshot.candidates(clauses, List.of(), 1).records().get(0).score())
        .isCloseTo(exact, within(0.02f * exact));
  }

  @Test
  void everyLanguageAndOptionFindsWhatTheEmbeddedIndexDoes() throws IOException {
    for (String language : List.of("ja", "es", "de", "en")) {
      compare(language, builder -> builder);
    }
    compare("zh", builder -> builder);
    compare("zh", builder -> builder.translation(TranslationMethod.PIRKOLA));
    compare("zh", builder -> builder.translation(TranslationMethod.CO).phrases(Phrases.ALL));
    compare("zh", builder -> builder.feedback(true));
  }

  @Test
  void aCallersStagesRunOnTheCluster() throws IOException {
    List<Alternative> loch = List.of(Alternative.of("loch", 1, Origin.USER));
    Searcher searcher =
        Searcher.builder(remote)
            .readingSource(
                (context, earlier) -> List.of(Reading.of(0, 3, Reading.Kind.WORD, -9, loch)))
            .queryStage((query, context) -> query.withUntranslated(List.of("seen")))
            .rescorer(
                (hits, query, context) ->
                    List.of(
                        hits.get(2).adjust(50, "third"),
                        context.candidates(List.of("none", "sc002")).get(0)))
            .build();
    List<Hit> plain = english(embedded).search("loch", 3).hits();

    SearchResult result = searcher.search("qqq", 3);

    assertThat(result.query().untranslated()).containsExactly("seen");
    assertThat(result.hits()).map(Hit::id).containsExactly(plain.get(2).id(), "sc002");
    assertThat(result.hits().get(0).score()).isCloseTo(plain.get(2).score() + 50, within(0.01f));
  }

  @Test
  void theLanguageModelsScoreAsOnTheEmbeddedIndex() throws IOException {
    compare("en", builder -> builder.ranker(Ranker.LM));
    compare("zh", builder -> builder.ranker(Ranker.LOG_LIK));
  }

  private static void compare(String language, UnaryOperator<Searcher.Builder> options)
      throws IOException {
    Searcher expected = options.apply(Searcher.builder(embedded)).build();
    Searcher actual = options.apply(Searcher.builder(remote)).build();
    for (String query : Agreement.queries(language)) {
      assertSameHits(actual.search(query, 10), expected.search(query, 10));
    }
  }

  @Test
  void filtersAndPagesAreTheEmbeddedIndexs() throws IOException {
    Filter dates = Filter.none().withDates(DateRange.years(1880, 1920));
    for (Filter filter : List.of(dates, Filter.none().withAuthor("Kinnaird"))) {
      for (String text : List.of("", "loch bridge castle street")) {
        var query = english(embedded).translate(text);
        SearchResult expected = english(embedded).search(query, filter, 1, 5);
        assertThat(expected.hits()).isNotEmpty();
        assertSameHits(english(remote).search(query, filter, 1, 5), expected);
      }
    }
  }

  @Test
  void whatAClusterCannotServeIsRefusedByName() {
    Searcher.Builder vtInfo = Searcher.builder(remote).ranker(Ranker.VT_INFO);
    Searcher.Builder cooc = Searcher.builder(remote).association(Association.COOC);

    assertThatThrownBy(() -> vtInfo.build().search("bridge", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--rank vt-info");
    assertThatThrownBy(() -> cooc.build().search("bridge", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--association");
  }

  @Test
  void withoutTheKnnPluginASearchGoesByWordsAndSaysWhy() throws IOException {
    WordEncoder encoder = new WordEncoder("small");

    assertThatThrownBy(() -> IndexEmbedder.of(encoder).embed(remote))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no k-NN plugin", "install opensearch-knn");
    SearchResult result = Searcher.builder(remote).encoder(encoder).build().search("steamer", 9);
    assertThat(result.warnings()).singleElement().asString().contains("no k-NN plugin");
    assertThat(result.hits())
        .isNotEmpty()
        .map(Hit::id)
        .isEqualTo(english(embedded).search("steamer", 9).hits().stream().map(Hit::id).toList());
  }

  @Test
  void recordsComeBackWholeAndCanBeReplacedAndDeleted() throws IOException {
    Caption odd =
        Caption.builder("a/b?c 𨨏" + "x".repeat(600))
            .title("Harbour\n\"ﷺ\"")
            .categories(List.of("b", "a"))
            .extra("z.y", "1")
            .extra("", "2")
            .build();
    try (OpenSearchIndexWriter writer = cluster.writer("changes", 0);
        OpenSearchIndex index = OpenSearchIndex.open(cluster.address(), "changes")) {
      Searcher searcher = english(index);
      assertThat(searcher.search("harbour", 5).hits()).isEmpty();
      writer.addAll(CaptionSource.of(List.of(odd, bridge(1), bridge(2))));
      writer.commit();
      writer.add(Caption.builder("n1").title("Tower").build());
      writer.delete("n2");
      writer.delete("absent");
      writer.commit();

      assertThat(index.refresh()).isTrue();
      assertThat(index.refresh()).isFalse();
      assertThat(index.size()).isEqualTo(2);
      assertThat(index.find(odd.id())).contains(odd);
      assertThat(index.find("n2")).isEmpty();
      assertThat(searcher.search("harbour", 5).hits()).map(Hit::caption).containsExactly(odd);
      assertThat(searcher.search("tower", 5).hits()).map(Hit::id).containsExactly("n1");
      assertThat(searcher.search("bridge", 5).hits()).isEmpty();
    }
    IndexOptions unstemmed = IndexOptions.standard().withStemming(false);
    assertThatThrownBy(
            () ->
                OpenSearchIndexWriter.builder(cluster.address(), "changes")
                    .options(unstemmed)
                    .open())
        .hasMessageContaining("other settings (all fields, stemmed, shards: 3, replicas: 0)");
  }

  @Test
  void neitherTheResultWindowNorTheClauseLimitLimitsASearch() throws IOException {
    String words = IntStream.range(0, 1300).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    String limit = "{\"transient\": {\"indices.query.bool.max_clause_count\": %s}}";
    try (OpenSearchIndex index = cluster.index("limits", 0, bridges(1300))) {
      cluster.send("PUT", "/limits/_settings", "{\"max_result_window\": 500}");
      index.refresh();
      Searcher plain =
          Searcher.builder(index).language(Language.ENGLISH).association(Association.DIAG).build();

      assertThat(plain.search("bridge", 5000).hits())
          .map(Hit::id)
          .isEqualTo(IntStream.range(0, 1300).mapToObj(i -> "n" + i).toList());
      // Only the second node's shards refuse this one.
      SearchResult retried = plain.search(words, 10);
      assertThat(retried.warnings()).isEmpty();
      assertThat(retried.hits()).hasSize(10);
      cluster.send("PUT", "/_cluster/settings", limit.formatted(300));
      assertThat(plain.search(words, 10).hits()).hasSize(10);
    } finally {
      cluster.send("PUT", "/_cluster/settings", limit.formatted("null"));
    }
  }

  @Test
  void aProxyWithTlsAndAPasswordServesBothWritingAndSearching(@TempDir Path folder)
      throws Exception {
    Path certificate = folder.resolve("ca.pem");
    Server.Script pass = Server.proxy("/search", cluster.url(0));
    Server.Script guard =
        call ->
            call.authorization().equals("Basic YW5uOnPDqXNhbWU=")
                ? pass.answer(call)
                : new Server.Reply(401, "");
    try (Server proxy = Server.secure(certificate, "ip:127.0.0.1", guard)) {
      var builder = OpenSearchCluster.builder(proxy.url() + "/search/").trust(certificate);
      OpenSearchCluster wrong = builder.password("ann", "guess").build();
      OpenSearchCluster right = builder.password("ann", "sésame").build();
      try (OpenSearchIndexWriter writer = OpenSearchIndexWriter.builder(right, "guarded").open()) {
        writer.add(bridge(1));
        writer.commit();
      }

      try (OpenSearchIndex index = OpenSearchIndex.open(right, "guarded")) {
        assertThat(english(index).search("bridges", 5).hits()).map(Hit::id).containsExactly("n1");
      }
      assertThatThrownBy(() -> OpenSearchIndex.open(wrong, "guarded"))
          .hasMessageContaining("refused the credentials");
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DATA", matches = ".+")
  void qualityIsThatOfTheEmbeddedIndex() throws IOException {
    Parity.check(cluster, "photos", "docs.jsonl");
    Parity.check(cluster, "catalogue", "docs.jsonl.gz");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void killingANodeLosesNoRecordThatHasAReplicaAndASearchOwnsUpToTheRest() throws IOException {
    int count = 12_000;
    try (OpenSearchIndex unreplicated = cluster.index("fragile", 0, bridges(60));
        OpenSearchIndexWriter writer = cluster.writer("sturdy", 1)) {
      Searcher searcher = english(unreplicated);
      assertThat(searcher.search("bridge", 99).hits()).hasSize(60);
      List<CompletableFuture<Void>> killing = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        writer.add(bridge(i));
        if (writer.added() > count / 3 && i % 1000 == 990 && killing.isEmpty()) {
          killing.add(CompletableFuture.runAsync(() -> cluster.kill(1)));
        }
      }
      killing.get(0).join();
      writer.commit();

      assertThat(writer.added()).isEqualTo(count);
      try (OpenSearchIndex sturdy = OpenSearchIndex.open(cluster.address(), "sturdy")) {
        assertThat(sturdy.size()).isEqualTo(count);
        assertThat(english(sturdy).search("w1", 1).warnings()).isEmpty();
      }
      SearchResult partial = searcher.search("bridge w7", 99);
      assertThat(partial.hits()).hasSizeBetween(1, 59);
      assertThat(partial.warnings()).singleElement().asString().contains("of 3 shards did not");
      assertThatThrownBy(() -> searcher.rank(partial.query(), Filter.none(), 99))
          .isInstanceOf(ClusterException.class)
          .hasMessageContaining("of 3 shards did not answer");
      assertThatThrownBy(() -> unreplicated.find("absent")).isInstanceOf(ClusterException.class);
    }
    assertThatWritingToALostShardGivesUpAndSaysWhy("fragile");
    try (Connection connection = new Connection(cluster.address())) {
      Scroll all = new Scroll(connection, IndexInfo.require(connection, "fragile"));
      assertThatThrownBy(() -> all.forEach(record -> {})).isInstanceOf(ClusterException.class);
    }
  }

  /**
   * Left to itself, the cluster would not answer within the limit, and there would be no reason.
   */
  private static void assertThatWritingToALostShardGivesUpAndSaysWhy(String name)
      throws IOException {
    Warnings warnings = new Warnings();
    Backoff backoff = new Backoff(2, 2, Duration.ofSeconds(50));
    try (OpenSearchIndexWriter writer =
        OpenSearchIndexWriter.builder(cluster.address(), name)
            .backoff(backoff)
            .progress(warnings)
            .open()) {
      writer.addAll(bridges(60));
      assertThatThrownBy(writer::commit).hasMessageContaining("unavailable_shards_exception");
      assertThat(writer.added()).isBetween(1L, 59L);
      assertThat(warnings.all).anyMatch(warning -> warning.contains("primary shard is not active"));
    }
  }
}
