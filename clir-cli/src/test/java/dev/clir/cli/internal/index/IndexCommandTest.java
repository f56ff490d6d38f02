package dev.clir.cli.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
  @TempDir Path folder;
  private Cli cli;
  private Path export;
  private Path index;

  @BeforeEach
  void writeAnExport() throws IOException {
    cli = new Cli(folder);
    index = folder.resolve("index");
    export =
        Files.writeString(
            folder.resolve("export.csv"),
            """
            id,Object Title,Potter's stamp $(x),thumbnail,web_url
            1,<table><tr><td>Jug</td></tr></table>,An anchor,1.jpg,https://example.org/1
            2,A table,,,
            3,Bowl,,,
            4,Vase,,,
            """);
  }

  private String search(String query) {
    return cli.run("search", "--index", index, "--lang", "en", "--format", "json", query).out();
  }

  @Test
  void indexingReportsTheColumnsAndTheOptionThatSearchesTheRest() {
    Cli.Result result = cli.run("index", "--index", index, export);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines())
        .contains(
            "  title         Object Title",
            "  image         thumbnail (1 row)",
            "  no column     description, author, location, date, categories",
            "  not searched  Potter's stamp $(x) (1 row, such as 'An anchor'):"
                + " --map 'Potter'\\''s stamp $(x)=categories'");
    assertThat(search("anchor")).doesNotContain("Jug");
    assertThat(search("table")).contains("A table").doesNotContain("Jug");

    assertThat(
            cli.run("index", "--index", index, "--map", "Potter's stamp $(x)=categories", export)
                .err())
        .doesNotContain("not searched");
    assertThat(search("anchor"))
        .contains("\"title\":\"Jug\"", "\"image\":\"1.jpg\"", "\"link\":\"https://example.org/1\"");
  }

  @Test
  void aDryRunShowsThreeRecordsAndWritesNothing() {
    Cli.Result result = cli.run("index", "--dry-run", "--index", index, export);
    assertThat(result.status()).isZero();
    assertThat(result.lines()).contains("  title         Object Title");
    assertThat(result.lines()).filteredOn(line -> line.startsWith("{")).hasSize(3);
    assertThat(result.err()).contains("4 records");
    assertThat(index).doesNotExist();
    assertThat(cli.run("index", "--dry-run", export).out()).isEqualTo(result.out());
    assertThat(cli.run("index", export).status()).isEqualTo(2);
  }
}
