package dev.clir.cli.internal.index;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Printable;
import dev.clir.embed.SentenceEncoder;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.IndexUpdater;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionPreview;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.collection.CollectionWriter;
import dev.clir.retrieval.collection.ColumnReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "index",
    description = {
      "Adds records to an index, replacing those of the same id.",
      "Given a folder of pictures again, it also removes the records of those that are gone.",
      "With a model for search by meaning, it then embeds what is new; without a SOURCE, only that.",
      "A run that fails leaves the index as it was, unless it is on a cluster."
    },
    footer = "  clir index --index photos.idx samples/scotland.csv")
public final class IndexCommand extends Subcommand {
  private static final int PREVIEW_RECORDS = 3;

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "The index; a new or empty folder becomes one. Required, but for --dry-run.")
  private @Nullable Path index;

  @Option(
      names = "--dry-run",
      description = "Show how the columns are read, and three records. Writes nothing.")
  private boolean dryRun;

  @Option(
      names = "--delete",
      paramLabel = "ID",
      description = "Remove the record with this id. May be repeated.")
  private List<String> deletions = new ArrayList<>();

  @Option(
      names = "--upgrade",
      description =
          "Rewrite an index of an older format, as any change to a folder does, and replace the"
              + " vectors of another model.")
  private boolean upgrade;

  @Parameters(
      paramLabel = "SOURCE",
      description = "Collection files, or folders of pictures, JSON or XML; - is standard input.")
  private List<Path> sources = new ArrayList<>();

  @Mixin private CollectionOptions collection;
  @Mixin private AnalysisOptions analysis;
  @Mixin private InputOptions input;
  @Mixin private ClusterIndexing cluster;
  @Mixin private MeaningOption meaning;

  @Override
  protected void run() throws IOException {
    try (MeaningOption model = meaning) {
      Optional<SentenceEncoder> encoder = dryRun ? Optional.empty() : model.encoder();
      boolean changes = !sources.isEmpty() || !deletions.isEmpty() || upgrade;
      require(changes || encoder.isPresent(), "name a SOURCE, or --delete ID");
      List<TextSource> texts = CollectionOptions.sources(sources, input);
      if (dryRun) {
        preview(texts);
      } else if (index == null) {
        throw usage("Missing required option: '--index=DIR'");
      } else if (!changes) {
        embed(index, encoder.orElseThrow());
      } else {
        update(index, texts);
        try {
          if (encoder.isPresent()) {
            embed(index, encoder.get());
          }
        } catch (InputException e) {
          model.warn(e); // The records are in, and their words can be searched.
        }
      }
    }
  }

  private void embed(Path folder, SentenceEncoder encoder) throws IOException {
    try (SearchIndex opened =
        cluster.given() ? cluster.open(folder.toString()) : CaptionIndex.open(folder)) {
      long embedded =
          IndexEmbedder.of(encoder).progress(terminal).replaceModel(upgrade).embed(opened);
      terminal.note(
          "Embedded "
              + ColumnPrinter.count(embedded, "new value")
              + " with "
              + encoder.name()
              + ".");
    }
  }

  private void preview(List<TextSource> texts) throws IOException {
    CollectionPreview preview = collection.reader().build().preview(texts, PREVIEW_RECORDS);
    ColumnPrinter.inFull(line -> terminal.println(Printable.line(line))).print(preview.reports());
    CollectionWriter.JSONL.write(CaptionSource.of(preview.first()), terminal.out());
    terminal.out().flush();
    terminal.note(
        "Would index "
            + ColumnPrinter.count(preview.records(), "record")
            + "; nothing was written.");
  }

  private void update(Path folder, List<TextSource> texts) throws IOException {
    List<ColumnReport> reports = new ArrayList<>();
    CollectionReader reader = collection.reader().reports(reports::add).build();
    IndexUpdater.Result result;
    if (cluster.given()) {
      result = cluster.update(folder.toString(), upgrade, analysis, reader, texts, deletions);
    } else {
      if (upgrade) {
        CaptionIndex.open(folder).close(); // A mistyped name must not make a new index.
      }
      IndexUpdater updater = IndexUpdater.of(folder).reader(reader).progress(terminal);
      if (analysis.given()) {
        updater.options(analysis.options());
      }
      result = updater.update(texts, deletions);
    }
    ColumnPrinter.inBrief(terminal::note).print(reports);
    report(result);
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
