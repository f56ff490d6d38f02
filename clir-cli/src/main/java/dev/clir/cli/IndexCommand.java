package dev.clir.cli;

import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "index",
    description = {
      "Adds records to an index, replacing those of the same id.",
      "Given a folder of pictures again, it also removes the records of those that are gone.",
      "A run that fails leaves the index as it was, unless it is on a cluster."
    },
    footer = "  clir index --index photos.idx samples/scotland.csv")
final class IndexCommand implements Callable<Integer> {
  private static final int PROGRESS_STEP = 500;

  private final Terminal terminal;

  @Spec private CommandSpec command;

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

  IndexCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (sources.isEmpty() && deletions.isEmpty()) {
      throw new ParameterException(command.commandLine(), "name a SOURCE, or --delete ID");
    }
    CollectionReader reader = collection.reader();
    List<TextSource> texts = CollectionOptions.sources(sources, input);
    if (cluster.given()) {
      cluster.write(index.toString(), analysis, deletions, counted(reader.read(texts), terminal));
      return 0;
    }
    try (CaptionIndexWriter writer =
        analysis.given()
            ? CaptionIndexWriter.open(index, analysis.options())
            : CaptionIndexWriter.open(index)) {
      for (String id : deletions) {
        writer.delete(id);
      }
      List<String> gone = new ArrayList<>();
      writer.addAll(
          counted(sink -> gone.addAll(reader.update(texts, this::committed, sink)), terminal));
      for (String id : gone) {
        writer.delete(id);
      }
      writer.commit();
      report(terminal, writer.added(), writer.unreadDates(), index.toString());
      if (!gone.isEmpty()) {
        terminal.note("Removed " + gone.size() + " whose pictures are gone.");
      }
    }
    return 0;
  }

  /** Hands over what the index held before this run. The writer's lock keeps that current. */
  private void committed(CaptionSource.Sink sink) throws IOException {
    if (Folders.list(index).stream()
        .anyMatch(file -> String.valueOf(file.getFileName()).startsWith("segments_"))) {
      try (CaptionIndex old = CaptionIndex.open(index)) {
        old.captions().forEach(sink);
      }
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

  /** Returns the records, with a progress bar that counts them as they are read. */
  static CaptionSource counted(CaptionSource records, Terminal terminal) {
    return sink -> {
      long[] count = {0};
      records.forEach(
          caption -> {
            sink.accept(caption);
            if (++count[0] % PROGRESS_STEP == 0) {
              terminal.update("Indexing", count[0], -1);
            }
          });
    };
  }
}
