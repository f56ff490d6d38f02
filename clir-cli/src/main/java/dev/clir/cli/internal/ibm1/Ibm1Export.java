package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.ibm1.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes one of our tables for fast_align, GIZA++, Patapsco or fast_psq.",
    footer =
        "  clir ibm1 export de.table --format psq --direction foreign-english --output de.json")
final class Ibm1Export extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "Our table.")
  private Path file;

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE",
      description = "The other tool's table.")
  private Path output;

  @Mixin private ForeignTableOptions other;
  @Mixin private PruningOptions pruning;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    other.check();
    pruning.check();
    AtomicFiles.checkWritable(output);
    other.write(pruning.apply(other.turn(TranslationTable.read(input.source(file, null)))), output);
    terminal.note("Wrote " + output);
  }
}
