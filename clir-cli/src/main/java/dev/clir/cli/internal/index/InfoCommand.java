package dev.clir.cli.internal.index;

import dev.clir.cli.internal.Subcommand;
import dev.clir.core.support.Folders;
import dev.clir.core.support.Printable;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.support.CollectionSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    description =
        "Checks an index for damage, and prints its size, its options and how many records have"
            + " each field.",
    footer = "  clir info --index photos.idx")
public final class InfoCommand extends Subcommand {
  @Option(names = "--index", required = true, paramLabel = "DIR", description = "The index.")
  private Path folder;

  @Override
  protected void run() throws IOException {
    try (CaptionIndex index = CaptionIndex.open(folder)) {
      index.verify();
      CollectionSummary summary = CollectionSummary.of(index.captions());
      print("records", index.size());
      try (Snapshot snapshot = index.snapshot()) {
        print("format", snapshot.format());
      }
      print("options", index.options());
      print("bytes", bytes(folder));
      IndexEmbedder.model(index).ifPresent(model -> print("model", model));
      print("checksums", "ok");
      summary.fields().forEach((name, count) -> print("field " + name, count));
      summary.columns().forEach((name, count) -> print("unsearched " + name, count));
      summary.folders().forEach((name, count) -> print("folder " + name, count));
    }
  }

  private static long bytes(Path path) throws IOException {
    long bytes = Files.isDirectory(path) ? 0 : path.toFile().length();
    for (Path entry : Folders.list(path)) {
      bytes += bytes(entry);
    }
    return bytes;
  }

  private void print(String name, Object value) {
    terminal.println(Printable.cell(name) + "\t" + value);
  }
}
