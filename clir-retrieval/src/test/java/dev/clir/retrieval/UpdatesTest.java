package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.support.Folders;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index that has been updated or replaced answers as a fresh index of its records does. */
class UpdatesTest {
  private static final List<String> WORDS =
      List.of(
          "boat",
          "ship",
          "bridge",
          "lake",
          "loch",
          "stone bridge",
          "castle",
          "Harrison",
          "Harryson",
          "Lomond",
          "station",
          "Green",
          "green");
  private static final List<String> NAMES = List.of("", "Harrison", "Harryson", "Ada Green");
  private static final List<String> QUERIES =
      List.of(
          "哈里森的船",
          "洛蒙湖上的桥",
          "ハリソンの城",
          "barco y puente de piedra antes de 1900",
          "estación",
          "Schiff und Steinbrücke 1895",
          "Green boat",
          "Harison");

  @TempDir Path temp;

  private static Caption record(String id, String title) {
    return Caption.builder(id).title(title).build();
  }

  private static void write(Path folder, Caption... captions) throws IOException {
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      writer.addAll(CaptionSource.of(List.of(captions)));
      writer.commit();
    }
  }

  /** Some are longer than a norm can say exactly, and some have no text at all. */
  private static Caption random(String id, Random random) {
    int length = random.nextInt(6) == 0 ? 30 + random.nextInt(60) : random.nextInt(5);
    String title =
        random.ints(length, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    String date = random.nextBoolean() ? "" : Integer.toString(1890 + random.nextInt(20));
    return Archive.record(id, title, NAMES.get(random.nextInt(NAMES.size())), "", date);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void anyMixOfUpdatesGivesTheHitsAndTranslationsOfAFreshIndex(long seed) throws IOException {
    Random random = new Random(seed);
    Path folder = temp.resolve("index");
    write(folder);
    // Each is in the order of the last write, which decides ties.
    Map<String, Caption> written = new LinkedHashMap<>();
    List<Caption> committed = List.of();
    List<Caption> visible = List.of();
    try (CaptionIndex index = CaptionIndex.open(folder);
        CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      Ranker ranker = random.nextBoolean() ? Ranker.BM25 : Ranker.LOG_LIK;
      Searcher searcher = Archive.searcher(index).ranker(ranker).build();
      for (int step = 0; step < 300; step++) {
        String id = "r" + random.nextInt(40);
        int action = random.nextInt(20);
        if (action < 11) {
          Caption caption = random(id, random);
          writer.add(caption);
          written.remove(id);
          written.put(id, caption);
        } else if (action < 14) {
          writer.delete(id);
          written.remove(id);
        } else if (action < 16) {
          writer.commit();
          committed = List.copyOf(written.values());
        } else if (action < 18) {
          index.refresh();
          visible = committed;
        } else {
          try (CaptionIndex fresh = Archive.of(visible)) {
            assertSameAnswers(searcher, Archive.searcher(fresh).ranker(ranker).build());
          }
        }
      }
    }
  }

  private static void assertSameAnswers(Searcher updated, Searcher fresh) throws IOException {
    assertThat(updated.index().size()).isEqualTo(fresh.index().size());
    for (String query : QUERIES) {
      SearchResult expected = fresh.search(query, 50);
      SearchResult actual = updated.search(query, 50);
      assertThat(actual.query()).isEqualTo(expected.query());
      assertThat(actual.hits()).hasToString(expected.hits().toString());
    }
  }

  @Test
  void aReplacedNameNoLongerTakesAShareOfATransliteration() throws IOException {
    Path folder = temp.resolve("index");
    write(folder, record("1", "Mrs Harrison"), record("2", "A boat"));
    write(folder, record("1", "Mrs Harryson"));

    try (CaptionIndex index = CaptionIndex.open(folder);
        CaptionIndex fresh =
            Archive.of(List.of(record("2", "A boat"), record("1", "Mrs Harryson")))) {
      WeightedQuery query = Archive.searcher(index).build().translate("哈里森");

      assertThat(Archive.english(Archive.concept(query, "哈里森"))).containsExactly("Harryson");
      assertSameAnswers(Archive.searcher(index).build(), Archive.searcher(fresh).build());
    }
  }

  private static String only(CaptionIndex index) throws IOException {
    return index.find("1").orElseThrow().title();
  }

  /** Both indexes have one commit, so their generations and version counters are equal. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be deleted")
  void anIndexThatIsRebuiltInPlaceIsNoticed() throws IOException {
    Path folder = temp.resolve("index");
    write(folder, record("1", "old"));
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      assertThat(index.refresh()).isFalse();

      Folders.delete(folder);
      assertThatThrownBy(index::refresh).hasMessageContaining("no such index");
      assertThat(folder).doesNotExist();
      assertThat(only(index)).isEqualTo("old");

      write(folder, record("1", "new"));
      assertThat(index.refresh()).isTrue();
      assertThat(only(index)).isEqualTo("new");
      assertThat(index.refresh()).isFalse();
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege")
  void aLinkThatIsPointedAtAnotherIndexIsFollowed() throws IOException {
    write(temp.resolve("blue"), record("1", "blue"));
    write(temp.resolve("blue"), record("2", "a later commit than green has"));
    write(temp.resolve("green"), record("1", "green"));
    Path link = Files.createSymbolicLink(temp.resolve("live"), temp.resolve("blue"));
    try (CaptionIndex index = CaptionIndex.open(link);
        Snapshot before = index.snapshot()) {
      Files.delete(link);
      Files.createSymbolicLink(link, temp.resolve("green"));

      assertThat(index.refresh()).isTrue();
      assertThat(only(index)).isEqualTo("green");
      assertThat(before.find(List.of("1"))).map(Caption::title).containsExactly("blue");
    }
  }

  @Test
  void closingASnapshotTwiceLeavesTheIndexOpen() throws IOException {
    try (CaptionIndex index = Archive.of("a boat")) {
      Snapshot snapshot = index.snapshot();
      snapshot.close();
      snapshot.close();

      assertThat(Archive.ids(Archive.searcher(index), "boat")).containsExactly("0");
    }
  }
}
