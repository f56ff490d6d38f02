package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.NameMatching;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Run;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Measures what matching names does for search, with the resources in {@code $CLIR_HOME}. Prints
 * {@code figure⇥value}. After the data folder, {@code --quick} leaves out the comparisons.
 */
public final class NameSearchBenchmark {
  private static final int TOP = 6;

  /** The names in Lin, Yang and Chen's (2003) topics: query, the word sought, a caption with it. */
  private static final List<String> PAPERS_NAMES =
      List.of(
          "聖安德魯斯,Andrews,St Andrews",
          "亞當森,Adamson,Portrait of John Adamson",
          "克萊德河,Clyde,River Clyde",
          "洛蒙湖,Lomond,Loch Lomond",
          "泰橋,Tay,Tay Bridge",
          "丹地,Dundee,Dundee",
          "大亞茅斯,Yarmouth,Great Yarmouth",
          "亨利耶塔,Henrietta,Portrait of Henrietta",
          "吉爾摩,Gilmour,Portrait of Lady Gilmour",
          "勃恩斯,Burns,Monument to Burns",
          "尼維峰,Nevis,Ben Nevis",
          "湯普森,Thompson,Portrait of Mr Thompson",
          "瓦倫坦,Valentine,Postcard by Valentine",
          "卡羅斯,Culross,Culross");

  private final Path data;
  private final List<NameMatching> settings;

  private NameSearchBenchmark(Path data, List<NameMatching> settings) {
    this.data = data;
    this.settings = settings;
  }

  /** Takes the data folder. */
  public static void main(String[] args) throws IOException {
    boolean quick = List.of(args).contains("--quick");
    new NameSearchBenchmark(
            Path.of(args[0]), quick ? List.of(NameMatching.ON) : List.of(NameMatching.values()))
        .run();
  }

  private CaptionSource captions(String file) {
    return CollectionReader.standard().read(source(file));
  }

  private void run() throws IOException {
    CaptionSource catalogue = captions("catalogue/docs.jsonl.gz");
    try (CaptionIndex index = CaptionIndex.inMemory(catalogue)) {
      measure(index, "catalogue", "names-zh", Measure.MAP);
      measure(index, "catalogue", "names-ja", Measure.MAP);
    }
    try (CaptionIndex index = CaptionIndex.inMemory(captions("questions/docs.jsonl"))) {
      measure(index, "questions", "zh", Measure.RECIPROCAL_RANK);
    }
    try (CaptionIndex index = CaptionIndex.inMemory(captions("photos/docs.jsonl"))) {
      for (String topics : List.of("zh", "ja")) {
        double on = score(index, "photos", topics, Measure.RECIPROCAL_RANK, NameMatching.ON);
        double off = score(index, "photos", topics, Measure.RECIPROCAL_RANK, NameMatching.OFF);
        print("photos." + topics + ".loss", off - on);
      }
    }
    papersNames(catalogue);
  }

  private void measure(CaptionIndex index, String folder, String topics, Measure measure)
      throws IOException {
    for (NameMatching names : settings) {
      print(folder + "." + topics + "." + names, score(index, folder, topics, measure, names));
    }
  }

  private double score(
      CaptionIndex index, String folder, String topics, Measure measure, NameMatching names)
      throws IOException {
    Language language = Language.fromCode(topics.substring(topics.length() - 2));
    Searcher searcher = Searcher.builder(index).language(language).names(names).build();
    Map<String, List<Ranked>> rankings = new HashMap<>();
    for (Topic topic : Topics.read(source(folder + "/topics." + topics + ".tsv"))) {
      rankings.put(
          topic.id(), searcher.rank(searcher.translate(topic.text()), Filter.none(), 1000));
    }
    Qrels qrels = Qrels.read(source(folder + "/qrels." + topics + ".txt"));
    return Evaluation.of(qrels, Run.of("names", rankings)).summary(measure);
  }

  /**
   * Counts the names that are among the best translations of their query, over all its concepts.
   */
  private void papersNames(CaptionSource catalogue) throws IOException {
    CaptionSource both =
        sink -> {
          catalogue.forEach(sink);
          for (String row : PAPERS_NAMES) {
            sink.accept(Caption.builder(row).title(row.split(",", -1)[2]).build());
          }
        };
    try (CaptionIndex index = CaptionIndex.inMemory(both)) {
      Searcher searcher = Searcher.builder(index).language(Language.CHINESE).build();
      int found = 0;
      for (String row : PAPERS_NAMES) {
        String[] columns = row.split(",", -1);
        boolean among =
            searcher.translate(columns[0]).concepts().stream()
                .flatMap(
                    c -> c.alternatives().stream().map(a -> a.withWeight(a.weight() * c.weight())))
                .sorted((a, b) -> Double.compare(b.weight(), a.weight()))
                .limit(TOP)
                .anyMatch(a -> a.text().contains(columns[1]));
        found += among ? 1 : 0;
      }
      print("papers-names", found);
    }
  }

  private TextSource source(String file) {
    return TextSource.of(data.resolve(file));
  }

  private static void print(String figure, double value) {
    System.out.printf(Locale.ROOT, "search.%s\t%.3f%n", figure, value);
  }
}
