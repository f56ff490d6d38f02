package dev.clir.benchmarks;

import static dev.clir.benchmarks.Latency.millis;
import static dev.clir.benchmarks.Latency.print;
import static dev.clir.benchmarks.Latency.quantile;

import dev.clir.core.ResourceStore;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.SentenceEncoder;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.IndexEmbedder;
import dev.clir.retrieval.Searcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The time of a search by meaning, beside that of encoding its query and of searching by words
 * alone: {@code MeaningLatency DATA INDEX}. An index that is not there is made, of 692,020 records,
 * and is kept, since embedding it is slow.
 *
 * <p>Half of each file's topics warm the JVM, and the other half are timed when they are first
 * seen. The index is opened twice, so that neither search fills the other's caches.
 */
public final class MeaningLatency {
  private static final int RECORDS = 692_020;
  private static final int TOP = 10;
  private static final int MAX_TOPICS = 500;
  private static final int WARM_UP_ROUNDS = 2;

  private MeaningLatency() {}

  public static void main(String[] args) throws Exception {
    SentenceEncoder installed = SentenceEncoder.installed(ResourceStore.standard()).orElse(null);
    if (args.length != 2 || installed == null) {
      System.err.println("usage: MeaningLatency DATA INDEX, with the model installed");
      System.exit(2);
      return;
    }
    Path data = Path.of(args[0]);
    Path folder = Path.of(args[1]);
    if (!Files.exists(folder)) {
      index(data, folder);
    }
    try (SentenceEncoder encoder = installed;
        CaptionIndex forWords = CaptionIndex.open(folder);
        CaptionIndex forMeaning = CaptionIndex.open(folder)) {
      IndexEmbedder.of(encoder).embed(forMeaning);
      measure(
          topics(data),
          encoder,
          Searcher.builder(forWords).build(),
          Searcher.builder(forMeaning).encoder(encoder).build());
    }
  }

  private static void index(Path data, Path folder) throws IOException {
    GrownCatalogue catalogue = new GrownCatalogue(data);
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      for (int i = 0; i < RECORDS; i++) {
        writer.add(catalogue.record(i));
      }
      writer.commit();
    }
  }

  private static Map<String, List<String>> topics(Path data) throws IOException {
    Map<String, List<String>> topics = new LinkedHashMap<>();
    for (String name :
        List.of(
            "photos/en",
            "photos/zh",
            "photos/de",
            "photos/ru",
            "catalogue/visitors-en",
            "catalogue/visitors-zh",
            "catalogue/visitors-de",
            "catalogue/visitors-fr",
            "catalogue/names-zh")) {
      String[] parts = name.split("/", 2);
      topics.put(
          name.replace('/', ' '),
          Workload.topics(data.resolve(parts[0]), parts[1]).values().stream()
              .limit(MAX_TOPICS)
              .toList());
    }
    return topics;
  }

  private static void measure(
      Map<String, List<String>> topics, SentenceEncoder encoder, Searcher words, Searcher meaning)
      throws Exception {
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (List<String> queries : topics.values()) {
        for (int i = 0; i < queries.size(); i += 2) {
          words.search(queries.get(i), TOP);
          meaning.search(queries.get(i), TOP);
        }
      }
    }
    print("| Topics | Encoding | By words | By meaning | Ratio | 99th percentile |");
    print("|---|--:|--:|--:|--:|--:|");
    for (Map.Entry<String, List<String>> set : topics.entrySet()) {
      List<Double> encoding = new ArrayList<>();
      List<Double> byWords = new ArrayList<>();
      List<Double> byMeaning = new ArrayList<>();
      for (int i = 1; i < set.getValue().size(); i += 2) {
        String query = set.getValue().get(i);
        byMeaning.add(millis(() -> meaning.search(query, TOP)));
        encoding.add(millis(() -> encoder.encode(List.of(query), Purpose.QUERY)));
        byWords.add(millis(() -> words.search(query, TOP)));
      }
      print(
          "| %s | %.1f | %.1f | %.1f | %.2f | %.0f |",
          set.getKey(),
          quantile(encoding, 0.5),
          quantile(byWords, 0.5),
          quantile(byMeaning, 0.5),
          quantile(byMeaning, 0.5) / (quantile(encoding, 0.5) + quantile(byWords, 0.5)),
          quantile(byMeaning, 0.99));
    }
  }
}
