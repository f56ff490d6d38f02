package dev.clir.ibm1;

import static dev.clir.ibm1.Symmetrization.FORWARD;
import static dev.clir.ibm1.Symmetrization.GROW_DIAG_FINAL_AND;
import static dev.clir.ibm1.Symmetrization.REVERSE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignerTest {
  @TempDir Path folder;

  private static List<Alignment> align(Aligner aligner, ParallelCorpus corpus) throws IOException {
    List<Alignment> alignments = new ArrayList<>();
    aligner.align(corpus, alignments::add);
    return alignments;
  }

  private static String links(Aligner aligner, String foreign, String english) {
    return aligner
        .align(List.of(foreign.split(" ", -1)), List.of(english.split(" ", -1)))
        .toString();
  }

  private static Aligner houses(boolean diagonal, Symmetrization how) throws IOException {
    return Model1.trainer().diagonal(diagonal).trainAligner(Corpora.read(Corpora.HOUSES), how);
  }

  @Test
  void putsTheForeignPositionFirstInEitherDirection() throws IOException {
    assertThat(links(houses(false, FORWARD), "haus buch", "book book house"))
        .isEqualTo("0-2 1-0 1-1");
    assertThat(links(houses(false, REVERSE), "haus buch", "book book house")).isEqualTo("0-2 1-1");
  }

  @Test
  void linksUnknownWordsOnlyUnderTheDiagonalPrior() throws IOException {
    assertThat(links(houses(false, FORWARD), "das boot", "the boat")).isEqualTo("0-0");
    assertThat(links(houses(true, FORWARD), "das boot", "the boat")).isEqualTo("0-0 1-1");
    assertThat(houses(true, GROW_DIAG_FINAL_AND).align(List.of(), List.of("the")).links())
        .isEmpty();
  }

  /** Both make 0-0. 1-1 and 1-2 grow from it; 3-2 has one unlinked word, and 5-4 has two. */
  @ParameterizedTest
  @CsvSource({
    "FORWARD, 0-0 1-1 3-2 5-4",
    "REVERSE, 0-0 1-2 5-0",
    "INTERSECT, 0-0",
    "UNION, 0-0 1-1 1-2 3-2 5-0 5-4",
    "GROW_DIAG, 0-0 1-1 1-2",
    "GROW_DIAG_FINAL, 0-0 1-1 1-2 3-2 5-4",
    "GROW_DIAG_FINAL_AND, 0-0 1-1 1-2 5-4"
  })
  void combinesDirections(Symmetrization how, String expected) {
    int[] foreignOf = {0, 1, 3, -1, 5};
    int[] englishOf = {0, 2, -1, -1, -1, 0};
    assertThat(new Alignment(List.of(), List.of(), Symmetrizer.combine(foreignOf, englishOf, how)))
        .hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linksAlikeAfterSavingFromDiskAndPairByPair(boolean diagonal) throws IOException {
    String seen = Corpora.random(1, 500, 300);
    String text = Corpora.random(2, 200, 900) + "a |||\n" + seen;
    Aligner aligner =
        Model1.trainer().diagonal(diagonal).trainAligner(Corpora.read(seen), GROW_DIAG_FINAL_AND);
    List<Alignment> expected = align(aligner.withThreads(1), Corpora.read(text));
    assertThat(expected).hasSize(701);
    assertThat(expected.get(200).links()).isEmpty();

    aligner.save(folder.resolve("model"));
    Aligner loaded = Aligner.load(folder.resolve("model")).withThreads(3);
    try (ParallelCorpus blocks =
        ParallelCorpus.reader().blockCapacity(900).read(Corpora.text(text))) {
      assertThat(align(loaded, blocks)).isEqualTo(expected);
    }
    for (Alignment pair : expected) {
      assertThat(loaded.align(pair.foreign(), pair.english())).isEqualTo(pair);
    }
  }

  @Test
  void recoversTheLinksThatMadeACorpus() throws IOException {
    ParallelCorpus corpus = Corpora.read(Corpora.random(4, 2000, 200));
    Aligner aligner =
        Model1.trainer().diagonal(true).trainAligner(corpus, Symmetrization.INTERSECT);
    int right = 0;
    int words = 0;
    for (Alignment pair : align(aligner, corpus)) {
      words += pair.foreign().size();
      for (Alignment.Link link : pair.links()) {
        String translation = pair.foreign().get(link.foreign()).replace('f', 'e');
        right += translation.equals(pair.english().get(link.english())) ? 1 : -1;
      }
    }
    assertThat(right).isGreaterThan(words * 9 / 10);
  }

  @Test
  void refusesADirectionThatItLacks() {
    assertThatThrownBy(() -> houses(false, FORWARD).withSymmetrization(GROW_DIAG_FINAL_AND))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only the forward direction");
  }

  @Test
  void opensFormat1() throws IOException, URISyntaxException {
    Aligner aligner = Aligner.load(Path.of(getClass().getResource("houses-1.bin").toURI()));
    assertThat(aligner.symmetrization()).isEqualTo(GROW_DIAG_FINAL_AND);
    assertThat(links(aligner, "haus das", "the house")).isEqualTo("0-1 1-0");
  }

  @Test
  void refusesDamagedAndNewerFiles() throws IOException {
    Path file = folder.resolve("model");
    houses(true, FORWARD).save(file);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 9));
    assertThatThrownBy(() -> Aligner.load(file)).hasMessageContaining("damaged");
    Files.writeString(
        file, new String(bytes, ISO_8859_1).replace("aligner 1", "aligner 2"), ISO_8859_1);
    assertThatThrownBy(() -> Aligner.load(file)).hasMessageContaining("newer release");
  }
}
