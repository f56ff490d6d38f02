package dev.clir.opensearch;

import static dev.clir.opensearch.Agreement.assertSameHits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.fixtures.WordEncoder;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.EmbeddedText.Neighbour;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorIndex;
import dev.clir.retrieval.backend.VectorWriter;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Vectors and search by meaning, on real nodes with the k-NN plugin. */
@Tag("external")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KnnClusterTest {
  private static final WordEncoder MODEL = new WordEncoder("small");
  private static final WordEncoder OTHER_MODEL = new WordEncoder("large");

  private static LocalCluster cluster;
  private static CaptionIndex embedded;
  private static OpenSearchIndex remote;

  @BeforeAll
  static void start() throws IOException {
    cluster = LocalCluster.withKnn();
    embedded = CaptionIndex.inMemory(ClusterTest.SCOTLAND);
    remote = cluster.index("scotland", 1, ClusterTest.SCOTLAND);
    assertThat(embed(remote)).isEqualTo(embed(embedded));
    cluster.awaitGreen();
  }

  @AfterAll
  static void stop() throws IOException {
    remote.close();
    embedded.close();
    cluster.close();
  }

  private static long embed(SearchIndex index) throws IOException {
    return IndexEmbedder.of(MODEL).embed(index);
  }

  private static OpenSearchIndex bridges(String name, int count) throws IOException {
    return cluster.index(name, 0, ClusterTest.bridges(count));
  }

  private static VectorIndex vectors(OpenSearchIndex index) throws IOException {
    return index.snapshot().vectors();
  }

  private static byte[] vector(VectorIndex vectors, String text) {
    return vectors.find(List.of(text)).get(text).vector();
  }

  private static List<String> texts(List<Neighbour> neighbours) {
    return neighbours.stream().map(neighbour -> neighbour.value().text()).toList();
  }

  @Test
  void valuesAndTheirNeighboursAreThoseOfTheEmbeddedIndex() throws IOException {
    List<String> titles = new ArrayList<>(List.of("No record has this"));
    ClusterTest.SCOTLAND.forEach(record -> titles.add(record.title()));
    try (Snapshot snapshot = embedded.snapshot()) {
      VectorIndex expected = snapshot.vectors();
      VectorIndex actual = vectors(remote);
      Map<String, EmbeddedText> found = actual.find(titles);

      assertThat(actual.header()).isEqualTo(expected.header());
      assertThat(actual.size()).isEqualTo(expected.size());
      assertThat(found).isNotEmpty().usingRecursiveComparison().isEqualTo(expected.find(titles));
      for (String title : titles.subList(1, 11)) {
        byte[] vector = found.get(title).vector();
        assertThat(texts(actual.nearest(vector, 100)))
            .isEqualTo(texts(expected.nearest(vector, 100)));
      }
    }
  }

  private static Searcher byMeaning(SearchIndex index) throws IOException {
    return Searcher.builder(index).encoder(MODEL).build();
  }

  @Test
  void hitsAreThoseOfTheEmbeddedIndex() throws IOException {
    Searcher actual = byMeaning(remote);
    Searcher expected = byMeaning(embedded);
    List<String> queries = new ArrayList<>(List.of("puffboat", "stronghouse -ruins", "sc003"));
    queries.addAll(Agreement.queries("en"));
    queries.addAll(Agreement.queries("zh"));
    for (String query : queries) {
      assertSameHits(actual.search(query, 10), expected.search(query, 10));
    }
    assertThat(Searcher.builder(remote).build().search("puffboat", 1).hits()).isEmpty();
    assertThat(actual.search("puffboat", 1).hits())
        .singleElement()
        .matches(hit -> hit.caption().toString().contains("teamer"));
  }

  @Test
  void filtersApplyAsInTheEmbeddedIndex() throws IOException {
    Filter dates = Filter.none().withDates(DateRange.years(1880, 1920));
    for (Filter filter : List.of(dates, Filter.none().withAuthor("Kinnaird"))) {
      WeightedQuery query = byMeaning(embedded).translate("puffboat overspan stronghouse");
      SearchResult expected = byMeaning(embedded).search(query, filter, 0, 5);
      assertThat(expected.hits()).isNotEmpty();
      assertSameHits(byMeaning(remote).search(query, filter, 0, 5), expected);
    }
  }

  @Test
  void aRunThatStopsIsResumedAndNotSearchedMeanwhile() throws IOException {
    Progress stop =
        (task, done, total) -> {
          if (done > 1_100) {
            throw new CancellationException();
          }
        };
    try (OpenSearchIndex index = bridges("resumed", 2_500)) {
      assertThatThrownBy(() -> IndexEmbedder.of(MODEL).progress(stop).embed(index))
          .isInstanceOf(CancellationException.class);
      index.refresh();
      assertThatThrownBy(() -> vectors(index)).hasMessageContaining("not complete");

      assertThat(embed(index)).isBetween(1L, 1_500L);
      VectorIndex vectors = vectors(index);
      assertThat(vectors.size()).isEqualTo(2_500);
      // More than a page, and more than the plugin gives.
      assertThat(texts(vectors.nearest(vector(vectors, "Bridge w7"), Integer.MAX_VALUE)))
          .hasSize(2_500)
          .startsWith("Bridge w7");
    }
  }

  @Test
  void onlyNewValuesAreEmbeddedAndUnusedOnesGo() throws IOException {
    try (OpenSearchIndex index = bridges("changing", 3);
        OpenSearchIndex reader = OpenSearchIndex.open(cluster.address(), "changing");
        OpenSearchIndexWriter writer = cluster.writer("changing", 0)) {
      assertThat(embed(index)).isEqualTo(3);
      assertThat(vectors(reader).isCurrent()).isTrue();
      assertThat(embed(index)).isZero();
      assertThat(reader.refresh()).isFalse();

      Caption tower = Caption.builder("n0").title("Tower").build();
      writer.update(CaptionSource.of(List.of(tower)), List.of("n1"));
      reader.refresh();
      assertThat(vectors(reader).isCurrent()).isFalse();

      assertThat(embed(index)).isEqualTo(1);
      assertThat(reader.refresh()).isTrue();
      assertThat(vectors(reader).isCurrent()).isTrue();
      assertThat(vectors(reader).find(List.of("Tower", "Bridge w0", "Bridge w1", "Bridge w2")))
          .containsOnlyKeys("Tower", "Bridge w2");
    }
  }

  @Test
  void twoModelsNeverMix() throws IOException {
    try (OpenSearchIndex index = bridges("models", 3)) {
      embed(index);
      Snapshot old = index.snapshot();
      EmbeddedText value = old.vectors().find(List.of("Bridge w1")).get("Bridge w1");
      try (VectorWriter overtaken = old.vectorWriter();
          OpenSearchIndex reader = OpenSearchIndex.open(cluster.address(), "models")) {
        VectorIndex read = vectors(reader);
        assertThatThrownBy(() -> IndexEmbedder.of(OTHER_MODEL).embed(index))
            .hasMessageContaining("from small, not from large");
        assertThat(IndexEmbedder.of(OTHER_MODEL).replaceModel(true).embed(index)).isEqualTo(3);

        overtaken.add(List.of(value));
        assertThatThrownBy(overtaken::finish).hasMessageContaining("replaced");
        assertThatThrownBy(() -> old.vectors().nearest(value.vector(), 1))
            .hasMessageContaining("replaced");
        assertThatThrownBy(() -> read.find(List.of("Bridge w1"))).hasMessageContaining("replaced");
      }
      assertThat(vectors(index).header().model()).isEqualTo("large");
      assertThat(vector(vectors(index), "Bridge w1")).isNotEqualTo(value.vector());
    }
  }

  @Test
  void aCompanionThatIsDeletedWhileInUseIsMadeAgain() throws IOException {
    try (OpenSearchIndex index = bridges("deleted", 3)) {
      embed(index);
      VectorIndex vectors = vectors(index);
      EmbeddedText value = vectors.find(List.of("Bridge w1")).get("Bridge w1");
      try (VectorWriter writer = index.snapshot().vectorWriter()) {
        cluster.send("DELETE", "/deleted.vectors", "");
        assertThatThrownBy(() -> vectors.nearest(value.vector(), 1))
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("deleted or replaced", "clir index");
        index.refresh();
        assertThatThrownBy(() -> vectors(index)).hasMessageContaining("has no vectors");
        writer.add(List.of(value)); // The cluster creates an index for it, with a guessed mapping.
        assertThatThrownBy(writer::finish).hasMessageContaining("deleted or replaced");
      }

      assertThat(embed(index)).isEqualTo(3);
      assertThat(texts(vectors(index).nearest(value.vector(), 1))).containsExactly("Bridge w1");
    }
  }

  @Test
  void ofTwoWritersThatStartAtOnceTheSecondIsRefused() throws IOException {
    VectorHeader header = new VectorHeader("small", "f1", 2, "c".repeat(20_000));
    EmbeddedText zero = new EmbeddedText("zero", new byte[2], new byte[40_000]);
    try (OpenSearchIndex index = bridges("raced", 1);
        VectorWriter first = index.snapshot().vectorWriter();
        VectorWriter second = index.snapshot().vectorWriter()) {
      first.start(header);
      assertThatThrownBy(() -> second.start(header)).hasMessageContaining("another writer");
      first.add(List.of(zero));
      first.finish();

      assertThat(vectors(index).header()).isEqualTo(header);
      assertThat(vectors(index).find(List.of("zero")).get("zero").tokens()).hasSize(40_000);
      assertThat(vectors(index).nearest(zero.vector(), 1)).isEmpty();
    }
  }

  @Test
  void anAliasSharesTheVectorsUnlessItHidesRecords() throws IOException {
    String filter = "{\"filter\": " + Queries.ids(List.of("n1")) + "}";
    try (OpenSearchIndex index = bridges("behind", 3)) {
      embed(index);
      byte[] hidden = vector(vectors(index), "Bridge w2");
      cluster.send("PUT", "/behind/_alias/public", "{}");
      try (OpenSearchIndex alias = OpenSearchIndex.open(cluster.address(), "public")) {
        assertThat(vectors(alias).isCurrent()).isTrue();
        cluster.send("PUT", "/behind/_alias/public", filter);
        alias.refresh();
        assertThatThrownBy(() -> vectors(alias)).hasMessageContaining("public: the index has no");

        assertThat(embed(alias)).isEqualTo(1);
        assertThat(texts(vectors(alias).nearest(hidden, 9))).containsExactly("Bridge w1");
        assertThat(embed(index)).isZero();

        cluster.send("PUT", "/behind/_alias/public", filter.replace("n1", "n0"));
        alias.refresh();
        assertThat(vectors(alias).isCurrent()).isFalse();
        assertThat(byMeaning(alias).search("overspan", 9).query().concepts())
            .flatMap(Concept::alternatives)
            .noneMatch(alternative -> alternative.text().contains("w1"));
      }
    }
  }

  @Test
  void anIndexOfFormat1GainsVectorsThatOutliveItsUpgrade() throws IOException {
    cluster.restoreFormat1("old");
    try (OpenSearchIndex index = OpenSearchIndex.open(cluster.address(), "old")) {
      long values = embed(index);
      assertThat(index.snapshot().format()).isEqualTo(1);
      try (OpenSearchIndexWriter writer = cluster.writer("old", 0)) {
        writer.upgrade();
      }

      assertThat(embed(index)).isZero();
      assertThat(vectors(index).size()).isPositive().isEqualTo(values);
      assertThat(vectors(index).isCurrent()).isTrue();
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void killingANodeLosesOnlyVectorsWithoutAReplica() throws IOException {
    try (OpenSearchIndex fragile = cluster.index("fragile", 1, ClusterTest.bridges(30))) {
      embed(fragile);
      byte[] vector = vector(vectors(fragile), "Bridge w1");
      cluster.send("PUT", "/fragile.vectors/_settings", "{\"number_of_replicas\": 0}");
      cluster.send(
          "PUT", "/fragile.vectors/_settings", "{\"routing.allocation.require._name\": \"node1\"}");
      cluster.awaitGreen();
      cluster.kill(1);

      SearchResult byWords = byMeaning(fragile).search("bridge over a river", 99);
      assertThat(byWords.hits()).hasSize(30);
      assertThat(byWords.warnings()).singleElement().asString().contains("by meaning", "health");
      assertThat(vectors(remote).nearest(vector, 5)).hasSize(5);
    }
  }
}
