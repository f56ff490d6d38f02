package dev.clir.cli.internal.text;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.Embedding;
import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextEncoder;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.SentenceEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Prints each line's vector as a JSON array, with the installed model.",
    footer = {"  clir resources install meaning", "  echo 湖上的蒸汽船 | clir embed --as query"})
public final class EmbedCommand extends Subcommand {
  /** The most lines that are encoded together, which lets the cores share them. */
  private static final int BATCH = 128;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "document (default) or query, for a model that has a prompt for each.")
  private Purpose purpose = Purpose.DOCUMENT;

  @Mixin private InputOptions input;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The texts (default: stdin).")
  private @Nullable Path file;

  @Override
  protected void run() throws IOException {
    try (SentenceEncoder encoder =
            SentenceEncoder.installed(terminal.store()).orElseThrow(EmbedCommand::noModel);
        LineReader lines = input.source(file, null).open()) {
      List<String> batch = new ArrayList<>();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        batch.add(line);
        if (batch.size() == BATCH || !lines.ready()) {
          print(encoder, batch);
          batch.clear();
        }
      }
      print(encoder, batch);
    }
  }

  private void print(TextEncoder encoder, List<String> texts) {
    for (Embedding embedding : encoder.encode(texts, purpose)) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (float component : embedding.vector()) {
        array.add(Float.toString(component));
      }
      terminal.println(array.toString());
    }
    terminal.out().flush();
  }

  private static InputException noModel() {
    return InputException.of("no model is installed", "run 'clir resources install meaning'");
  }
}
