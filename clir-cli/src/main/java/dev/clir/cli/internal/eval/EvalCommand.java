package dev.clir.cli.internal.eval;

import dev.clir.cli.internal.InputOptions;
import dev.clir.cli.internal.Subcommand;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "eval",
    description = "Scores TREC runs against judgements, as 'trec_eval -c' does.",
    footer = "  clir eval -m map -m P.5,10 samples/qrels.txt chinese.run")
public final class EvalCommand extends Subcommand {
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

  @Override
  protected void run() throws IOException {
    List<Measure> measures =
        names.isEmpty() ? Measure.standard() : validated(() -> measures(names));
    Qrels judgements = Qrels.read(input.source(qrels, null));
    List<Evaluation> evaluations = new ArrayList<>();
    for (Path run : runs) {
      Evaluation evaluation = Evaluation.of(judgements, Run.read(input.source(run, null)));
      evaluation.warnOfMissingTopics(run.toString(), terminal);
      evaluations.add(evaluation);
    }
    for (Evaluation evaluation : evaluations) {
      if (names.isEmpty() || runs.size() > 1) {
        evaluation.writeRunId(terminal.out());
      }
      evaluation.write(terminal.out(), measures, perTopic);
    }
  }

  static List<Measure> measures(List<String> names) {
    return names.stream().flatMap(name -> Measure.parse(name).stream()).distinct().toList();
  }
}
