package dev.clir.benchmarks;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.translit.Match;
import dev.clir.translit.MatchMethod;
import dev.clir.translit.NameMatcher;
import dev.clir.translit.NameModel;
import dev.clir.translit.NamePair;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Measures each way of matching names: accuracy, what the filter loses and saves, and how well the
 * default method's probabilities are calibrated. Prints {@code figure⇥value}.
 */
public final class NamesBenchmark {
  private static final int TOP = 6;
  private static final int BINS = 10;

  private record Result(double top1, double top6, double micros) {}

  private final NameModel model;
  private final Path data;
  private final String code;
  private final Map<String, Set<String>> answers = new LinkedHashMap<>();

  private NamesBenchmark(Path data, Language language) throws IOException {
    this.data = data;
    model = NameModel.shipped(language);
    code = language.code();
    for (NamePair pair :
        NamePair.read(TextSource.of(data.resolve("names/" + code + ".test.tsv")))) {
      answers.computeIfAbsent(pair.foreign(), unused -> new HashSet<>()).add(pair.english());
    }
  }

  /** Takes the data folder, and {@code --quick} to leave out the slowest unfiltered runs. */
  public static void main(String[] args) throws IOException {
    boolean quick = List.of(args).contains("--quick");
    for (Language language : List.of(Language.CHINESE, Language.JAPANESE)) {
      NamesBenchmark benchmark = new NamesBenchmark(Path.of(args[0]), language);
      for (MatchMethod method : MatchMethod.values()) {
        boolean phoneme = method == MatchMethod.PHONEME;
        boolean slow = phoneme || method == MatchMethod.DEFAULT;
        benchmark.measure(method, 3_599, phoneme);
        benchmark.measure(method, 40_000, slow && !quick);
      }
      benchmark.calibration();
      if (language == Language.CHINESE) {
        benchmark.ordinaryWords();
      }
    }
  }

  private List<String> candidates(int size) throws IOException {
    return Files.readAllLines(data.resolve("names/" + code + ".candidates-" + size + ".txt"));
  }

  private void measure(MatchMethod method, int size, boolean unfilteredToo) throws IOException {
    String name = method.name().toLowerCase(Locale.ROOT).replace('_', '-') + "." + size;
    NameMatcher.Builder builder =
        NameMatcher.builder(model).addAll(candidates(size)).method(method);
    Result filtered = run(builder.build());
    print(name + ".top1", filtered.top1);
    print(name + ".top6", filtered.top6);
    print(name + ".microseconds", filtered.micros);
    if (unfilteredToo) {
      Result unfiltered = run(builder.noFilter().build());
      print(name + ".filter-loss", unfiltered.top6 - filtered.top6);
      print(name + ".filter-speedup", unfiltered.micros / filtered.micros);
    }
  }

  private Result run(NameMatcher matcher) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    double top1 = 0;
    double top6 = 0;
    for (Map.Entry<String, Set<String>> answer : answers.entrySet()) {
      List<String> found = matcher.match(answer.getKey(), TOP).stream().map(Match::name).toList();
      top1 += found.stream().limit(1).anyMatch(answer.getValue()::contains) ? 1 : 0;
      top6 += found.stream().anyMatch(answer.getValue()::contains) ? 1 : 0;
    }
    double micros = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e3;
    return new Result(top1 / answers.size(), top6 / answers.size(), micros / answers.size());
  }

  /** Expected calibration error of the best match, with every other name's answer unlisted. */
  private void calibration() throws IOException {
    for (int size : new int[] {3_599, 40_000}) {
      Set<String> listed = new HashSet<>(candidates(size));
      List<Set<String>> all = List.copyOf(answers.values());
      for (int i = 0; i < all.size(); i += 2) {
        listed.removeAll(all.get(i));
      }
      NameMatcher matcher = NameMatcher.builder(model).addAll(listed).build();
      double[] excess = new double[BINS];
      answers.forEach(
          (name, right) -> {
            for (Match best : matcher.match(name, 1)) {
              int bin = Math.min(BINS - 1, (int) (best.score() * BINS));
              excess[bin] += best.score() - (right.contains(best.name()) ? 1 : 0);
            }
          });
      double error = 0;
      for (double bin : excess) {
        error += Math.abs(bin) / answers.size();
      }
      print("default." + size + ".calibration-error", error);
    }
  }

  /** The share of distinct words outside any name that get a match of more than a half. */
  private void ordinaryWords() throws IOException {
    Set<String> words = new HashSet<>();
    for (String line : Files.readAllLines(data.resolve("chinese/hans.dev.words"))) {
      words.addAll(List.of(line.split(" ", -1)));
    }
    StringBuilder entities = new StringBuilder();
    for (String line : Files.readAllLines(data.resolve("chinese/hans.dev.iob2"))) {
      String[] columns = line.split("\t", -1);
      entities.append(columns.length < 2 || columns[1].equals("O") ? " " : columns[0]);
    }
    words.removeIf(word -> !word.matches("\\p{IsHan}+") || entities.indexOf(word) >= 0);
    NameMatcher matcher = NameMatcher.forChinese(candidates(40_000));
    long confident =
        words.stream()
            .flatMap(word -> matcher.match(word, 1).stream())
            .filter(match -> match.score() > 0.5)
            .count();
    print("default.40000.ordinary-words-matched", (double) confident / words.size());
  }

  private void print(String figure, double value) {
    System.out.printf(Locale.ROOT, "%s.%s\t%.3f%n", code, figure, value);
  }
}
