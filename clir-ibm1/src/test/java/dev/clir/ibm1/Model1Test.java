package dev.clir.ibm1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Model1Test {
  @TempDir Path folder;

  @Test
  void takesTheFirstStepAsWorkedOutOnPaper() throws IOException {
    // "a" gets 1/3 of x and of y from the first pair, and 1/2 of x from the second: 5/6 and 2/6.
    TranslationTable table =
        Model1.trainer().iterations(1).train(Corpora.read("a b ||| x y\na ||| x\n"));
    assertThat(table.probability("a", "x")).isCloseTo(5.0 / 7, within(1e-7));
    assertThat(table.probability("<eps>", "y")).isCloseTo(2.0 / 7, within(1e-7));
    assertThat(table.probability("b", "x")).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({"1,false", "5,false", "40,false", "5,true"})
  void writesWhatAPlainEmComputes(int iterations, boolean diagonal) throws IOException {
    String text = Corpora.random(iterations, 300, 400);
    PlainEm expected = new PlainEm(text, iterations, false, diagonal);
    List<Model1.Step> steps = new ArrayList<>();
    Path file = folder.resolve("table");
    Model1.trainer()
        .iterations(iterations)
        .diagonal(diagonal)
        .onStep(steps::add)
        .train(Corpora.read(text))
        .write(file);

    TranslationTable table = TranslationTable.read(TextSource.of(file));
    assertThat(table.size()).isEqualTo(expected.table.size());
    expected.table.forEach(
        (words, p) ->
            assertThat(table.probability(words.get(0), words.get(1))).isCloseTo(p, within(2e-7)));
    assertThat(steps).hasSize(iterations);
    for (Model1.Step step : steps) {
      assertThat(step.perplexity())
          .isCloseTo(expected.perplexities.get(step.iteration() - 1), withinPercentage(1e-4));
    }
  }

  @Test
  void multipliesBothDirections() throws IOException {
    String text = Corpora.random(2, 200, 100);
    Map<List<String>, Double> products = new PlainEm(text, 5, false, false).table;
    Map<List<String>, Double> reverse = new PlainEm(text, 5, true, false).table;
    products.keySet().removeIf(words -> words.get(0).equals("<eps>"));
    products.replaceAll(
        (words, p) -> Math.sqrt(p * reverse.get(List.of(words.get(1), words.get(0)))));
    Map<String, Double> totals = new HashMap<>();
    products.forEach((words, p) -> totals.merge(words.get(0), p, Double::sum));

    TranslationTable table = Model1.trainer().bothDirections(true).train(Corpora.read(text));
    assertThat(table.size()).isEqualTo(products.size());
    products.forEach(
        (words, p) ->
            assertThat(table.probability(words.get(0), words.get(1)))
                .isCloseTo(p / totals.get(words.get(0)), within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheSameBytesForAnyThreadsInMemoryOrFromDisk(boolean diagonal) throws IOException {
    String text = Corpora.random(3, 3000, 9000);
    List<String> outcomes = new ArrayList<>();
    for (int[] setting : new int[][] {{1, 1 << 20}, {2, 1 << 20}, {7, 1 << 20}, {2, 3000}}) {
      try (ParallelCorpus corpus =
          ParallelCorpus.reader().blockCapacity(setting[1]).read(Corpora.text(text))) {
        assertThat(corpus.encoded.blocks().count() > 1).isEqualTo(setting[1] == 3000);
        List<Model1.Step> steps = new ArrayList<>();
        Path file = folder.resolve("table");
        Model1.trainer()
            .threads(setting[0])
            .diagonal(diagonal)
            .onStep(steps::add)
            .train(corpus)
            .write(file);
        outcomes.add(steps + Files.readString(file));
      }
    }
    assertThat(outcomes.stream().distinct().count()).isEqualTo(1);
  }

  @Test
  void leavesOutRareWordsWithoutChangingTheRest() throws IOException {
    ParallelCorpus corpus = Corpora.read(Corpora.HOUSES + "ein boot ||| a boat\n");
    TranslationTable table = Model1.trainer().minCount(2).train(corpus);
    assertThat(table.words()).containsExactly("<eps>", "das", "haus", "buch", "ein");
    assertThat(table.translations("ein"))
        .isEqualTo(Model1.trainer().train(corpus).translations("ein"));
  }

  @Test
  void refusesACorpusWithoutPairs() {
    for (String text : List.of("", "\n\n", "a |||\n")) {
      assertThatThrownBy(() -> Model1.trainer().train(Corpora.read(text)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no sentence pair");
    }
  }

  @Test
  void refusesBadSettings() {
    assertThatIllegalArgumentException().isThrownBy(() -> Model1.trainer().iterations(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Model1.trainer().threads(5000));
  }

  @Test
  void stopsWhenInterrupted() {
    Model1.Trainer trainer = Model1.trainer().onStep(step -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> trainer.train(Corpora.read(Corpora.HOUSES)))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
