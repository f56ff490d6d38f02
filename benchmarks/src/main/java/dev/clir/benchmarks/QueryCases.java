package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Checks the queries of benchmarks/queries.tsv on the real catalogue and dictionaries: {@code
 * QueryCases DATA}. Each is of a kind that an average hides, so refitting the parameters cannot
 * break one unnoticed. Exits with 1 if any fails.
 */
public final class QueryCases {
  private QueryCases() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("usage: QueryCases DATA");
      System.exit(2);
    }
    TextSource catalogue = TextSource.of(Path.of(args[0], "catalogue", "docs.jsonl.gz"));
    Path cases = Path.of(System.getProperty("clir.root", "."), "benchmarks", "queries.tsv");
    int failed = 0;
    try (CaptionIndex index = CaptionIndex.inMemory(CollectionReader.standard().read(catalogue))) {
      Searcher searcher = Searcher.builder(index).build();
      for (String line : Files.readAllLines(cases)) {
        if (!line.startsWith("#") && !passes(line.split("\t", -1), searcher)) {
          failed++;
        }
      }
    }
    System.out.println(failed + " queries failed");
    System.exit(failed == 0 ? 0 : 1);
  }

  private static boolean passes(String[] cells, Searcher searcher) throws IOException {
    WeightedQuery query =
        cells[1].equals("-")
            ? searcher.translate(cells[0])
            : searcher.translate(cells[0], Language.fromCode(cells[1]));
    int top = Integer.parseInt(cells[2]);
    Pattern wanted = Pattern.compile(cells[3], Pattern.CASE_INSENSITIVE);
    List<String> hits =
        searcher.search(query, top).hits().stream().map(hit -> line(hit.caption())).toList();
    boolean passed = hits.size() == top && hits.stream().allMatch(wanted.asPredicate());
    if (!passed) {
      System.out.println(query + " should find " + wanted + ", but finds:");
      hits.forEach(hit -> System.out.println("  " + hit));
    }
    return passed;
  }

  private static String line(Caption c) {
    return String.join(
        " | ",
        c.title(),
        "by " + c.author(),
        c.location(),
        c.date(),
        String.join("; ", c.categories()),
        c.id());
  }
}
