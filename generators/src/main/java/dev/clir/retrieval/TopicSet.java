package dev.clir.retrieval;

import com.google.common.hash.Hashing;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Evaluation;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Run;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Development topics in one language, and how their rankings are scored.
 *
 * @param weight the set's share in the trainer's objective
 * @param depth how many hits the measure needs
 */
public record TopicSet(
    String name,
    CaptionIndex index,
    List<Topic> topics,
    Qrels qrels,
    Measure measure,
    int depth,
    double weight) {
  /** Sentences are slow to search and hardly move, so a sample of them is enough. */
  private static final int MAX_SENTENCES = 400;

  /** Reads every set in a query language from the data folder of docs/quality.md. */
  static List<TopicSet> readAll(Path data) throws IOException {
    List<TopicSet> sets = new ArrayList<>();
    Path folder = data.resolve("catalogue");
    CaptionIndex catalogue = index(folder.resolve("docs.jsonl.gz"));
    for (String variant : List.of("en", "zh", "zh-tw", "ja", "de", "es")) {
      String name = "visitors-" + variant;
      sets.add(firstPage(name, catalogue, topics(folder, name), qrels(folder, "visitors")));
    }
    sets.add(ownTags(catalogue));
    for (String name : List.of("names-zh", "names-ja")) {
      sets.add(
          new TopicSet(
              name, catalogue, topics(folder, name), qrels(folder, name), Measure.MAP, 1000, 3));
    }
    for (String language : List.of("zh", "ja", "de", "es", "en")) {
      String name = "fields-" + language;
      sets.add(
          new TopicSet(
              name, catalogue, topics(folder, name), qrels(folder, name), Measure.MAP, 1000, 0.2));
    }
    addSentences(
        data.resolve("photos"), List.of("zh", "ja", "de", "es", "en"), MAX_SENTENCES, sets);
    addSentences(data.resolve("questions"), List.of("zh", "de", "es", "en"), MAX_SENTENCES, sets);
    return sets;
  }

  /**
   * Reads the sets in every language, whole, and scores those of the catalogue by their first page.
   */
  public static List<TopicSet> readForMeaning(Path data) throws IOException {
    List<TopicSet> sets = new ArrayList<>();
    Path folder = data.resolve("catalogue");
    CaptionIndex catalogue = index(folder.resolve("docs.jsonl.gz"));
    for (String variant : List.of("en", "zh", "zh-tw", "ja", "de", "es", "fr", "it", "ru", "ko")) {
      String name = "visitors-" + variant;
      sets.add(firstPage(name, catalogue, topics(folder, name), qrels(folder, "visitors")));
    }
    for (String name : List.of("names-zh", "names-ja")) {
      sets.add(firstPage(name, catalogue, topics(folder, name), qrels(folder, name)));
    }
    sets.add(ownTags(catalogue));
    int all = Integer.MAX_VALUE;
    addSentences(
        data.resolve("photos"), List.of("zh", "ja", "de", "es", "en", "ru", "tr", "id"), all, sets);
    addSentences(
        data.resolve("questions"), List.of("zh", "de", "es", "en"), MAX_SENTENCES / 2, sets);
    return sets;
  }

  private static TopicSet firstPage(
      String name, CaptionIndex index, List<Topic> topics, Qrels qrels) {
    return new TopicSet(name, index, topics, qrels, Measure.ndcg(10), 10, 1);
  }

  private static void addSentences(
      Path folder, List<String> languages, int most, List<TopicSet> sets) throws IOException {
    CaptionIndex index = index(folder.resolve("docs.jsonl"));
    for (String language : languages) {
      List<Topic> all = topics(folder, language);
      int size = Math.min(most, all.size());
      List<Topic> sample =
          IntStream.range(0, size).mapToObj(i -> all.get(i * all.size() / size)).toList();
      String name = folder.getFileName() + "-" + language;
      sets.add(
          new TopicSet(
              name, index, sample, qrels(folder, language), Measure.RECIPROCAL_RANK, 50, 1));
    }
  }

  /**
   * Makes an English topic of each short tag of the catalogue. Many are also German or Spanish
   * words (boot, hut, pan), which keeps the trainer from taking every doubtful word for foreign.
   */
  private static TopicSet ownTags(CaptionIndex catalogue) throws IOException {
    Map<String, Map<String, Integer>> tagged = new TreeMap<>();
    catalogue
        .captions()
        .forEach(
            caption ->
                caption.categories().stream()
                    .filter(tag -> tag.matches("[a-z]{3,5}"))
                    .forEach(
                        tag ->
                            tagged
                                .computeIfAbsent(tag, unused -> new HashMap<>())
                                .put(caption.id(), 1)));
    tagged.values().removeIf(records -> records.size() < 5);
    List<Topic> topics = tagged.keySet().stream().map(tag -> new Topic(tag, tag)).toList();
    return firstPage("tags-en", catalogue, topics, Qrels.of(tagged));
  }

  private static CaptionIndex index(Path file) throws IOException {
    return CaptionIndex.inMemory(CollectionReader.standard().read(TextSource.of(file)));
  }

  private static List<Topic> topics(Path folder, String name) throws IOException {
    return Topics.read(TextSource.of(folder.resolve("topics." + name + ".tsv")));
  }

  private static Qrels qrels(Path folder, String name) throws IOException {
    return Qrels.read(TextSource.of(folder.resolve("qrels." + name + ".txt")));
  }

  /** Returns a topic's fold. Its translations share its id, and so its fold. */
  public int fold(int topic, int folds) {
    String id = topics.get(topic).id();
    return Math.floorMod(
        Hashing.murmur3_32_fixed().hashString(id, StandardCharsets.UTF_8).asInt(), folds);
  }

  public double score(int topic, List<Ranked> ranking) {
    String id = topics.get(topic).id();
    return ranking.isEmpty()
        ? 0
        : Evaluation.of(Qrels.of(Map.of(id, qrels.grades(id))), Run.of(name, Map.of(id, ranking)))
            .summary(measure);
  }
}
