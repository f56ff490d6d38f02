package dev.clir.cli.internal.index;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = {
      "Adds records to an index, replacing those of the same id.",
      "Given a folder of pictures again, it also removes the records of those that are gone.",
      "A run that fails leaves the index as it was, unless it is on a cluster."
    },
    footer = "  clir index --index photos.idx samples/scotland.csv")
public final class IndexCommand extends Subcommand {
  @Option(
      names = "--index",
      required = true,
      paramLabel = "DIR",
      description = "The index; a new or empty folder becomes one.")
  private Path index;

  @Option(
      names = "--delete",
      paramLabel = "ID",
      description = "Remove the record with this id. May be repeated.")
  private List<String> deletions = new ArrayList<>();

  @Option(
      names = "--upgrade",
      description =
          "Rewrite an index of an older format. In a folder, any other change does so too.")
  private boolean upgrade;

  @Parameters(
      paramLabel = "SOURCE",
      description = "Collection files or folders of pictures; - is standard input.")
  private List<Path> sources = new ArrayList<>();

  @Mixin private CollectionOptions collection;
  @Mixin private AnalysisOptions analysis;
  @Mixin private InputOptions input;
  @Mixin private ClusterIndexing cluster;

  @Override
  protected void run() throws IOException {
    if (sources.isEmpty() && deletions.isEmpty() && !upgrade) {
      throw usage("name a SOURCE, or --delete ID");
    }
    CollectionReader reader = collection.reader();
    List<TextSource> texts = CollectionOptions.sources(sources, input);
    if (cluster.given()) {
      report(cluster.update(index.toString(), upgrade, analysis, reader, texts, deletions));
      return;
    }
    if (upgrade) {
      CaptionIndex.open(index).close(); // A mistyped name must not make a new index.
    }
    IndexUpdater updater = IndexUpdater.of(index).reader(reader).progress(terminal);
    if (analysis.given()) {
      updater.options(analysis.options());
    }
    report(updater.update(texts, deletions));
  }

  private void report(IndexUpdater.Result result) {
    terminal.note(
        result.added() == 0
            ? "Updated " + index + "; no records were added."
            : "Indexed " + result.added() + " records in " + index + ".");
    if (result.unreadDates() > 0) {
      terminal.note(
          result.unreadDates() + " of them have a date that could not be read; it stays as text.");
    }
    if (!result.removed().isEmpty()) {
      terminal.note("Removed " + result.removed().size() + " whose pictures are gone.");
    }
  }
}
