package dev.clir.cli.internal.ibm1;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.core.AtomicFiles;
import dev.clir.ibm1.Model1;
import dev.clir.ibm1.ParallelCorpus;
import dev.clir.ibm1.TranslationTable;
import dev.clir.retrieval.SearchTokenizers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Trains IBM Model 1, and writes: foreign, English, p(English given foreign).",
    footer =
        "  clir ibm1 train pairs.tsv --lang de --both-directions --min-prob 0.01 --output de.table")
final class Ibm1Train extends Subcommand {
  @Option(
      names = "--output",
      required = true,
      paramLabel = "TABLE",
      description = "The table to write, gzipped if it is named .gz.")
  private Path output;

  @Mixin private TrainingOptions training;

  @Option(
      names = "--both-directions",
      description = "Keep what both directions agree on: a better table for search.")
  private boolean bothDirections;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Leave out foreign words that occur fewer times.")
  private int minCount = 1;

  @Mixin private PruningOptions pruning;

  @Option(
      names = "--comment",
      paramLabel = "TEXT",
      description = "A line for the table's header. May be repeated.")
  private List<String> comments = new ArrayList<>();

  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    Model1.Trainer trainer =
        validated(() -> training.trainer().bothDirections(bothDirections).minCount(minCount));
    pruning.check();
    AtomicFiles.checkWritable(output);
    ParallelCorpus.Reader reader =
        training.language == null
            ? ParallelCorpus.reader()
            : SearchTokenizers.corpusReader(training.language);
    TranslationTable table;
    try (ParallelCorpus corpus = training.read(reader, input)) {
      table = pruning.apply(trainer.train(corpus));
    }
    table.write(output, comments.toArray(String[]::new));
    terminal.note("Wrote " + table.size() + " entries to " + output);
  }
}
