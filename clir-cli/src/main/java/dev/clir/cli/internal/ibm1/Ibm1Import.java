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
    name = "import",
    description = "Turns a table of fast_align, GIZA++, Patapsco or fast_psq into one of ours.",
    footer = "  clir ibm1 import fwd.params --format fast-align --min-prob 0.01 --output de.table")
final class Ibm1Import extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The other tool's table.")
  private Path file;

  @Option(names = "--output", required = true, paramLabel = "TABLE", description = "Our table.")
  private Path output;

  @Mixin private ForeignTableOptions other;
  @Mixin private PruningOptions pruning;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    other.check();
    pruning.check();
    AtomicFiles.checkWritable(output);
    TranslationTable table = other.read(file, input);
    other.warnIfReversed(table);
    table = pruning.apply(other.turn(table));
    table.write(output);
    terminal.note("Wrote " + table.size() + " entries to " + output);
  }
}
