package dev.clir.cli.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli.Result experiment(Object... more) throws IOException {
    List<Object> args = new ArrayList<>(List.of("experiment", "-m", "map", "--lang", "zh"));
    args.addAll(List.of("--collection", write("c.csv", "id,title\na,dog\nb,xebec\n")));
    args.addAll(List.of("--topics", write("zh.tsv", "1\t狗\n2\t三桅船\n")));
    args.addAll(List.of("--qrels", write("qrels", "1 0 a 1\n2 0 b 1\n")));
    args.addAll(List.of(more));
    return new Cli(folder).run(args.toArray());
  }

  @Test
  void comparesConfigurationsFromAFileAndTheCommandLine() throws IOException {
    Path half = write("half.tsv", "1\tdog\n2\tship\n");
    Path plot = folder.resolve("plot.svg");
    Cli.Result result =
        experiment(
            "--configs",
            write("configs", "# first\nmt: --lang en --topics '" + half + "'\n"),
            "--config",
            "glossary: --rank bm25 --dict '" + write("my words", "三桅船\txebec") + "'",
            "--monolingual",
            write("en.tsv", "1\tdog\n2\txebec\n"),
            "--plot",
            plot);
    assertThat(result.lines())
        .containsExactly(
            "run\tmap\tof_monolingual\tbetter\tworse\tp",
            "monolingual\t1.0000\t100.0%\t\t\t",
            "mt\t0.5000\t50.0%\t\t\tbaseline",
            "glossary\t1.0000\t100.0%\t1\t0\t1.0000");
    assertThat(Files.readString(plot)).startsWith("<svg").contains(">glossary<");
  }

  @Test
  void aConfigurationWithoutANameIsNamedByItsOptions() throws IOException {
    assertThat(
            experiment("--config", "--translate bag", "--config", "default", "--format", "markdown")
                .out())
        .contains("\n| translate bag | ", "\n| default | ");
  }

  @Test
  void aBadConfigurationIsRefusedBeforeAnyRun() throws IOException {
    Cli.Result option = experiment("--config", "x: --rank best");
    assertThat(option.status()).isEqualTo(2);
    assertThat(option.err()).contains("--config 'x: --rank best'", "log-lik");
    Cli.Result file = experiment("--configs", write("configs", "a:\na: --feedback\n"));
    assertThat(file.status()).isEqualTo(1);
    assertThat(file.err()).contains("configs:2: the name 'a' is used twice");
    assertThat(experiment("--config", "a:", "--baseline", "b").status()).isEqualTo(2);
  }
}
