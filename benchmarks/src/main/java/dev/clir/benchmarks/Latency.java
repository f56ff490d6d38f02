package dev.clir.benchmarks;

import dev.clir.benchmarks.Workload.Pair;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * The time to translate a query and load its top 10, beside {@link PlainLucene}'s for the same
 * query in English. The two take turns on one thread. Half of each file's topics warm the JVM. The
 * other half are timed when they are first seen, and again when whatever is cached has seen them.
 */
public final class Latency {
  private static final int TOP = 10;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int REPEATS = 1;
  private static final int FRESH_ROUNDS = 15;
  private static final int SMALL = 100;

  /** On a busy machine, {@code -Dclock=cpu} is the steadier. */
  private static final LongSupplier CLOCK =
      "cpu".equals(System.getProperty("clock"))
          ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime
          : System::nanoTime;

  private final PlainLucene lucene;
  private final CaptionIndex index;

  /** Milliseconds, sorted. */
  private record Times(List<Double> clir, List<Double> lucene) {
    double ratio() {
      return quantile(clir, 0.5) / quantile(lucene, 0.5);
    }
  }

  private Latency(PlainLucene lucene, CaptionIndex index) {
    this.lucene = lucene;
    this.index = index;
  }

  /** Takes {@code DATA CLIR_INDEX LUCENE_INDEX [PATTERN]}; the pattern picks topic files. */
  public static void main(String[] args) throws Exception {
    List<Workload> workloads = Workload.all(Path.of(args[0]));
    workloads.removeIf(workload -> args.length > 3 && !workload.name().matches(args[3]));
    compile(Path.of(args[1]), Path.of(args[2]), workloads);
    long empty = liveHeap();
    try (CaptionIndex index = CaptionIndex.open(Path.of(args[1]));
        PlainLucene lucene = new PlainLucene(Path.of(args[2]))) {
      List<Searcher> searchers = new Latency(lucene, index).measure(workloads);
      print("Live heap with %d searchers: %d MB", searchers.size(), (liveHeap() - empty) >> 20);
    }
  }

  /**
   * The small topic files would leave the code for a first sight of a date uncompiled, so their
   * warming halves are run again and again, each time with empty caches.
   */
  private static void compile(Path clir, Path plain, List<Workload> workloads) throws Exception {
    for (int round = 0; round < FRESH_ROUNDS; round++) {
      try (CaptionIndex index = CaptionIndex.open(clir);
          PlainLucene lucene = new PlainLucene(plain)) {
        Latency latency = new Latency(lucene, index);
        for (Workload workload : workloads) {
          if (workload.queries().size() < SMALL) {
            latency.time(latency.searcher(workload), half(workload, 0), 1);
          }
        }
      }
    }
  }

  private List<Searcher> measure(List<Workload> workloads) throws Exception {
    List<Searcher> searchers = new ArrayList<>();
    for (Workload workload : workloads) {
      searchers.add(searcher(workload));
      time(searchers.get(searchers.size() - 1), half(workload, 0), WARM_UP_ROUNDS);
    }
    print("| Topics | Median, ms | Lucene | Ratio | 99th percentile | Lucene | Ratio, repeated |");
    print("|---|--:|--:|--:|--:|--:|--:|");
    for (int i = 0; i < workloads.size(); i++) {
      Times first = time(searchers.get(i), half(workloads.get(i), 1), 1);
      Times again = time(searchers.get(i), half(workloads.get(i), 1), REPEATS);
      print(
          "| %s | %.2f | %.2f | %.2f | %.1f | %.1f | %.2f |",
          workloads.get(i).name(),
          quantile(first.clir, 0.5),
          quantile(first.lucene, 0.5),
          first.ratio(),
          quantile(first.clir, 0.99),
          quantile(first.lucene, 0.99),
          again.ratio());
    }
    return searchers;
  }

  private Searcher searcher(Workload workload) throws IOException {
    return Searcher.builder(index).language(workload.language()).build();
  }

  private static List<Pair> half(Workload workload, int parity) {
    List<Pair> all = workload.queries();
    return IntStream.range(0, all.size()).filter(i -> i % 2 == parity).mapToObj(all::get).toList();
  }

  private Times time(Searcher searcher, List<Pair> queries, int rounds) throws Exception {
    Times times = new Times(new ArrayList<>(), new ArrayList<>());
    for (int round = 0; round < rounds; round++) {
      for (Pair query : queries) {
        times.clir.add(millis(() -> searcher.search(query.text(), TOP)));
        times.lucene.add(millis(() -> lucene.search(query.english(), TOP)));
      }
    }
    return times;
  }

  static double millis(Callable<?> search) throws Exception {
    long start = CLOCK.getAsLong();
    search.call();
    return (double) (CLOCK.getAsLong() - start) / 1e6;
  }

  static double quantile(List<Double> values, double share) {
    return values.stream().sorted().toList().get((int) (share * values.size()));
  }

  private static long liveHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
