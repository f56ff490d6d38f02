package dev.clir.cli.internal.eval;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.PositiveInteger;
import dev.clir.cli.internal.Subcommand;
import dev.clir.cli.internal.index.RecordsOptions;
import dev.clir.cli.internal.search.PipelineOptions;
import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.retrieval.Experiment;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.eval.Comparison;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "experiment",
    description = {
      "Runs several configurations over one set of topics, and prints a table with each one's share"
          + " of the monolingual result and Wilcoxon's test against a baseline.",
      "A configuration is 'NAME: OPTIONS', with the pipeline options of 'clir run'."
    },
    footer = {
      "  clir experiment --collection samples/scotland.csv --topics samples/topics.zh.tsv \\",
      "    --qrels samples/qrels.txt --monolingual samples/topics.en.tsv \\",
      "    --config 'bag: --translate bag' --config default"
    })
public final class ExperimentCommand extends Subcommand {
  enum Format {
    TSV,
    MARKDOWN
  }

  /** Each file of topics is read once, since it may be a pipe. */
  private final Map<Path, List<Topic>> topics = new LinkedHashMap<>();

  @Mixin private RecordsOptions records;

  @Option(names = "--topics", required = true, paramLabel = "FILE", description = "The topics.")
  private Path topicFile;

  @Option(names = "--qrels", required = true, paramLabel = "FILE", description = "The judgements.")
  private Path qrelsFile;

  @Option(names = "--lang", paramLabel = "L", description = "Their language (default: detected).")
  private @Nullable Language language;

  @Option(
      names = "--config",
      paramLabel = "[NAME:] OPTIONS",
      description = "A configuration; it may have its own --topics. May be repeated.")
  private List<String> configs = new ArrayList<>();

  @Option(names = "--configs", paramLabel = "FILE", description = "Configurations, one a line.")
  private @Nullable Path configFile;

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "The configuration to test the others against (default: the first).")
  private @Nullable String baseline;

  @Option(names = "--monolingual", paramLabel = "FILE", description = "The topics in English.")
  private @Nullable Path englishTopics;

  @Option(
      names = "--monolingual-qrels",
      paramLabel = "FILE",
      description = "Judgements for the English topics, if they have their own.")
  private @Nullable Path englishQrels;

  @Option(
      names = {"-m", "--measure"},
      paramLabel = "NAME",
      description = "A column; the first is tested (default: map, recip_rank, P_10, recall_100).")
  private List<String> measures = List.of("map", "recip_rank", "P_10", "recall_100");

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many hits for each topic (default: 1000).")
  private int top = 1000;

  @Option(names = "--format", paramLabel = "FORMAT", description = "tsv (default) or markdown.")
  private Format format = Format.TSV;

  @Option(names = "--plot", paramLabel = "FILE", description = "Write a precision-recall SVG.")
  private @Nullable Path plot;

  @Mixin private InputOptions input;

  @Override
  protected void run() throws IOException {
    Experiment experiment =
        Experiment.of(validated(() -> EvalCommand.measures(measures))).top(top).progress(terminal);
    Map<String, ExperimentConfiguration> configurations = configurations();
    if (baseline != null) {
      if (!configurations.containsKey(baseline)) {
        throw usage("--baseline must be one of " + String.join(", ", configurations.keySet()));
      }
      experiment.baseline(baseline);
    }
    if (plot != null) {
      AtomicFiles.checkWritable(plot);
    }
    Qrels qrels = Qrels.read(input.source(qrelsFile, null));
    try (SearchIndex index = records.open(input)) {
      if (englishTopics != null) {
        ExperimentConfiguration english =
            ExperimentConfiguration.parse("monolingual:", Language.ENGLISH, terminal);
        Qrels judged = englishQrels == null ? qrels : Qrels.read(input.source(englishQrels, null));
        try (PipelineOptions pipeline = english.pipeline()) {
          List<Topic> queries = topics(englishTopics, pipeline);
          experiment.runMonolingual(pipeline.searcher(index, records, input), queries, judged);
        }
      }
      for (ExperimentConfiguration configuration : configurations.values()) {
        try (PipelineOptions pipeline = configuration.pipeline()) {
          List<Topic> queries = topics(configuration.topicsOr(topicFile), pipeline);
          experiment.run(
              configuration.name(), pipeline.searcher(index, records, input), queries, qrels);
        }
      }
    }
    Comparison comparison = experiment.compare();
    terminal.closeBar();
    if (format == Format.TSV) {
      comparison.writeTsv(terminal.out());
    } else {
      comparison.writeMarkdown(terminal.out());
    }
    if (plot != null) {
      AtomicFiles.writeText(plot, comparison::writePlot);
    }
  }

  private Map<String, ExperimentConfiguration> configurations() throws IOException {
    Map<String, ExperimentConfiguration> all = new LinkedHashMap<>();
    if (configFile != null) {
      try (LineReader lines = input.source(configFile, null).open()) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          try {
            if (!line.isBlank() && !line.strip().startsWith("#")) {
              add(all, line);
            }
          } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()), "write each line as NAME: OPTIONS");
          }
        }
      }
    }
    for (String config : configs) {
      try {
        add(all, config);
      } catch (IllegalArgumentException e) {
        throw usage("--config '" + config + "': " + e.getMessage());
      }
    }
    require(!all.isEmpty(), "give at least one --config, or --configs FILE");
    return all;
  }

  private void add(Map<String, ExperimentConfiguration> all, String text) {
    ExperimentConfiguration configuration = ExperimentConfiguration.parse(text, language, terminal);
    if (all.putIfAbsent(configuration.name(), configuration) != null) {
      throw new IllegalArgumentException("the name '" + configuration.name() + "' is used twice");
    }
  }

  private List<Topic> topics(Path file, PipelineOptions pipeline) throws IOException {
    List<Topic> read = topics.get(file);
    if (read == null) {
      read = Topics.read(input.source(file, pipeline.language()));
      topics.put(file, read);
    }
    return read;
  }
}
