package dev.clir.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clir.cli.Cli;
import dev.clir.core.Embedding;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.SentenceEncoder;
import dev.clir.embed.fixtures.TinyModel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbedCommandTest {
  @TempDir Path folder;
  private Cli cli;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    cli = new Cli(folder);
    model = TinyModel.bert("ship 船", "dog", "query").writeTo(folder.resolve("tiny"));
    Files.writeString(
        model.resolve("config_sentence_transformers.json"),
        "{\"prompts\": {\"query\": \"query \"}}");
  }

  private Cli.Result install(Object from) {
    return cli.run("resources", "install", "meaning", "--model", from);
  }

  private void assertVectors(Cli.Result result, List<String> texts, Purpose purpose)
      throws IOException {
    assertThat(result.err()).isEmpty();
    float[][] printed =
        new ObjectMapper().readValue("[" + String.join(",", result.lines()) + "]", float[][].class);
    try (SentenceEncoder encoder =
        SentenceEncoder.installed(ResourceStore.at(folder.resolve("home"))).orElseThrow()) {
      assertThat(printed)
          .isDeepEqualTo(
              encoder.encode(texts, purpose).stream()
                  .map(Embedding::vector)
                  .toArray(float[][]::new));
    }
  }

  @Test
  void printsAVectorForEveryLineInOrder() throws IOException {
    install(model);
    List<String> texts = IntStream.range(0, 300).mapToObj(i -> "dog 船 ".repeat(i % 7)).toList();

    assertVectors(cli.pipe(String.join("\n", texts), "embed"), texts, Purpose.DOCUMENT);
    assertThat(cli.pipe("", "embed")).isEqualTo(new Cli.Result(0, "", ""));
  }

  @Test
  void readsAFileAsQueries() throws IOException {
    install(model);
    Path file = Files.writeString(folder.resolve("q.txt"), "船\r\n\r\n", StandardCharsets.UTF_16);

    assertVectors(cli.run("embed", "--as", "query", file), List.of("船", ""), Purpose.QUERY);
    assertThat(cli.run("embed", "--as", "poem", file).status()).isEqualTo(2);
  }

  @Test
  void withoutAModelItSaysHowToGetOne() {
    Cli.Result result = cli.pipe("dog", "embed");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("run 'clir resources install meaning'").hasLineCount(1);
  }

  @Test
  void theModelIsListedWithItsOwnLicence() {
    assertThat(cli.run("resources", "list").lines())
        .contains("meaning\t-\tnot installed\t-\tapache-2.0\t-");

    assertThat(install(model).err()).contains("Installed meaning local (mit).");
    assertThat(cli.run("resources", "list").lines())
        .contains("meaning\t-\tinstalled\tlocal\tmit\t" + model);
  }

  @Test
  void aModelThatFailsStopsNothingElse() throws IOException {
    Path ding = Files.writeString(folder.resolve("de-en"), "Raddampfer {m} :: paddler\n");
    Path missing = folder.resolve("missing");

    Cli.Result result =
        cli.run("resources", "install", "meaning", "de", "--from", ding, "--model", missing);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(missing + ": no such folder", "1 of 2, but not meaning");
  }

  @Test
  void theOptionsGoWithTheirOwnResources() {
    assertThat(cli.run("resources", "install", "en", "--model", model).status()).isEqualTo(2);
    assertThat(cli.run("resources", "install", "meaning", "--from", model).err())
        .contains("meaning takes --model");
    assertThat(install("").status()).isEqualTo(2);
  }
}
