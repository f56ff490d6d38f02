package dev.clir.cli.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import dev.clir.cli.internal.CommandWords;
import dev.clir.core.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code index}, {@code search} and {@code run}. */
class SearchCommandsTest {
  @TempDir Path folder;
  private Cli cli;
  private Path captions;
  private Path index;

  @BeforeEach
  void write() throws IOException {
    cli = new Cli(folder);
    index = folder.resolve("idx");
    captions =
        Files.writeString(
            folder.resolve("captions.csv"),
            """
            id,title,place,date
            a,A stone bridge,Perth,1890
            b,=A bridge and a boat,Oban,1930s
            c,A cow,Oban,long ago
            """);
  }

  @Test
  void theReadmeSearchFindsTheSteamer() {
    Cli.Result result = cli.run("search", "--collection", "../samples/scotland.csv", "洛蒙湖上的蒸汽船");
    assertThat(result.lines().get(0)).containsIgnoringCase("steamer").contains("Lomond");
  }

  @Test
  void saysWhatWasAssumedAndWhatIsLeftOut() {
    Cli.Result result =
        cli.run(
            "search",
            "--collection",
            "../samples/scotland.csv",
            "--format",
            "json",
            "--prefer",
            "en",
            "stemaer -Lomond");
    assertThat(result.err()).contains("read 'stemaer' as 'steamer'");
    assertThat(result.out())
        .contains(
            "\"notes\":[{\"kind\":\"spelling\",\"text\":\"stemaer\",\"detail\":\"steamer\"}]",
            "\"exclusions\":[{\"text\":\"Lomond\"")
        .doesNotContain("Loch Lomond");
  }

  @Test
  void upgradesAnIndexOfFormat1ButMakesNoNewOne() throws IOException {
    assertThat(cli.run("index", "--index", index, "--upgrade").err()).contains(index.toString());
    assertThat(Path.of(index.toString())).doesNotExist();
    Path old = Files.createDirectory(Path.of(index.toString()));
    for (Path file : Folders.list(Path.of("../clir-retrieval/src/test/fixtures/index-1"))) {
      Files.copy(file, old.resolve(file.getFileName()));
    }
    assertThat(cli.run("info", "--index", index).lines()).contains("records\t1", "format\t1");
    cli.run("index", "--index", index, "--upgrade");
    assertThat(cli.run("info", "--index", index).lines()).contains("records\t1", "format\t2");
  }

  @Test
  void indexesSearchesAndDeletes() {
    assertThat(cli.run("index", "--index", index, captions).err())
        .contains("3 records", "1 of them");
    assertThat(cli.run("search", "--index", index, "--format", "json", "--top", 1, "桥和船").out())
        .startsWith("{\"query\":\"桥和船\",\"language\":\"zh\",\"concepts\":[{\"text\":\"桥")
        .contains("\"id\":\"b\"")
        .doesNotContain("\"id\":\"a\"");
    assertThat(cli.run("index", "--index", index, "--delete", "b").status()).isZero();
    Cli.Result none = cli.run("search", "--index", index, "boat");
    assertThat(none.status()).isZero();
    assertThat(none.out()).isEmpty();
  }

  @Test
  void explainsEachWordAndHit() {
    assertThat(cli.run("search", "--collection", captions, "--explain", "1890年的橋 𨨏𨭎").out())
        .contains(
            "Query (zh)",
            "date 1890",
            "bridge  (dictionary: ",
            "橋 → bridge (title)",
            "Not translated:");
  }

  @Test
  void filtersAndKeepsFormulasAsText() {
    assertThat(
            cli.run(
                    "search",
                    "--collection",
                    captions,
                    "--format",
                    "tsv",
                    "--location",
                    "Oban",
                    "--from",
                    1900,
                    "bridge")
                .lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("\tb\t", "\t'=A bridge");
  }

  @Test
  void aFilterNeedsNoQueryButAGarbledQueryIsRefused() {
    assertThat(cli.run("search", "--collection", captions, "--location", "Perth").out())
        .contains("stone bridge");
    assertThat(cli.run("search", "--collection", captions).status()).isEqualTo(2);
    assertThat(cli.run("search", "--collection", captions, "\uFFFD").err()).contains("LC_ALL");
  }

  @Test
  void aRunGoesOnPastAnEmptyTopic() throws IOException {
    Path topics = Files.writeString(folder.resolve("topics.tsv"), "1\t奶牛\n2\t\n3\tun barco\n");
    Cli.Result result = cli.run("run", "--collection", captions, "--topics", topics);
    assertThat(result.lines().stream().map(line -> line.substring(0, 8)))
        .containsExactly("1 Q0 c 1", "3 Q0 b 1");
    assertThat(result.err()).contains("topic 2");
  }

  @Test
  void aFailedRunLeavesTheIndexAsItWas() throws IOException {
    cli.run("index", "--index", index, captions);
    Path bad =
        Files.writeString(
            folder.resolve("bad.csv"), "id,title\nd,A horse\ne,A dog\nf,A cart, empty\n");
    Cli.Result result = cli.run("index", "--index", index, bad);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("bad.csv:4").doesNotContain("Exception");
    assertThat(cli.run("search", "--index", index, "horse cow").out())
        .contains("cow")
        .doesNotContain("horse");
  }

  @ParameterizedTest
  @CsvSource({
    "--translate, best, 2, first-two", "--lang, xx, 2, zh", "--top, 0, 2, not a number",
    "--from, soon, 2, 1908", "--dict, missing.tsv, 1, missing.tsv", "--index, idx, 2, either"
  })
  void badOptionsGetOneMessage(String option, String value, int status, String message) {
    Cli.Result result = cli.run("search", "--collection", captions, option, value, "桥");
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void aCommandIsSplitAtUnquotedSpaces() {
    assertThat(CommandWords.split(" mt  'a b' \"it's\" $HOME '' "))
        .containsExactly("mt", "a b", "it's", "$HOME", "");
  }
}
