package dev.clir.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionJson;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * The catalogue, followed by as many invented records as are wanted. Copies would tie with each
 * other and add no words, which flatters any index. So each new record crosses two real ones, and
 * most get a new artist, sitter or year: the vocabulary grows as a real collection's does.
 */
final class GrownCatalogue {
  private static final Pattern YEAR = Pattern.compile("\\b1[5-9]\\d\\d\\b");

  private final List<Caption> real;
  private final List<String> names;
  private final Random random = new Random(1);

  GrownCatalogue(Path data) throws IOException {
    real = read(data);
    names = Files.readAllLines(data.resolve("names/zh.candidates-40000.txt"));
  }

  static List<Caption> read(Path data) throws IOException {
    List<Caption> captions = new ArrayList<>();
    TextSource source = TextSource.of(data.resolve("catalogue/docs.jsonl.gz"));
    CollectionReader.builder().build().read(List.of(source)).forEach(captions::add);
    return captions;
  }

  /** Writes JSON Lines, the same for the same size. */
  static void write(Path data, int size, Path file) throws IOException {
    GrownCatalogue catalogue = new GrownCatalogue(data);
    JsonFactory factory = new JsonFactory().setRootValueSeparator("\n");
    try (JsonGenerator json = factory.createGenerator(Files.newBufferedWriter(file))) {
      for (int i = 0; i < size; i++) {
        json.writeStartObject();
        CaptionJson.writeFields(catalogue.record(i), json);
        json.writeEndObject();
      }
    }
  }

  /** Returns the records, if they are asked for in order: the real ones, and then new ones. */
  Caption record(int number) {
    return number < real.size() ? real.get(number) : invent("G" + number);
  }

  /** Returns the real records. */
  List<Caption> real() {
    return real;
  }

  /** Returns a new record. Not thread-safe. */
  Caption invent(String id) {
    Caption first = any(real);
    Caption second = any(real);
    List<String> title = cross(words(first.title()), words(second.title()));
    if (random.nextInt(8) == 0) {
      title.add(random.nextInt(title.size() + 1), name());
    }
    int shift = random.nextInt(41) - 20;
    return Caption.builder(id)
        .title(String.join(" ", title))
        .author(random.nextInt(3) == 0 ? first.author() : name() + " " + name())
        .location(first.location())
        .date(
            YEAR.matcher(first.date()).replaceAll(y -> "" + (Integer.parseInt(y.group()) + shift)))
        .categories(cross(first.categories(), second.categories()).stream().distinct().toList())
        .build();
  }

  /** Returns the start of one list and the end of another, cut at the same share of each. */
  private List<String> cross(List<String> head, List<String> tail) {
    float cut = random.nextFloat();
    List<String> crossed = new ArrayList<>(head.subList(0, Math.round(cut * head.size())));
    crossed.addAll(tail.subList(Math.round(cut * tail.size()), tail.size()));
    return crossed;
  }

  /** A few names are common and most are rare. The stride keeps the common ones apart. */
  private String name() {
    long rank = (long) Math.pow(names.size(), random.nextDouble());
    return names.get((int) (rank * 7919 % names.size()));
  }

  private static List<String> words(String text) {
    return Arrays.asList(text.split(" ", -1));
  }

  private <T> T any(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }
}
