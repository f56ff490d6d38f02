package dev.clir.retrieval.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A comparison of several runs over the same topics: each one's measures, its fraction of the
 * monolingual result, and Wilcoxon's signed-rank test against a baseline. The fraction and the test
 * use the first measure. Immutable.
 */
public final class Comparison {
  private static final String MONOLINGUAL = "monolingual";
  private static final double SMALLEST_P = 0.0001;

  private final List<Measure> measures;
  private final Map<String, Evaluation> runs;
  private final String baseline;
  private final @Nullable Evaluation monolingual;

  private Comparison(Builder builder, String baseline) {
    this.measures = builder.measures;
    this.runs = new LinkedHashMap<>(builder.runs);
    this.baseline = baseline;
    this.monolingual = builder.monolingual;
  }

  /**
   * Starts a comparison by some measures.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static Builder builder(List<Measure> measures) {
    return new Builder(measures);
  }

  /**
   * Returns a run's result divided by the monolingual one; empty if that is missing or 0.
   *
   * @throws IllegalArgumentException if there is no such run
   */
  public OptionalDouble share(String name) {
    return share(run(name));
  }

  private OptionalDouble share(Evaluation run) {
    double whole = monolingual == null ? 0 : monolingual.summary(measures.get(0));
    return whole == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(run.summary(measures.get(0)) / whole);
  }

  /**
   * Returns the two-sided p-value of a run against the baseline, which is 1 if no topic differs. It
   * is exact for up to 200 topics that differ, and is not adjusted for the number of runs.
   *
   * @throws IllegalArgumentException if there is no such run
   */
  public double pValue(String name) {
    return Wilcoxon.pValue(differences(name));
  }

  private double[] differences(String name) {
    Evaluation run = run(name);
    Evaluation base = run(baseline);
    Measure measure = measures.get(0);
    return base.topics().stream()
        .mapToDouble(topic -> run.value(measure, topic) - base.value(measure, topic))
        .toArray();
  }

  private Evaluation run(String name) {
    Evaluation run = runs.get(name);
    if (run == null) {
      throw new IllegalArgumentException("there is no run named '" + name + "'");
    }
    return run;
  }

  /** Writes the table with tabs. An apostrophe goes before a name that looks like a formula. */
  public void writeTsv(Appendable out) throws IOException {
    for (List<String> row : table()) {
      out.append(row.get(0).matches(" *[=+\\-@\"].*") ? "'" : "");
      out.append(String.join("\t", row)).append('\n');
    }
  }

  /** Writes the table as Markdown. */
  public void writeMarkdown(Appendable out) throws IOException {
    List<List<String>> table = table();
    for (int i = 0; i < table.size(); i++) {
      List<String> row = new ArrayList<>(table.get(i));
      row.set(0, row.get(0).replaceAll("[\\\\|`*_<\\[&]", "\\\\$0"));
      out.append(row.stream().collect(Collectors.joining(" | ", "| ", " |\n")));
      out.append(i == 0 ? "|---|" + "---:|".repeat(row.size() - 1) + "\n" : "");
    }
  }

  /** Writes interpolated precision against recall as an SVG picture, a curve for each run. */
  public void writePlot(Appendable out) throws IOException {
    PrecisionRecallPlot plot = new PrecisionRecallPlot();
    if (monolingual != null) {
      plot.add(MONOLINGUAL, monolingual);
    }
    runs.forEach((name, run) -> plot.add(printable(name), run));
    plot.write(out);
  }

  private List<List<String>> table() {
    List<String> header = new ArrayList<>(List.of("run"));
    measures.forEach(measure -> header.add(measure.name()));
    if (monolingual != null) {
      header.add("of_monolingual");
    }
    header.addAll(List.of("better", "worse", "p"));
    List<List<String>> table = new ArrayList<>(List.of(header));
    if (monolingual != null) {
      table.add(row(MONOLINGUAL, monolingual, List.of("", "", "")));
    }
    runs.forEach(
        (name, run) ->
            table.add(
                row(name, run, name.equals(baseline) ? List.of("", "", "baseline") : test(name))));
    return table;
  }

  private List<String> row(String name, Evaluation run, List<String> test) {
    List<String> row = new ArrayList<>(List.of(printable(name)));
    measures.forEach(measure -> row.add(measure.format(run.summary(measure))));
    if (monolingual != null) {
      OptionalDouble share = share(run);
      row.add(share.isPresent() ? Measure.decimals(100 * share.getAsDouble(), 1) + "%" : "");
    }
    row.addAll(test);
    return row;
  }

  private List<String> test(String name) {
    int better = 0;
    int worse = 0;
    for (double difference : differences(name)) {
      better += difference > Wilcoxon.RESOLUTION / 2 ? 1 : 0;
      worse += difference < -Wilcoxon.RESOLUTION / 2 ? 1 : 0;
    }
    double p = pValue(name);
    return List.of(
        Integer.toString(better),
        Integer.toString(worse),
        p < SMALLEST_P ? "<0.0001" : Measure.decimals(p, 4));
  }

  private static String printable(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]", " ");
  }

  /** Collects the runs. */
  public static final class Builder {
    private final List<Measure> measures;
    private final Map<String, Evaluation> runs = new LinkedHashMap<>();
    private @Nullable String baseline;
    private @Nullable Evaluation monolingual;

    private Builder(List<Measure> measures) {
      if (measures.isEmpty()) {
        throw new IllegalArgumentException("a comparison needs a measure");
      }
      this.measures = List.copyOf(measures);
    }

    /**
     * Adds a run.
     *
     * @throws IllegalArgumentException if the name is taken, or the judged topics are not those of
     *     the earlier runs
     */
    public Builder add(String name, Evaluation run) {
      if (runs.containsKey(name)) {
        throw new IllegalArgumentException("two runs are named '" + name + "'");
      } else if (!runs.isEmpty()
          && !runs.values().iterator().next().topics().equals(run.topics())) {
        throw new IllegalArgumentException("'" + name + "' was judged on other topics");
      }
      runs.put(name, Objects.requireNonNull(run));
      return this;
    }

    /** Names the run that the others are tested against. By default it is the first. */
    public Builder baseline(String name) {
      baseline = Objects.requireNonNull(name);
      return this;
    }

    /** Gives the result of English queries, which may have been judged on topics of their own. */
    public Builder monolingual(Evaluation run) {
      monolingual = Objects.requireNonNull(run);
      return this;
    }

    /**
     * Returns the comparison.
     *
     * @throws IllegalStateException if there is no run, or none has the baseline's name
     */
    public Comparison build() {
      String name = baseline != null || runs.isEmpty() ? baseline : runs.keySet().iterator().next();
      if (name == null || !runs.containsKey(name)) {
        throw new IllegalStateException("the baseline is not among the runs " + runs.keySet());
      }
      return new Comparison(this, name);
    }
  }
}
