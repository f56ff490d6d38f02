package dev.clir.cli;

import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Run;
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
    name = "eval",
    description = "Scores TREC runs against judgements, as 'trec_eval -c' does.",
    footer = "  clir eval -m map -m P.5,10 samples/qrels.txt chinese.run")
final class EvalCommand implements Callable<Integer> {
  private static final int TOPICS_LISTED = 5;

  private final Terminal terminal;

  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "QRELS", description = "Lines of: topic 0 id grade.")
  private Path qrels;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "RUN",
      description = "Lines of: topic Q0 id rank score tag. '-' is standard input.")
  private List<Path> runs;

  @Option(
      names = {"-m", "--measure"},
      paramLabel = "NAME",
      description =
          "A measure to print, such as map, recip_rank, P_10, recall.10,100, ndcg_cut or"
              + " iprec_at_recall. May be repeated (default: all of these).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = {"-q", "--per-topic"},
      description = "Print each topic's values too.")
  private boolean perTopic;

  @Option(names = "-c", hidden = true, description = "Always on; accepted as trec_eval has it.")
  boolean complete;

  @Mixin private InputOptions input;

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Measure> measures = names.isEmpty() ? Measure.standard() : measures(names, command);
    Qrels judgements = Qrels.read(input.source(qrels, null));
    List<Evaluation> evaluations = new ArrayList<>();
    for (Path run : runs) {
      Evaluation evaluation = Evaluation.of(judgements, Run.read(input.source(run, null)));
      warnOfGaps(run.toString(), evaluation, terminal);
      evaluations.add(evaluation);
    }
    for (Evaluation evaluation : evaluations) {
      if (names.isEmpty() || runs.size() > 1) {
        evaluation.writeRunId(terminal.out());
      }
      evaluation.write(terminal.out(), measures, perTopic);
    }
    return 0;
  }

  static List<Measure> measures(List<String> names, CommandSpec command) {
    try {
      return names.stream().flatMap(name -> Measure.parse(name).stream()).distinct().toList();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage(), e);
    }
  }

  static void warnOfGaps(String run, Evaluation evaluation, Terminal terminal) {
    warn(
        run + ": judged topics without results count as 0",
        evaluation.unansweredTopics(),
        terminal);
    warn(run + ": topics without judgements are left out", evaluation.unjudgedTopics(), terminal);
  }

  private static void warn(String what, List<String> topics, Terminal terminal) {
    if (!topics.isEmpty()) {
      int listed = Math.min(TOPICS_LISTED, topics.size());
      String more = listed < topics.size() ? " and " + (topics.size() - listed) + " more" : "";
      terminal.warn(what + ": " + String.join(", ", topics.subList(0, listed)) + more);
    }
  }
}
