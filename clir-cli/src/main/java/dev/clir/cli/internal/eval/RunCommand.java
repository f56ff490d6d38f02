package dev.clir.cli.internal.eval;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.cli.internal.search.FilterOptions;
import dev.clir.cli.internal.search.PipelineOptions;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.TopicRunner;
import dev.clir.retrieval.eval.RunWriter;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Searches for every topic of a file, and prints a TREC run in their order.",
    footer = "  clir run --collection samples/scotland.csv --topics samples/topics.zh.tsv > zh.run")
public final class RunCommand extends Subcommand {
  @Mixin private RecordsOptions records;

  @Option(
      names = "--topics",
      required = true,
      paramLabel = "FILE",
      description = "TREC topics, or lines of id, tab, text.")
  private Path topicFile;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many hits for each topic (default: 1000).")
  private int top = 1000;

  @Option(names = "--tag", paramLabel = "NAME", description = "The run's name (default: clir).")
  private String tag = "clir";

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many topics to search at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private PipelineOptions pipeline;
  @Mixin private FilterOptions filters;
  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    Filter filter = filters.filter();
    List<Topic> topics = Topics.read(input.source(topicFile, pipeline.language()));
    RunWriter run = new RunWriter(terminal.out(), tag.isBlank() ? "clir" : tag);
    try (SearchIndex index = records.open(input);
        PipelineOptions options = pipeline) {
      TopicRunner.of(options.searcher(index, records, input))
          .withTop(top)
          .withFilter(filter)
          .withThreads(threads)
          .withProgress(terminal)
          .run(topics, run::write);
    }
  }
}
