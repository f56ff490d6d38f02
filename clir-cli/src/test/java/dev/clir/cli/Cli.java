package dev.clir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.cli.internal.Terminal;
import dev.clir.core.ResourceStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the command line in this process, with its resource store under a test's folder. */
public record Cli(Path folder) {
  public record Result(int status, String out, String err) {
    public List<String> lines() {
      return out.lines().toList();
    }
  }

  public Result run(Object... args) {
    return pipe("", args);
  }

  public Result pipe(String stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(stdin.getBytes(UTF_8)),
            out,
            err,
            ResourceStore.at(folder.resolve("home")),
            false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
