package dev.clir.cli.internal.text;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.ner.NameModel;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Trains a Chinese name finder on words with IOB2 tags (PER, LOC and ORG).",
    footer = "  clir ner train corpus.iob2 --output ours.model")
final class NerTrainCommand extends Subcommand {
  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The model, for 'ner --model'.")
  private Path output;

  @Mixin private InputOptions input;

  @Parameters(
      arity = "0..1",
      paramLabel = "CORPUS",
      description =
          "A word and its tag a row, with a blank line after each sentence (default: stdin).")
  private @Nullable Path corpus;

  @Override
  protected void run() throws IOException {
    AtomicFiles.checkWritable(output);
    NameModel.train(input.source(corpus, Language.CHINESE), terminal).save(output);
    terminal.note("Wrote " + output + ".");
  }
}
