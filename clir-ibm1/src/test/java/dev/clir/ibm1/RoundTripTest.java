package dev.clir.ibm1;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.mt.RoundTripJournal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  private static final Translator UP =
      lines -> lines.stream().map(line -> line.toUpperCase(Locale.ROOT)).toList();
  private static final Translator DOWN =
      lines -> lines.stream().map(line -> line.toLowerCase(Locale.ROOT)).toList();
  private static final List<String> TEXTS =
      IntStream.range(0, 450).mapToObj(i -> "Café " + i).toList();

  @TempDir Path folder;
  private Path output;
  private Path partial;

  @BeforeEach
  void name() {
    output = folder.resolve("pairs.tsv");
    partial = folder.resolve("pairs.tsv.partial");
  }

  private void failInTheSecondBatch() {
    Translator failing = lines -> lines.contains("CAFÉ 150") ? List.of() : DOWN.translate(lines);
    assertThatThrownBy(() -> RoundTrip.of("mt", UP, failing).write(TEXTS, output, Progress.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gave 0 lines");
    assertThat(output).doesNotExist();
  }

  @Test
  void writesBothPairsOfEachDistinctSentence() throws IOException {
    List<String> texts = List.of("A dog. A\tcat.", "", "A dog.", "1908");
    assertThat(RoundTrip.of("mt", UP, DOWN).write(texts, output, Progress.NONE)).isEqualTo(4);
    assertThat(Files.readAllLines(output))
        .containsExactly("A DOG.\tA dog.", "A DOG.\ta dog.", "A CAT.\tA cat.", "A CAT.\ta cat.");
    assertThat(partial).doesNotExist();
  }

  @Test
  void resumesPastATornLineAndGivesTheSameBytes() throws IOException {
    failInTheSecondBatch();
    Files.writeString(partial, "Café 100\tCAFÉ 100\tca", APPEND);
    List<String> asked = new ArrayList<>();
    Translator watched =
        lines -> {
          asked.addAll(lines);
          return UP.translate(lines);
        };
    RoundTrip.of("mt", watched, DOWN).write(TEXTS, output, Progress.NONE);
    assertThat(asked).isEqualTo(TEXTS.subList(100, 450));

    RoundTrip.of("mt", UP, DOWN).write(TEXTS, folder.resolve("whole"), Progress.NONE);
    assertThat(output).hasSameBinaryContentAs(folder.resolve("whole"));
    assertThat(partial).doesNotExist();
  }

  @Test
  void leavesAnotherTranslatorsWorkAlone() throws IOException {
    failInTheSecondBatch();
    byte[] before = Files.readAllBytes(partial);
    assertThatThrownBy(() -> RoundTrip.of("other", UP, DOWN).write(TEXTS, output, Progress.NONE))
        .hasMessageContaining("another translator");
    assertThat(partial).hasBinaryContent(before);
  }

  @Test
  void refusesASecondRunOnTheSameOutput() throws IOException {
    try (RoundTripJournal unused = RoundTripJournal.open(partial, "mt")) {
      assertThatThrownBy(() -> RoundTrip.of("mt", UP, DOWN).write(TEXTS, output, Progress.NONE))
          .hasMessageContaining("another run");
    }
  }

  @Test
  void leavesNothingWhenThereIsNothingToKeep() {
    Translator mute = lines -> lines.stream().map(line -> "").toList();
    assertThatThrownBy(() -> RoundTrip.of("mt", mute, DOWN).write(TEXTS, output, Progress.NONE))
        .hasMessageContaining("every translation is empty");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @Tag("external")
  void learnsSpanishFromApertium() throws IOException {
    RoundTrip.of(
            "apertium",
            Translators.apertium(Language.ENGLISH, Language.SPANISH),
            Translators.apertium(Language.SPANISH, Language.ENGLISH))
        .write(
            List.of("The dog is black", "A dog and a horse", "The horse is white", "A white house"),
            output,
            Progress.NONE);
    try (ParallelCorpus corpus = ParallelCorpus.reader().read(TextSource.of(output))) {
      TranslationTable table = Model1.trainer().bothDirections(true).train(corpus);
      assertThat(table.translations("perro").get(0).english()).isEqualTo("dog");
      assertThat(table.translations("caballo").get(0).english()).isEqualTo("horse");
    }
  }
}
