package dev.clir.cli;

import dev.clir.core.AtomicFiles;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.collection.CollectionWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Prints every record of an index, in a form that 'clir index' takes back.",
    footer = "  clir export --index photos.idx --output photos.csv")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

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

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    CollectionWriter writer = format == null ? formatOf(String.valueOf(output)) : format;
    try (CaptionIndex records = CaptionIndex.open(index)) {
      records.verify();
      if (output == null) {
        writer.write(records.captions(), terminal.out());
      } else {
        AtomicFiles.writeText(
            output,
            out -> {
              if (writer != CollectionWriter.JSONL) {
                out.write('\uFEFF'); // Without it, Excel reads the file in the system's code page.
              }
              writer.write(records.captions(), out);
            });
      }
    }
    return 0;
  }

  private static CollectionWriter formatOf(String name) {
    for (CollectionWriter writer : CollectionWriter.values()) {
      if (name.toUpperCase(Locale.ROOT).matches(".*\\." + writer.name() + "(\\.GZ)?")) {
        return writer;
      }
    }
    return CollectionWriter.JSONL;
  }
}
