package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.TopicRunner;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Measures a cluster beside the embedded index, on the rows of docs/figures/cluster.tsv. */
final class Parity {
  /** Takes every topic, where the check takes a sample of each file. */
  private static final boolean FULL = Boolean.getBoolean("cluster.full");

  private Parity() {}

  static void check(LocalCluster cluster, String collection, String file) throws IOException {
    Path folder = Path.of(System.getenv("DATA"), collection);
    CaptionSource records =
        CollectionReader.builder().build().read(List.of(TextSource.of(folder.resolve(file))));
    try (OpenSearchIndexWriter writer =
        OpenSearchIndexWriter.builder(cluster.address(), collection).shards(3).replicas(1).open()) {
      cluster.awaitGreen();
      long start = System.nanoTime();
      writer.addAll(records);
      writer.commit();
      print("%s: %d records in %.1f s", collection, writer.added(), seconds(start));
    }
    try (SearchIndex embedded = CaptionIndex.inMemory(records);
        SearchIndex remote = OpenSearchIndex.open(cluster.address(), collection)) {
      for (String line : Files.readAllLines(Path.of("..", "docs", "figures", "cluster.tsv"))) {
        String[] row = line.split("\t", -1);
        if (row[0].equals(collection)) {
          int sample = FULL ? Integer.MAX_VALUE : Integer.parseInt(row[4]);
          Test test = new Test(folder, row[1], Integer.parseInt(row[3]), sample);
          double expected = test.score(embedded);
          long start = System.nanoTime();
          double actual = test.score(remote);
          print("%s %s: %.4f, %.4f in %.1f s", row[0], row[1], expected, actual, seconds(start));
          assertThat(expected).isPositive();
          assertThat(Math.abs(actual - expected)).as(line).isLessThan(Double.parseDouble(row[5]));
        }
      }
    }
    cluster.send("POST", "/" + collection + "/_flush", "");
    var stats = cluster.send("GET", "/" + collection + "/_stats/store", "");
    print("%s: %s bytes", collection, stats.at("/_all/primaries/store/size_in_bytes"));
    cluster.send("DELETE", "/" + collection, "");
  }

  private record Test(Path folder, String name, int top, int sample) {
    /** Returns MAP, which is MRR where a topic has one relevant record. */
    double score(SearchIndex index) throws IOException {
      Map<String, Set<String>> relevant = new HashMap<>();
      for (String line : Files.readAllLines(folder.resolve("qrels." + name + ".txt"))) {
        String[] cells = line.split("\\s+", -1);
        relevant.computeIfAbsent(cells[0], unused -> new HashSet<>()).add(cells[2]);
      }
      List<Topic> all = Topics.read(TextSource.of(folder.resolve("topics." + name + ".tsv")));
      int count = Math.min(sample, all.size());
      List<Topic> topics =
          IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
      Searcher searcher =
          Searcher.builder(index)
              .resources(ResourceStore.at(Path.of(System.getProperty("clir.home", "target/none"))))
              .language(Language.fromCode(name.substring(name.length() - 2)))
              .build();
      double[] sum = {0};
      TopicRunner.of(searcher)
          .withTop(top)
          .run(topics, (id, ranking) -> sum[0] += averagePrecision(ranking, relevant.get(id)));
      return sum[0] / count;
    }
  }

  private static double averagePrecision(List<Ranked> ranking, Set<String> relevant) {
    double sum = 0;
    for (int rank = 1, found = 0; rank <= ranking.size(); rank++) {
      sum += relevant.contains(ranking.get(rank - 1).id()) ? (double) ++found / rank : 0;
    }
    return sum / relevant.size();
  }

  private static double seconds(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
