package dev.clir.cli.internal.index;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.Terminal;
import dev.clir.core.TextSource;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.collection.support.IndexingProgress;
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
    if (sources.isEmpty() && deletions.isEmpty()) {
      throw usage("name a SOURCE, or --delete ID");
    }
    CollectionReader reader = collection.reader();
    List<TextSource> texts = CollectionOptions.sources(sources, input);
    if (cluster.given()) {
      cluster.write(
          index.toString(),
          analysis,
          deletions,
          IndexingProgress.track(reader.read(texts), terminal));
      return;
    }
    IndexUpdater updater = IndexUpdater.of(index).reader(reader).progress(terminal);
    if (analysis.given()) {
      updater.options(analysis.options());
    }
    IndexUpdater.Result result = updater.update(texts, deletions);
    report(terminal, result.added(), result.unreadDates(), index.toString());
    if (!result.removed().isEmpty()) {
      terminal.note("Removed " + result.removed().size() + " whose pictures are gone.");
    }
  }

  static void report(Terminal terminal, long added, long unreadDates, String index) {
    terminal.note(
        added == 0
            ? "Updated " + index + "; no records were added."
            : "Indexed " + added + " records in " + index + ".");
    if (unreadDates > 0) {
      terminal.note(unreadDates + " of them have a date that could not be read; it stays as text.");
    }
  }
}
