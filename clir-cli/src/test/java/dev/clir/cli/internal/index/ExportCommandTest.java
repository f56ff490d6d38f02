package dev.clir.cli.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"all.jsonl", "all.csv", "all.tsv.gz"})
  void anExportRebuildsTheIndex(String name, @TempDir Path folder) {
    Cli cli = new Cli(folder);
    cli.pipe("id,title,Shelf\n007,=泰橋,B4\n", "index", "--index", folder.resolve("a"), "-");
    cli.run("export", "--index", folder.resolve("a"), "--output", folder.resolve(name));
    cli.run("index", "--index", folder.resolve("b"), folder.resolve(name));
    assertThat(cli.run("export", "--index", folder.resolve("b"), "--format", "csv").lines())
        .containsExactly(
            "id,title,description,author,location,date,categories,image,Shelf",
            "007,'=泰橋,,,,,,,B4");
  }
}
