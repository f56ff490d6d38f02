package dev.clir.benchmarks;

import dev.clir.retrieval.eval.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of docs/figures/quality.tsv: one cell of a table in the docs, and how it is measured.
 *
 * @param topics a collection and a set of its topics, such as photos/zh
 * @param options pipeline options, and those that match {@link #OWN_OPTIONS}
 * @param against the row of the same table and column that it is tested against, or nothing
 * @param target the least that it may ever be, or nothing
 * @param value as last measured
 * @param p Wilcoxon's test against that row
 */
record Figure(
    String table,
    String row,
    String column,
    String topics,
    String options,
    String against,
    String target,
    String value,
    String p) {
  /**
   * Leave out the installed resources; detect the language; put {@link Rewording other frames}
   * around the names; score the kind of topic that does worst.
   */
  static final String OWN_OPTIONS = "--built-in|--detect|--reworded|--worst-kind";

  static final String HEADER = "table\trow\tcolumn\ttopics\toptions\tagainst\ttarget\tvalue\tp";

  private static Figure parse(String line) {
    List<String> cells = new ArrayList<>(List.of(line.split("\t", -1)));
    cells.replaceAll(cell -> cell.equals("-") ? "" : cell);
    return new Figure(
        cells.get(0),
        cells.get(1),
        cells.get(2),
        cells.get(3),
        cells.get(4),
        cells.get(5),
        cells.get(6),
        cells.get(7),
        cells.get(8));
  }

  /** Reads the rows of the file. */
  static List<Figure> readAll(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(Figure::parse).toList();
  }

  String collection() {
    return topics.substring(0, topics.indexOf('/'));
  }

  String topicSet() {
    return topics.substring(topics.indexOf('/') + 1);
  }

  /** Returns the name of the judgements, which the translations of the visitors' topics share. */
  String judgements() {
    return topicSet().startsWith("visitors") ? "visitors" : topicSet();
  }

  boolean needsModel() {
    return options.contains("--meaning on");
  }

  Measure measure() {
    if (!collection().equals("catalogue")) {
      return Measure.RECIPROCAL_RANK;
    }
    return judgements().equals("visitors") ? Measure.ndcg(10) : Measure.MAP;
  }

  /** Returns the name of the run behind this figure, which other figures may share. */
  String run() {
    return (topics + " " + options.replace("--worst-kind", "")).strip().replaceAll("[/ -]+", "-");
  }

  String line() {
    List<String> cells =
        new ArrayList<>(List.of(table, row, column, topics, options, against, target, value, p));
    cells.replaceAll(cell -> cell.isEmpty() ? "-" : cell);
    return String.join("\t", cells);
  }

  Figure measured(String value, String p) {
    return new Figure(table, row, column, topics, options, against, target, value, p);
  }

  /** Returns the value as the docs show it, starred if it differs from its baseline at 5%. */
  String cell() {
    return value.substring(1) + (!p.isEmpty() && Double.parseDouble(p) < 0.05 ? "\\*" : "");
  }
}
