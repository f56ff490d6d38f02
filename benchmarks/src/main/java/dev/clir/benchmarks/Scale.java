package dev.clir.benchmarks;

import static dev.clir.benchmarks.Latency.print;
import static dev.clir.benchmarks.Latency.quantile;

import dev.clir.core.support.Folders;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Indexing, warm searches and cold searches beside {@link PlainLucene}, as the tables of
 * docs/scale.md. Each step is a process of its own with a heap of 1 GB, and clir is run through its
 * launcher, as a user runs it.
 */
public final class Scale {
  private static final List<Integer> SIZES = List.of(69_202, 692_020, 1_000_000);
  private static final int COLD_RUNS = 11;
  private static final String HEAP = "-Xmx1g";
  private static final Pattern HEAP_AFTER_GC = Pattern.compile("->(\\d+)M");

  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final String LAUNCHER = System.getProperty("clir.root", ".") + "/clir";

  private final Path data;
  private final Path work;
  private final String clirIndex;
  private final String luceneIndex;

  private Scale(Path data, Path work) {
    this.data = data;
    this.work = work;
    clirIndex = work.resolve("clir").toString();
    luceneIndex = work.resolve("lucene").toString();
  }

  /** Takes {@code DATA [SIZE...]}. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("usage: benchmarks/run Scale DATA [SIZE...]");
      System.exit(2);
    }
    List<Integer> sizes = Arrays.stream(args).skip(1).map(Integer::valueOf).toList();
    seconds(clir("", "--version")); // Builds it, if need be.
    for (int size : sizes.isEmpty() ? SIZES : sizes) {
      Path work = Files.createTempDirectory("clir-scale");
      try {
        print("%n## %,d records%n", size);
        Scale scale = new Scale(Path.of(args[0]), work);
        scale.index(size);
        scale.searchCold();
        scale.searchWarm();
      } finally {
        Folders.delete(work);
      }
    }
  }

  private void index(int size) throws Exception {
    Path file = work.resolve("records.jsonl");
    GrownCatalogue.write(data, size, file);
    Path log = work.resolve("gc.log");
    String logging = "-Xlog:gc:file=" + log;
    print("| Measure | clir | Lucene | Ratio |%n|---|--:|--:|--:|");
    double clir = seconds(clir(logging, "index", "--index", clirIndex, file.toString()));
    double clirHeap = peakHeap(log);
    double lucene = seconds(lucene(logging, "index", luceneIndex, file.toString()));
    row("Indexing, s", clir, lucene);
    row("Most heap in use after a collection, MB", clirHeap, peakHeap(log));
    row("Index, MB", megabytes(clirIndex), megabytes(luceneIndex));
  }

  /** Each run has a query of its own, and is given no language. */
  private void searchCold() throws Exception {
    for (Workload workload : Workload.all(data)) {
      if (workload.name().matches("photos zh|catalogue names-zh")) {
        List<Double> clir = new ArrayList<>();
        List<Double> lucene = new ArrayList<>();
        for (Workload.Pair query : workload.queries().subList(0, COLD_RUNS)) {
          clir.add(seconds(clir("", "search", "--index", clirIndex, query.text())));
          lucene.add(seconds(lucene("-Xshare:auto", "search", luceneIndex, query.english())));
        }
        row("Cold search, " + workload.name() + ", s", quantile(clir, 0.5), quantile(lucene, 0.5));
      }
    }
  }

  private void searchWarm() throws Exception {
    print("");
    ProcessBuilder latency = new ProcessBuilder(JAVA, HEAP, "-cp", classPath(".*"));
    latency.command().add("-Dclock=" + System.getProperty("clock", "wall"));
    latency
        .command()
        .addAll(List.of(Latency.class.getName(), data.toString(), clirIndex, luceneIndex));
    seconds(latency.inheritIO());
  }

  private static ProcessBuilder clir(String option, String... args) {
    ProcessBuilder clir = new ProcessBuilder(LAUNCHER);
    clir.environment().put("CLIR_JAVA_OPTS", HEAP + " " + option);
    return with(clir, args);
  }

  /** The peer's class path has only what it needs. */
  private static ProcessBuilder lucene(String option, String... args) {
    String path = classPath("classes|(lucene-core|lucene-analysis-common|jackson-core)-.*");
    return with(
        new ProcessBuilder(JAVA, HEAP, option, "-cp", path, PlainLucene.class.getName()), args);
  }

  private static ProcessBuilder with(ProcessBuilder process, String... args) {
    process.command().addAll(List.of(args));
    return process.redirectOutput(Redirect.DISCARD);
  }

  private static String classPath(String names) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> new File(entry).getName().matches(names))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static double seconds(ProcessBuilder command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = command.start();
    byte[] errors = process.getErrorStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.writeBytes(errors);
      throw new IOException("failed: " + command.command());
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static double peakHeap(Path log) throws IOException {
    return HEAP_AFTER_GC
        .matcher(Files.readString(log))
        .results()
        .mapToDouble(after -> Double.parseDouble(after.group(1)))
        .max()
        .orElse(0);
  }

  private static double megabytes(String folder) throws IOException {
    long bytes = 0;
    for (Path file : Folders.list(Path.of(folder))) {
      bytes += Files.size(file);
    }
    return (double) bytes / 1e6;
  }

  private static void row(String measure, double clir, double lucene) {
    print("| %s | %.3g | %.3g | %.2f |", measure, clir, lucene, clir / lucene);
  }
}
