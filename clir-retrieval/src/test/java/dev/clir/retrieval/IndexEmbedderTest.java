package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.Embedding;
import dev.clir.core.InputException;
import dev.clir.core.TextEncoder;
import dev.clir.core.fixtures.WordEncoder;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexEmbedderTest {
  @TempDir Path folder;

  /** Notes the values that it embeds, and fails once it has done so many. */
  private static final class Model implements TextEncoder {
    final List<String> values = new ArrayList<>();
    final WordEncoder words;
    int limit = Integer.MAX_VALUE;

    Model(String name) {
      words = new WordEncoder(name);
    }

    @Override
    public String name() {
      return words.name();
    }

    @Override
    public String fingerprint() {
      return words.fingerprint();
    }

    @Override
    public int dimensions() {
      return words.dimensions();
    }

    @Override
    public List<Embedding> encode(List<String> texts, Purpose purpose) {
      if (values.size() >= limit) {
        throw InputException.of("the model broke", "mend it");
      }
      if (purpose == Purpose.DOCUMENT) {
        values.addAll(texts);
      }
      return words.encode(texts, purpose);
    }
  }

  private final Model model = new Model("first");

  private void write(Caption... captions) throws IOException {
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      writer.addAll(CaptionSource.of(List.of(captions)));
      writer.commit();
    }
  }

  private static Caption described(String id, String description) {
    return Caption.builder(id).description(description).categories(List.of("photograph")).build();
  }

  private long embed(IndexEmbedder embedder) throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      return embedder.embed(index);
    }
  }

  private SearchResult search(String query, TextEncoder encoder) throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      return searcher(index).encoder(encoder).build().search(query, 10);
    }
  }

  private void assertSearchedByWords(TextEncoder encoder, String warning) throws IOException {
    SearchResult result = search("red puffboat", encoder);
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      assertThat(result.hits().toString())
          .isNotEqualTo("[]")
          .isEqualTo(searcher(index).build().search("red puffboat", 10).hits().toString());
    }
    assertThat(result.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void eachValueIsEmbeddedOnceAndGoesWithItsLastRecord() throws IOException {
    write(described("a", "A steamer. A lake."), described("b", "A lake. A castle."));
    assertThat(embed(IndexEmbedder.of(model))).isEqualTo(4);
    assertThat(embed(IndexEmbedder.of(model))).isZero();
    write(described("b", "A lake. A bridge."));
    assertThat(embed(IndexEmbedder.of(model))).isEqualTo(1);

    assertThat(model.values)
        .containsExactly("A steamer.", "A lake.", "photograph", "A castle.", "A bridge.");
    try (CaptionIndex index = CaptionIndex.open(folder);
        Snapshot snapshot = index.snapshot()) {
      assertThat(snapshot.vectors().find(model.values)).doesNotContainKey("A castle.").hasSize(4);
      assertThat(IndexEmbedder.model(index)).contains("first");
    }
  }

  @Test
  void aRunThatStopsIsResumedAndTheWordsAreSearchedMeanwhile() throws IOException {
    write(
        IntStream.range(0, 1500)
            .mapToObj(i -> described("" + i, "Red steamer " + i))
            .toArray(Caption[]::new));
    model.limit = 1280;
    assertThatThrownBy(() -> embed(IndexEmbedder.of(model))).hasMessageContaining("broke");
    model.limit = Integer.MAX_VALUE;
    assertSearchedByWords(model, "not complete");

    List<Long> progress = new ArrayList<>();
    long resumed =
        embed(IndexEmbedder.of(model).progress((task, done, total) -> progress.add(total - done)));

    assertThat(resumed).isEqualTo(1501 - 1024);
    assertThat(progress).startsWith(resumed).endsWith(0L);
    assertThat(search("red puffboat", model).warnings()).isEmpty();
  }

  @Test
  void twoModelsNeverMix() throws IOException {
    write(described("a", "Red steamer"));
    embed(IndexEmbedder.of(model));
    Model other = new Model("second");

    assertSearchedByWords(other, "from first, not from second");
    assertThatThrownBy(() -> embed(IndexEmbedder.of(other))).hasMessageContaining("--upgrade");
    assertThat(embed(IndexEmbedder.of(other).replaceModel(true))).isEqualTo(2);
    assertThat(search("red puffboat", other).warnings()).isEmpty();
    assertSearchedByWords(model, "from second, not from first");
  }

  @Test
  void withoutVectorsOrAWorkingModelTheWordsAreSearched() throws IOException {
    write(described("a", "Red steamer"));
    assertSearchedByWords(model, "has no vectors; run 'clir index'");

    embed(IndexEmbedder.of(model));
    model.limit = 0;
    assertSearchedByWords(model, "the model broke; mend it");
  }

  @Test
  void damagedVectorsAreReportedAndMadeAgain() throws IOException {
    write(described("a", "Red steamer"));
    embed(IndexEmbedder.of(model));
    Path largest =
        Folders.list(folder.resolve("meaning")).stream()
            .filter(file -> file.toString().endsWith(".cfs"))
            .max(Comparator.comparingLong(file -> file.toFile().length()))
            .orElseThrow();
    Files.write(largest, new byte[10]);

    assertSearchedByWords(model, "vectors are damaged");
    assertThat(embed(IndexEmbedder.of(model))).isEqualTo(2);
    assertThat(search("red puffboat", model).warnings()).isEmpty();
  }

  @Test
  void recordsThatChangedSinceAreFoundByTheirWordsAndAnOpenIndexSeesNewVectors()
      throws IOException {
    write(described("a", "Old castle"), described("b", "Old bridge"));
    embed(IndexEmbedder.of(model));
    write(described("a", "Red steamer"));
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      Searcher searcher = searcher(index).encoder(model).build();

      assertThat(ids(searcher.search("stronghouse", 5))).isEmpty();
      assertThat(ids(searcher.search("puffboat", 5))).isEmpty();
      assertThat(searcher.search("steamer", 5).warnings())
          .singleElement()
          .asString()
          .contains("have changed");

      embed(IndexEmbedder.of(model));
      assertThat(index.refresh()).isTrue();
      assertThat(ids(searcher.search("puffboat", 5))).containsExactly("a");
    }
  }

  @Test
  void anIndexOfFormat1GainsVectorsAndStaysAsItIs() throws IOException {
    for (Path file : Folders.list(Path.of("src/test/fixtures/index-1"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }

    assertThat(embed(IndexEmbedder.of(model))).isPositive();

    try (CaptionIndex index = CaptionIndex.open(folder);
        Snapshot snapshot = index.snapshot()) {
      assertThat(snapshot.format()).isEqualTo(1);
      assertThat(ids(searcher(index), "puffboats")).isEmpty();
      assertThat(ids(searcher(index).encoder(model), "puffboats")).containsExactly("007 a");
    }
  }
}
