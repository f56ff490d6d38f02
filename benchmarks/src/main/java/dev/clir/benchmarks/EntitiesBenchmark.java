package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.ResourceStore;
import dev.clir.ner.Entity;
import dev.clir.ner.Recognizer;
import dev.clir.ner.Recognizers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Scores Chinese recognisers. Arguments: the data folder, then engines (default: {@code default}).
 * Prints {@code engine, measure, value}.
 */
public final class EntitiesBenchmark {
  /** A sentence, and its names as a type followed by the text. */
  private record Gold(String text, List<String> names) {}

  private EntitiesBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    for (String engine :
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("default")) {
      Recognizer recognizer = Recognizers.named(engine, Language.CHINESE, ResourceStore.standard());
      print(engine, "f1-hans", f1(recognizer, gold(data, "hans", "hans")));
      print(engine, "f1-hant", f1(recognizer, gold(data, "hant", "hant")));
      // The two files' tags were made apart, so only the same tags show what the script costs.
      print(engine, "f1-hant-with-hans-tags", f1(recognizer, gold(data, "hant", "hans")));
      print(
          engine,
          "query-names-whole",
          wholeNames(recognizer, topics(data, "catalogue/topics.names-zh.tsv")));
      List<String> captions = topics(data, "photos/topics.zh.tsv");
      long nameless =
          captions.stream().filter(caption -> names(recognizer, caption).isEmpty()).count();
      print(engine, "captions-without-names", (double) nameless / captions.size());
    }
  }

  private static double f1(Recognizer recognizer, List<Gold> sentences) {
    int right = 0;
    int total = 0;
    for (Gold gold : sentences) {
      List<Entity> found = names(recognizer, gold.text());
      List<String> unfound = new ArrayList<>(gold.names());
      total += found.size() + unfound.size();
      for (Entity name : found) {
        right += unfound.remove(name.type() + name.text()) ? 1 : 0;
      }
    }
    return 2.0 * right / total;
  }

  /** Each query is a name in one of two frames. */
  private static double wholeNames(Recognizer recognizer, List<String> queries) {
    int whole = 0;
    for (String query : queries) {
      String name = query.replaceAll("^關於|的畫$|的作品$", "");
      whole +=
          names(recognizer, query).stream().anyMatch(found -> found.text().equals(name)) ? 1 : 0;
    }
    return (double) whole / queries.size();
  }

  private static List<Entity> names(Recognizer recognizer, String text) {
    return recognizer.recognize(text).stream().filter(entity -> entity.type().isName()).toList();
  }

  private static List<Gold> gold(Path data, String wordsOf, String tagsOf) throws IOException {
    List<String> words = Files.readAllLines(data.resolve("chinese/" + wordsOf + ".dev.iob2"));
    List<String> tags = Files.readAllLines(data.resolve("chinese/" + tagsOf + ".dev.iob2"));
    List<Gold> sentences = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (int row = 0; row <= words.size(); row++) {
      if (row == words.size() || words.get(row).isEmpty()) {
        sentences.add(new Gold(text.toString(), List.copyOf(names)));
        text.setLength(0);
        names.clear();
        continue;
      }
      String word = words.get(row).split("\t", -1)[0].replace(" ", "");
      String tag = tags.get(row).split("\t", -1)[1];
      text.append(word);
      if (tag.startsWith("B-")) {
        names.add(tag.substring(2) + word);
      } else if (tag.startsWith("I-") && !names.isEmpty()) {
        names.add(names.remove(names.size() - 1) + word);
      }
    }
    return sentences;
  }

  private static List<String> topics(Path data, String file) throws IOException {
    return Files.readAllLines(data.resolve(file)).stream()
        .map(line -> line.split("\t", -1)[1])
        .toList();
  }

  private static void print(String engine, String measure, double value) {
    System.out.printf(Locale.ROOT, "%s\t%s\t%.3f%n", engine, measure, value);
  }
}
