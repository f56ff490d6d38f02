package dev.clir.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentCommandTest {
  @TempDir Path folder;

  private Cli.Result pipe(String stdin, Object... args) {
    return new Cli(folder).pipe(stdin, args);
  }

  @ParameterizedTest
  @CsvSource({"default", "lexicon", "icu"})
  void printsALineForEachLineWithTheWordsAsWritten(String engine) {
    assertThat(pipe("黑色的頭髮\n\n\u3000\n２００８", "segment", "--engine", engine).out())
        .isEqualTo("黑色 的 頭髮\n\n\n２００８\n");
  }

  @Test
  void jsonHasOffsetsAndBaseForms() {
    assertThat(pipe("🐶 頭髮\n\n", "segment", "--format", "json").lines())
        .containsExactly(
            """
            {"text":"🐶 頭髮","tokens":[\
            {"text":"🐶","start":0,"end":2,"pos":"PUNCTUATION","baseForms":["🐶"]},\
            {"text":"頭髮","start":3,"end":5,"pos":"UNKNOWN","baseForms":["头发"]}]}""",
            "{\"text\":\"\",\"tokens\":[]}");
  }

  @Test
  void conllHasTenColumns() {
    assertThat(pipe("Los perros.\n", "segment", "--lang", "es", "--format", "conll").out())
        .isEqualTo(
            """
            # text = Los perros.
            1\tLos\tlos\tDET\t_\t_\t_\t_\t_\t_
            2\tperros\tperro\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
            3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

            """);
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(pipe("a\u001B[2J\n", "segment", "--lang", "en").out()).isEqualTo("a [ 2J\n");
  }

  @Test
  void takesAWordListAndGivesAlternatives() throws IOException {
    Path words = Files.writeString(folder.resolve("words.txt"), "黑色的\n");
    assertThat(pipe("黑色的頭髮", "segment", "--words", words).out()).isEqualTo("黑色的 頭髮\n");
    assertThat(pipe("頭髮", "segment", "--alternatives", 5).out())
        .matches("1\t(0\\.[5-9]|1\\.0)\\d+\t頭髮\n1\t0\\.[0-4]\\d+\t頭 髮\n");
  }

  @Test
  void trainsAModelAndUsesIt() {
    Path model = folder.resolve("ours.model");
    String corpus = "黑 色的 头 发\n".repeat(8);
    assertThat(pipe(corpus, "segment", "train", "--no-built-in-words", "--output", model).status())
        .isZero();
    assertThat(pipe("黑色的頭髮", "segment", "--model", model).out()).isEqualTo("黑 色的 頭 髮\n");
  }

  @Test
  void anUnsegmentedCorpusLeavesTheOldModel() throws IOException {
    Path model = Files.writeString(folder.resolve("ours.model"), "old");
    Cli.Result result = pipe("黑色的头发\n", "segment", "train", "--output", model);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("stdin: no line has two words");
    assertThat(model).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({
    "--engine jieba, 2, 'use one of default, lexicon, icu'",
    "--lang xx, 2, 'zh, ja, es, de'",
    "--lang de --engine lexicon, 2, is for --lang zh",
    "--engine icu --alternatives 2, 2, is for the default engine",
    "--model absent.model, 1, absent.model: no such file",
    "absent.txt, 1, absent.txt: no such file"
  })
  void mistakesGetOneMessage(String arguments, int status, String message) {
    Cli.Result result = pipe("", (Object[]) ("segment " + arguments).split(" ", -1));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }
}
