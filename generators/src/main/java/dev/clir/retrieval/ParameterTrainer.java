package dev.clir.retrieval;

import com.google.common.math.Stats;
import dev.clir.core.AtomicFiles;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits the search parameters to all the development topics together, by coordinate ascent (Metzler
 * and Croft 2007): {@code ParameterTrainer DATA PARAMETERS.tsv}. It rewrites the file, and gives
 * the same result each time. Another run goes on from there.
 *
 * <p>Each fitted parameter is first moved one step up and one down. The moves whose gain stands out
 * from the topics' noise are then taken, the surest first, for as long as each still gains and
 * harms no set. To estimate the gain on other topics, this selection is also made without each
 * fold, and scored on that fold.
 */
final class ParameterTrainer {
  private static final int FOLDS = 2;
  private static final int ALL_FOLDS = -1;

  /** The least gain of a move, in standard errors. */
  private static final double MIN_Z = 1.5;

  private static final int MAX_STEPS = 3;

  /** No set may end further below where it started. */
  private static final double MAX_LOSS = 0.004;

  private record Move(Parameter parameter, int direction) {
    /** Returns the next value, to two significant digits. */
    double from(Parameters params) {
      double value = params.get(parameter);
      double next =
          switch (parameter.range()) {
            case ANY -> value + direction * Math.max(0.5, 0.2 * Math.abs(value));
            case POSITIVE -> value * Math.pow(1.35, direction);
            case FRACTION -> Math.min(1, value * Math.pow(1.35, direction));
          };
      return new BigDecimal(next).round(new MathContext(2)).doubleValue();
    }
  }

  /** The change in the objective, and its standard error. */
  private record Gain(double amount, double error) {
    double z() {
      return error == 0 ? 0 : amount / error;
    }
  }

  private final List<TopicSet> sets;
  private final Trial start;

  /** Each move's gain on all topics, and then without each fold. */
  private final Map<Move, List<Gain>> probes = new LinkedHashMap<>();

  private ParameterTrainer(List<TopicSet> sets, Parameters params) {
    this.sets = sets;
    this.start = Trial.of(sets, params);
  }

  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("usage: ParameterTrainer DATA PARAMETERS.tsv");
      System.exit(2);
    }
    Path file = Path.of(args[1]);
    List<String> lines = Files.readAllLines(file);
    Parameters params = Parameters.STANDARD;
    List<Parameter> fitted = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      if (!line.startsWith("#")) {
        params = params.with(Parameter.valueOf(cells[0]), Double.parseDouble(cells[1]));
        if (cells[2].equals("fitted")) {
          fitted.add(Parameter.valueOf(cells[0]));
        }
      }
    }
    ParameterTrainer trainer = new ParameterTrainer(TopicSet.readAll(Path.of(args[0])), params);
    fitted.forEach(trainer::probe);
    Trial best = trainer.select(ALL_FOLDS);
    String text =
        lines.stream()
            .map(line -> updated(line, best.parameters()) + "\n")
            .collect(Collectors.joining());
    AtomicFiles.writeText(file, out -> out.write(text));
    trainer.report(best, IntStream.range(0, FOLDS).mapToObj(trainer::select).toList());
  }

  private static String updated(String line, Parameters params) {
    String[] cells = line.split("\t", -1);
    if (!line.startsWith("#")) {
      double value = params.get(Parameter.valueOf(cells[0]));
      cells[1] = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return String.join("\t", cells);
  }

  private void probe(Parameter parameter) {
    for (Move move : List.of(new Move(parameter, 1), new Move(parameter, -1))) {
      Trial trial = start.with(parameter, move.from(start.parameters()));
      List<Gain> gains =
          IntStream.range(ALL_FOLDS, FOLDS).mapToObj(fold -> gain(start, trial, fold)).toList();
      probes.put(move, gains);
      System.err.printf(
          Locale.ROOT,
          "%s %s: %+.4f, z %.1f%n",
          parameter,
          trial.parameters().get(parameter),
          gains.get(0).amount,
          gains.get(0).z());
    }
  }

  /** Takes the moves that gain on the topics outside a fold. */
  private Trial select(int heldOut) {
    Map<Move, Double> sureness = new LinkedHashMap<>();
    probes.forEach((move, gains) -> sureness.put(move, gains.get(heldOut - ALL_FOLDS).z()));
    sureness.values().removeIf(z -> z < MIN_Z);
    List<Move> moves = new ArrayList<>(sureness.keySet());
    moves.sort(Comparator.comparingDouble(move -> -sureness.getOrDefault(move, 0.0)));
    Trial best = start;
    for (Move move : moves) {
      for (int step = 0; step < MAX_STEPS; step++) {
        Trial next = best.with(move.parameter, move.from(best.parameters()));
        if (gain(best, next, heldOut).z() < 1 || harmsASet(next, heldOut)) {
          break;
        }
        best = next;
      }
    }
    return best;
  }

  private boolean harmsASet(Trial trial, int heldOut) {
    return IntStream.range(0, sets.size())
        .anyMatch(s -> differences(start, trial, s, heldOut).average().orElse(0) < -MAX_LOSS);
  }

  /** The objective is the weighted mean of the sets' means. */
  private Gain gain(Trial before, Trial after, int heldOut) {
    double total = sets.stream().mapToDouble(TopicSet::weight).sum();
    double amount = 0;
    double variance = 0;
    for (int s = 0; s < sets.size(); s++) {
      Stats differences = Stats.of(differences(before, after, s, heldOut));
      double share = sets.get(s).weight() / total;
      amount += share * differences.mean();
      variance += share * share * differences.populationVariance() / (double) differences.count();
    }
    return new Gain(amount, Math.sqrt(variance));
  }

  private DoubleStream differences(Trial before, Trial after, int s, int heldOut) {
    TopicSet set = sets.get(s);
    return IntStream.range(0, set.topics().size())
        .filter(topic -> set.fold(topic, FOLDS) != heldOut)
        .mapToDouble(topic -> after.value(s, topic) - before.value(s, topic));
  }

  private void report(Trial best, List<Trial> byFold) {
    System.out.println("set\tbefore\tfitted\tcross-validated");
    for (int i = 0; i < sets.size(); i++) {
      int s = i;
      TopicSet set = sets.get(s);
      System.out.printf(
          Locale.ROOT,
          "%s\t%.3f\t%.3f\t%.3f%n",
          set.name(),
          mean(set, topic -> start.value(s, topic)),
          mean(set, topic -> best.value(s, topic)),
          mean(set, topic -> byFold.get(set.fold(topic, FOLDS)).value(s, topic)));
    }
  }

  private static double mean(TopicSet set, IntToDoubleFunction value) {
    return IntStream.range(0, set.topics().size()).mapToDouble(value).average().orElse(0);
  }
}
