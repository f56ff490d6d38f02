package dev.clir.cli.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalCommandTest {
  @TempDir Path folder;

  @Test
  void printsTrecEvalsColumnsAndWarnsOfTopicsWithoutResults() throws IOException {
    Path qrels = Files.writeString(folder.resolve("qrels"), "1 0 a 1\n2 0 a 1\n");
    Cli.Result result =
        new Cli(folder).pipe("1 Q0 a 1 1 t\n1 Q0 b 2 1 t\n", "eval", "-q", "-m", "map", qrels, "-");
    assertThat(result.lines())
        .containsExactly(
            "map                   \t1\t0.5000",
            "map                   \t2\t0.0000",
            "map                   \tall\t0.2500");
    assertThat(result.err()).contains("judged topics without results count as 0: 2");
  }

  @Test
  void badUsageAndBadInputHaveTheirExitCodes() {
    assertThat(new Cli(folder).run("eval", "-m", "mop", "q", "r").status()).isEqualTo(2);
    assertThat(new Cli(folder).run("eval", "--encoding", "x", "q", "r").status()).isEqualTo(2);
    assertThat(new Cli(folder).run("eval", folder.resolve("q"), "r").status()).isEqualTo(1);
  }

  @Test
  void anEncodingMayBeGivenForOneFile() throws IOException {
    Path qrels = Files.writeString(folder.resolve("q"), "1 0 Łódź 1", Charset.forName("cp1250"));
    Cli.Result result =
        new Cli(folder)
            .pipe("1 Q0 Łódź 1 1 t", "eval", "--encoding", qrels + "=cp1250", "-mmap", qrels, "-");
    assertThat(result.out()).endsWith("1.0000\n");
  }
}
