package dev.clir.cli.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.ObjectArrays;
import dev.clir.cli.Cli;
import dev.clir.core.ResourceStore;
import dev.clir.embed.fixtures.TinyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeaningCommandsTest {
  private static final String QUERY = "red puffboat";

  @TempDir Path folder;
  private Cli cli;
  private Path records;
  private Path index;

  @BeforeEach
  void writeRecords() throws IOException {
    cli = new Cli(folder);
    index = folder.resolve("index");
    records =
        Files.writeString(
            folder.resolve("records.csv"),
            "id,description\ncart,red cart\nboat,red steamer\ndog,dog\n");
  }

  private void install(String name, String... moreWords) throws IOException {
    TinyModel model =
        TinyModel.bert("steamer puffboat", "red", "cart", "dog", String.join(" ", moreWords));
    Cli.Result result =
        cli.run("resources", "install", "meaning", "--model", model.writeTo(folder.resolve(name)));
    assertThat(result.status()).isZero();
  }

  private Cli.Result search(String... options) {
    return cli.run(
        ObjectArrays.concat(
            new Object[] {"search", "--index", index, QUERY}, options, Object.class));
  }

  @Test
  void onceTheModelIsInstalledIndexEmbedsAndSearchUsesIt() throws IOException {
    cli.run("index", "--index", index, records);
    Cli.Result byWords = search("--explain");
    assertThat(byWords.out()).contains(" 1. red cart");
    assertThat(search("--meaning", "on").err()).contains("resources install meaning");

    install("tiny", "cat");
    assertThat(search().err()).contains("has no vectors", "clir index");
    assertThat(cli.run("index", "--index", index).err())
        .contains("Embedded 3 new values with tiny");

    assertThat(search("--explain").out())
        .contains(" 1. red steamer", "close in meaning: red steamer");
    assertThat(search("--explain", "--meaning", "off")).isEqualTo(byWords);
    assertThat(cli.run("info", "--index", index).lines()).contains("model\ttiny");
    JsonNode json = new ObjectMapper().readTree(search("--explain", "--format", "json").out());
    assertThat(json.at("/adjustments/0/close").asText()).isEqualTo("red steamer");
    assertThat(json.at("/hits/0/matches/1/spans/0/meaning").asBoolean()).isTrue();
  }

  @Test
  void aCollectionIsEmbeddedForOneCommand() throws IOException {
    install("tiny", "cat");
    Path topics = Files.writeString(folder.resolve("topics.tsv"), "1\tpuffboat\n");

    assertThat(cli.run("run", "--collection", records, "--topics", topics).out())
        .startsWith("1 Q0 boat 1 ");
    assertThat(
            cli.run("run", "--collection", records, "--topics", topics, "--meaning", "off").out())
        .isEmpty();
  }

  @Test
  void anotherModelReplacesTheVectorsOnlyWhenAsked() throws IOException {
    install("tiny", "cat");
    cli.run("index", "--index", index, records);
    install("other", "cow");

    assertThat(search().err()).contains("from tiny, not from other", "--upgrade");
    assertThat(cli.run("index", "--index", index, records).err())
        .contains("Indexed 3", "from tiny");
    assertThat(cli.run("index", "--index", index, "--upgrade").err())
        .contains("3 new values with other");
    assertThat(search().out()).contains(" 1. red steamer");
  }

  @Test
  void withADamagedModelTheWordsAreIndexedAndSearched() throws IOException {
    install("tiny", "cat");
    cli.run("index", "--index", index, records);
    Path files = ResourceStore.at(folder.resolve("home")).find("meaning").orElseThrow().folder();
    Files.write(files.resolve("graph.bin"), new byte[100]);

    Cli.Result found = search();
    Cli.Result indexed = cli.run("index", "--index", folder.resolve("second"), records);

    assertThat(found.out()).contains("red cart").isEqualTo(search("--meaning", "off").out());
    for (Cli.Result result : new Cli.Result[] {found, indexed}) {
      assertThat(result.status()).isZero();
      assertThat(result.err())
          .contains("graph.bin", "resources install meaning")
          .doesNotContain("Exception");
    }
  }
}
