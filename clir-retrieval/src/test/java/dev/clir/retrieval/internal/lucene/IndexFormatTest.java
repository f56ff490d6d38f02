package dev.clir.retrieval.internal.lucene;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.internal.Folders;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFormatTest {
  private static final Caption STEAMER =
      Caption.builder("a")
          .title("Paddle steamer")
          .description("Leaving the pier at Luss")
          .author("Kinnaird, Zoë")
          .location("Loch Lomond")
          .date("c.1895")
          .categories(List.of("boats", "piers"))
          .image("a.jpg")
          .extra("shelf", "12")
          .build();

  @TempDir Path folder;

  @BeforeEach
  void copyAnIndexOfTheFirstFormat() throws IOException {
    for (Path file : Folders.list(Path.of("src/test/resources/index-format-1"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
  }

  private List<Caption> search() throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      Searcher searcher = Searcher.builder(index).language(Language.ENGLISH).build();
      Filter filter = Filter.none().withAuthor("Zoe").withDates(DateRange.years(1890, 1899));
      return searcher.search(searcher.translate("steamers"), filter, 0, 5).hits().stream()
          .map(Hit::caption)
          .toList();
    }
  }

  @Test
  void itIsSearchedAndAddedTo() throws IOException {
    assertThat(search()).containsExactly(STEAMER);

    Caption another = Caption.builder("c").title("Steamer").author("Zoe").date("1890").build();
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      writer.add(another);
      writer.commit();
    }

    assertThat(search()).containsExactly(another, STEAMER);
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(Map.of("clir.format", "" + (IndexFormat.VERSION + 1)).entrySet());
    }

    assertThatThrownBy(this::search)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("upgrade");
  }

  @Test
  void aTruncatedOrMissingFileIsDamage() throws IOException {
    Path file = folder.resolve("_0.cfs");
    byte[] bytes = Files.readAllBytes(file);

    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(this::search).hasMessageContaining("the index is damaged");
    Files.delete(file);
    assertThatThrownBy(this::search).hasMessageContaining("the index is damaged");
  }

  @Test
  void aRecordWhoseLengthIsDamagedIsReported() throws IOException {
    Path file = folder.resolve("_0.cfs");
    String latin = Files.readString(file, ISO_8859_1);
    String damaged = latin.replace("\u000ePaddle", "\u00ff\u00ff\u00ff\u00ff\u0007le");
    Files.writeString(file, damaged, ISO_8859_1);

    assertThatThrownBy(this::search)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the index is damaged");
  }
}
