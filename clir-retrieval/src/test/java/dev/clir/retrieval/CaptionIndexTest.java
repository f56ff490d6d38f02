package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.record;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptionIndexTest {
  private static final Caption WHOLE =
      Caption.builder("007 a")
          .title("Steamers at the pier")
          .description("Grey harbour; 汽船")
          .author("Glen Studio")
          .location("Oban")
          .date("c.1905")
          .categories(List.of("ships", "piers"))
          .image("oban/7.jpg")
          .extra("Box", "12")
          .build();

  @TempDir Path folder;

  private void write(IndexOptions options, Caption... captions) throws IOException {
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder, options)) {
      for (Caption caption : captions) {
        writer.add(caption);
      }
      writer.commit();
    }
  }

  private List<String> search(String query) throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      return ids(searcher(index).names(NameMatching.OFF), query);
    }
  }

  @Test
  void anIndexOfFormat1StillOpens() throws IOException {
    try (CaptionIndex index = CaptionIndex.open(Path.of("src/test/fixtures/index-1"))) {
      index.verify();
      assertThat(index.find("007 a")).contains(WHOLE);
      assertThat(ids(searcher(index), "gray harbor steamer in the 1900s")).containsExactly("007 a");
    }
  }

  @Test
  void theNextCommitUpgradesFormat1AndAnythingLessLeavesIt() throws IOException {
    for (Path file : Folders.list(Path.of("src/test/fixtures/index-1"))) {
      Files.copy(file, folder.resolve(file.getFileName()));
    }
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      try (CaptionIndexWriter abandoned = CaptionIndexWriter.open(folder)) {
        abandoned.delete("007 a");
      }
      assertThat(index.refresh()).isFalse();
      assertThat(formatAndShips(index)).containsExactly(1L, 0L);
      assertThat(search("ships")).containsExactly("007 a");

      try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
        writer.add(record("new", "A cow", "", "", ""));
        writer.commit();
        assertThat(writer.added()).isEqualTo(1);
      }
      assertThat(index.refresh()).isTrue();
      index.verify();
      assertThat(formatAndShips(index)).containsExactly(2L, 1L);
      assertThat(index.find("007 a")).contains(WHOLE);
      assertThat(search("cow")).containsExactly("new");
    }
  }

  private static List<Long> formatAndShips(CaptionIndex index) throws IOException {
    try (Snapshot snapshot = index.snapshot()) {
      return List.of(
          (long) snapshot.format(), snapshot.documents(Feature.Phrase.term(Field.SUBJECT, "ship")));
    }
  }

  @Test
  void recordsComeBackWholeAndReplaceTheirNamesakes() throws IOException {
    write(IndexOptions.standard(), record("007 a", "A cow", "", "", ""));
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      write(IndexOptions.standard(), WHOLE);
      assertThat(ids(searcher(index), "cow")).containsExactly("007 a");
      assertThat(index.refresh()).isTrue();
      assertThat(index.size()).isEqualTo(1);
      assertThat(index.find("007 a")).contains(WHOLE);
      assertThat(ids(searcher(index), "cow")).isEmpty();
    }
  }

  @Test
  void uncommittedWorkIsDiscarded() throws IOException {
    write(IndexOptions.standard(), WHOLE);
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      writer.delete("007 a");
      writer.add(record("b", "steamer", "", "", "sometime"));
      assertThat(writer.unreadDates()).isEqualTo(1);
      assertThatThrownBy(() -> CaptionIndexWriter.open(folder))
          .hasMessageContaining("another writer");
    }
    assertThat(search("steamer")).containsExactly("007 a");
  }

  @Test
  void optionsAreKeptWithTheIndex() throws IOException {
    write(IndexOptions.standard().withTitlesOnly(true).withStemming(false), WHOLE);
    assertThat(search("steamers")).hasSize(1);
    assertThat(search("steamer harbour")).isEmpty();
    assertThatThrownBy(() -> write(IndexOptions.standard())).hasMessageContaining("other options");
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Files.writeString(folder.resolve("_notes.txt"), "mine");
    assertThatThrownBy(() -> write(IndexOptions.standard(), WHOLE))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> search("x")).isInstanceOf(InputException.class);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(folder.resolve("_notes.txt"));
    }
  }

  @Test
  void aNewerOrDamagedIndexSaysSo() throws IOException {
    write(IndexOptions.standard(), WHOLE);
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(Map.of("clir.format", "99").entrySet());
    }
    assertThatThrownBy(() -> search("x")).hasMessageContaining("newer release");
    Files.writeString(folder.resolve("segments_2"), "rubbish");
    assertThatThrownBy(() -> search("x"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}
