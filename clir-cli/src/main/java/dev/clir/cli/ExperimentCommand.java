package dev.clir.cli;

import dev.clir.core.AtomicFiles;
import dev.clir.core.Language;
import dev.clir.core.LineReader;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.TopicRunner;
import dev.clir.retrieval.eval.Comparison;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Run;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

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
final class ExperimentCommand implements Callable<Integer> {
  enum Format {
    TSV,
    MARKDOWN
  }

  private final Terminal terminal;

  /** Each file of topics is read once, since it may be a pipe. */
  private final Map<Path, List<Topic>> topics = new LinkedHashMap<>();

  @Spec private CommandSpec command;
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
      converter = Positive.class,
      description = "How many hits for each topic (default: 1000).")
  private int top = 1000;

  @Option(names = "--format", paramLabel = "FORMAT", description = "tsv (default) or markdown.")
  private Format format = Format.TSV;

  @Option(names = "--plot", paramLabel = "FILE", description = "Write a precision-recall SVG.")
  private @Nullable Path plot;

  @Mixin private InputOptions input;

  ExperimentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Comparison.Builder runs = Comparison.builder(EvalCommand.measures(measures, command));
    Map<String, Configuration> configurations = configurations();
    if (baseline != null) {
      if (!configurations.containsKey(baseline)) {
        throw usage("--baseline must be one of " + String.join(", ", configurations.keySet()));
      }
      runs.baseline(baseline);
    }
    if (plot != null) {
      AtomicFiles.checkWritable(plot);
    }
    Qrels qrels = Qrels.read(input.source(qrelsFile, null));
    try (SearchIndex index = records.open(input)) {
      if (englishTopics != null) {
        Configuration english = Configuration.parse("monolingual:", Language.ENGLISH, terminal);
        Qrels judged = englishQrels == null ? qrels : Qrels.read(input.source(englishQrels, null));
        runs.monolingual(evaluate(english, englishTopics, judged, index));
      }
      for (Configuration configuration : configurations.values()) {
        runs.add(configuration.name(), evaluate(configuration, topicFile, qrels, index));
      }
    }
    Comparison comparison = runs.build();
    terminal.closeBar();
    if (format == Format.TSV) {
      comparison.writeTsv(terminal.out());
    } else {
      comparison.writeMarkdown(terminal.out());
    }
    if (plot != null) {
      AtomicFiles.writeText(plot, comparison::writePlot);
    }
    return 0;
  }

  private Map<String, Configuration> configurations() throws IOException {
    Map<String, Configuration> all = new LinkedHashMap<>();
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
    if (all.isEmpty()) {
      throw usage("give at least one --config, or --configs FILE");
    }
    return all;
  }

  private void add(Map<String, Configuration> all, String text) {
    Configuration configuration = Configuration.parse(text, language, terminal);
    if (all.putIfAbsent(configuration.name(), configuration) != null) {
      throw new IllegalArgumentException("the name '" + configuration.name() + "' is used twice");
    }
  }

  private Evaluation evaluate(
      Configuration configuration, Path sharedTopics, Qrels qrels, SearchIndex index)
      throws IOException {
    Path file = configuration.topicsOr(sharedTopics);
    Map<String, List<Ranked>> rankings = new LinkedHashMap<>();
    try (PipelineOptions pipeline = configuration.pipeline()) {
      if (!topics.containsKey(file)) {
        topics.put(file, Topics.read(input.source(file, pipeline.language())));
      }
      TopicRunner.of(pipeline.searcher(index, input))
          .withTop(top)
          .withProgress(terminal)
          .run(topics.getOrDefault(file, List.of()), rankings::put);
    }
    Evaluation evaluation = Evaluation.of(qrels, Run.of(configuration.name(), rankings));
    EvalCommand.warnOfGaps(configuration.name(), evaluation, terminal);
    return evaluation;
  }

  private ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
