package dev.clir.cli.internal.index;

import dev.clir.cli.internal.Subcommand;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.collection.CollectionWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Prints every record of an index, in a form that 'clir index' takes back.",
    footer = "  clir export --index photos.idx --output photos.csv")
public final class ExportCommand extends Subcommand {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  private Path index;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "jsonl, csv or tsv (default: by the output's name, or else jsonl).")
  private @Nullable CollectionWriter format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write here, whole or not at all; gzipped if the name ends in .gz.")
  private @Nullable Path output;

  @Override
  protected void run() throws IOException {
    CollectionWriter writer =
        format == null ? CollectionWriter.forFileName(String.valueOf(output)) : format;
    try (CaptionIndex records = CaptionIndex.open(index)) {
      records.verify();
      if (output == null) {
        writer.write(records.captions(), terminal.out());
      } else {
        writer.writeFile(records.captions(), output);
      }
    }
  }
}
