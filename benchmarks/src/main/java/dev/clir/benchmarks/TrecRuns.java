package dev.clir.benchmarks;

import dev.clir.core.AtomicFiles;
import dev.clir.retrieval.eval.RunWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * Writes the TREC run behind each figure of docs/figures/quality.tsv into a folder: {@code TrecRuns
 * DATA FOLDER [REGEX]}. A change that should not affect ranking leaves every file byte for byte as
 * it was, which {@code diff -r} shows. The expression chooses runs by name.
 */
public final class TrecRuns {
  private TrecRuns() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 2 || args.length > 3) {
      System.err.println("usage: TrecRuns DATA FOLDER [REGEX]");
      System.exit(2);
    }
    QualityRuns runs = new QualityRuns(Path.of(args[0]));
    Path folder = Files.createDirectories(Path.of(args[1]));
    Path figures = Path.of(System.getProperty("clir.root", "."), "docs/figures/quality.tsv");
    Set<String> written = new HashSet<>();
    for (Figure figure : Figure.readAll(figures)) {
      if ((args.length == 3 ? figure.run().matches(args[2]) : !figure.needsModel())
          && written.add(figure.run())) {
        AtomicFiles.writeText(
            folder.resolve(figure.run() + ".run"),
            out -> runs.search(figure, new RunWriter(out, "clir")::write));
      }
    }
  }
}
