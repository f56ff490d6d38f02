package dev.clir.benchmarks;

import dev.clir.core.AtomicFiles;
import dev.clir.retrieval.eval.Comparison;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Measures the figures of docs/figures/quality.tsv: {@code Quality DATA check|update [TABLE...]}.
 * {@code check} fails if one has dropped or is under its target, or if a page disagrees with the
 * file. {@code update} rewrites the file and the pages. Figures that need the encoder's model are
 * measured only if their tables are named.
 */
public final class Quality {
  /** How far a figure may fall below its recorded value; dictionary packages differ a little. */
  private static final double TOLERANCE = 0.005;

  private static final List<String> PAGES =
      List.of("quality.md", "papers.md", "phrases.md", "meaning.md");

  private Quality() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2 || !List.of("check", "update").contains(args[1])) {
      System.err.println("usage: Quality DATA check|update [TABLE...]");
      System.exit(2);
    }
    boolean update = args[1].equals("update");
    List<String> tables = List.of(args).subList(2, args.length);
    Path docs = Path.of(System.getProperty("clir.root", "."), "docs");
    Path file = docs.resolve("figures/quality.tsv");
    List<Figure> recorded = Figure.readAll(file);
    List<Figure> figures = new ArrayList<>(recorded);
    List<String> faults = new ArrayList<>();
    QualityRuns runs = new QualityRuns(Path.of(args[0]));
    for (int i = 0; i < recorded.size(); i++) {
      Figure figure = recorded.get(i);
      if (tables.isEmpty() ? !figure.needsModel() : tables.contains(figure.table())) {
        Figure now = measure(figure, recorded, runs);
        System.out.println(now.line());
        double value = Double.parseDouble(now.value());
        if (!figure.target().isEmpty() && value < Double.parseDouble(figure.target())) {
          faults.add("under its target: " + now.line());
        }
        if (update) {
          figures.set(i, now);
        } else if (value < Double.parseDouble(figure.value()) - TOLERANCE) {
          faults.add("down from " + figure.value() + ": " + now.line());
        }
      }
    }
    if (update) {
      String rows = String.join("\n", figures.stream().map(Figure::line).toList());
      AtomicFiles.writeText(file, out -> out.write(Figure.HEADER + "\n" + rows + "\n"));
    }
    for (String name : PAGES) {
      String page = Files.readString(docs.resolve(name));
      String filled = FigureTables.fill(page, figures);
      if (update) {
        AtomicFiles.writeText(docs.resolve(name), out -> out.write(filled));
      } else if (!filled.equals(page)) {
        faults.add(name + " does not show the recorded figures");
      }
    }
    faults.forEach(System.err::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static Figure measure(Figure figure, List<Figure> all, QualityRuns runs)
      throws IOException {
    Measure measure = figure.measure();
    Evaluation evaluation = runs.evaluate(figure);
    String p = "";
    for (Figure other : all) {
      if (other.table().equals(figure.table())
          && other.column().equals(figure.column())
          && other.row().equals(figure.against())) {
        Comparison comparison =
            Comparison.builder(List.of(measure))
                .add("baseline", runs.evaluate(other))
                .add("run", evaluation)
                .build();
        p = String.format(Locale.ROOT, "%.3f", comparison.pValue("run"));
      }
    }
    double value =
        figure.options().contains("--worst-kind")
            ? worstKind(evaluation, measure)
            : evaluation.summary(measure);
    return figure.measured(String.format(Locale.ROOT, "%.3f", value), p);
  }

  /** A topic's id starts with its kind, as in artist-110. */
  private static double worstKind(Evaluation evaluation, Measure measure) {
    return Collections.min(
        evaluation.topics().stream()
            .collect(
                Collectors.groupingBy(
                    id -> id.split("-", 2)[0],
                    Collectors.averagingDouble(id -> evaluation.value(measure, id))))
            .values());
  }
}
