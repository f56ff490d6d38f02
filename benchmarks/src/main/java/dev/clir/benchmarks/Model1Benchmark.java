package dev.clir.benchmarks;

import dev.clir.core.AtomicFiles;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ibm1.TableFormats;
import dev.clir.ibm1.TranslationTable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times {@code clir ibm1} beside fast_align, as whole processes with two threads each, and compares
 * their tables. Arguments: the data folder, fast_align's binary, and optionally the number of
 * rounds, whose medians are reported. It needs GNU time, which reports a process's peak memory.
 */
public final class Model1Benchmark {
  private static final Pattern TOKEN = Pattern.compile("(?U)\\w+|[^\\w\\s]");
  private static final double MAX_DIFFERENCE = 1e-4;

  private record Cost(double seconds, double cpuSeconds, double megabytes) {}

  /** A command, with the environment variable that it needs and what each round has cost. */
  private record Job(
      String name, String variable, String value, List<String> argv, List<Cost> costs) {}

  private final Path folder;
  private final Path corpus;
  private final String peer;

  private Model1Benchmark(Path folder, String peer) {
    this.folder = folder;
    this.corpus = folder.resolve("corpus");
    this.peer = peer;
  }

  /** Runs the benchmark, and exits with 1 if the tables differ. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      System.err.println("usage: Model1Benchmark DATA FAST_ALIGN [ROUNDS]");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("clir-model1");
    double difference;
    try {
      Model1Benchmark benchmark = new Model1Benchmark(folder, args[1]);
      benchmark.tokenize(Path.of(args[0], "parallel"));
      benchmark.time(args.length > 2 ? Integer.parseInt(args[2]) : 3);
      difference = benchmark.compareTables();
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    System.exit(difference <= MAX_DIFFERENCE ? 0 : 1);
  }

  private void tokenize(Path parallel) throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : List.of("tatoeba.de-en.tsv.gz", "captions.de-en.tsv.gz")) {
      try (LineReader in = TextSource.of(parallel.resolve(name)).open()) {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
          String[] sides = line.toLowerCase(Locale.ROOT).split("\t", -1);
          text.append(tokens(sides[0])).append(" ||| ").append(tokens(sides[1])).append('\n');
        }
      }
    }
    Files.writeString(corpus, text);
    AtomicFiles.writeText(
        folder.resolve("tenfold"),
        out -> {
          for (int copy = 0; copy < 10; copy++) {
            out.append(text);
          }
        });
    print("%d pairs", text.chars().filter(c -> c == '\n').count());
  }

  private static String tokens(String sentence) {
    return TOKEN
        .matcher(sentence)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  private void time(int rounds) throws IOException, InterruptedException {
    // Its sixth pass decodes and does not train. It cannot be left out.
    Job theirs = fastAlign("fast_align, table", 2, "-p", folder + "/theirs", "-t", "-1e9");
    Job ours = clir("clir, table", "", "train", corpus, "--output", folder + "/ours");
    Job tenfold =
        clir(
            "clir, tenfold, 1 GB heap",
            "-Xmx1g",
            "train",
            folder + "/tenfold",
            "--output",
            folder + "/big");
    Job theirLinks = fastAlign("fast_align, links", 2, "-d", "-o", "-v");
    Job ourLinks = clir("clir, links", "", "align", corpus, "--diagonal");
    List<Job> jobs = List.of(theirs, ours, tenfold, theirLinks, ourLinks);

    run(ours); // The launcher may have to build first.
    for (int round = 0; round < rounds; round++) {
      for (Job job : jobs) {
        job.costs.add(run(job));
      }
    }
    print("%-36s %8s %8s %8s", "", "seconds", "CPU s", "MB");
    for (Job job : jobs) {
      print(job.name, median(job.costs));
    }
    print("table: fast_align / clir", ratio(theirs.costs, ours.costs));
    print("links: fast_align / clir", ratio(theirLinks.costs, ourLinks.costs));
    print("table: tenfold / once", ratio(tenfold.costs, ours.costs));
  }

  /** Runs fast_align with one thread, since its threads race and lose counts. */
  private double compareTables() throws IOException, InterruptedException {
    run(fastAlign("fast_align", 1, "-p", folder + "/theirs", "-t", "-1e9"));
    TranslationTable theirs = TableFormats.readFastAlign(TextSource.of(folder.resolve("theirs")));
    TranslationTable ours = TranslationTable.read(TextSource.of(folder.resolve("ours")));
    double largest = ours.size() == theirs.size() ? 0 : 1;
    for (String word : theirs.words()) {
      Map<String, Double> row = new HashMap<>();
      ours.translations(word).forEach(t -> row.put(t.english(), t.probability()));
      for (TranslationTable.Translation t : theirs.translations(word)) {
        largest =
            Math.max(largest, Math.abs(t.probability() - row.getOrDefault(t.english(), -1.0)));
      }
    }
    print("%d and %d entries; largest difference %.1e", ours.size(), theirs.size(), largest);
    return largest;
  }

  private Job fastAlign(String name, int threads, String... options) {
    List<String> argv = new ArrayList<>(List.of(peer, "-i", corpus.toString(), "-I", "6"));
    argv.addAll(List.of(options));
    return new Job(name, "OMP_NUM_THREADS", String.valueOf(threads), argv, new ArrayList<>());
  }

  private static Job clir(String name, String javaOptions, Object... arguments) {
    List<String> argv = new ArrayList<>(List.of(System.getProperty("clir.root") + "/clir", "ibm1"));
    Arrays.stream(arguments).map(String::valueOf).forEach(argv::add);
    argv.addAll(List.of("--iterations", "5", "--threads", "2"));
    return new Job(name, "CLIR_JAVA_OPTS", javaOptions, argv, new ArrayList<>());
  }

  private Cost run(Job job) throws IOException, InterruptedException {
    Path report = folder.resolve("time");
    Path log = folder.resolve("log");
    List<String> argv =
        new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o", report.toString()));
    argv.addAll(job.argv);
    ProcessBuilder process = new ProcessBuilder(argv);
    process.environment().put(job.variable, job.value);
    process.redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
    if (process.start().waitFor() != 0) {
      throw new IOException(job.name + " failed: " + Files.readString(log));
    }
    double[] figures =
        Arrays.stream(Files.readString(report).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(figures[0], figures[1] + figures[2], figures[3] / 1024);
  }

  private static Cost median(List<Cost> costs) {
    return new Cost(
        median(costs, Cost::seconds),
        median(costs, Cost::cpuSeconds),
        median(costs, Cost::megabytes));
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return costs.stream().mapToDouble(figure).sorted().toArray()[costs.size() / 2];
  }

  private static Cost ratio(List<Cost> above, List<Cost> below) {
    Cost a = median(above);
    Cost b = median(below);
    return new Cost(a.seconds / b.seconds, a.cpuSeconds / b.cpuSeconds, a.megabytes / b.megabytes);
  }

  private static void print(String name, Cost cost) {
    print("%-36s %8.2f %8.2f %8.2f", name, cost.seconds, cost.cpuSeconds, cost.megabytes);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
