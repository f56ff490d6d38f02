package dev.clir.benchmarks;

import static dev.clir.benchmarks.Latency.print;
import static dev.clir.benchmarks.Latency.quantile;

import dev.clir.benchmarks.KeepAliveClient.Response;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;

/**
 * A soak test of {@code clir serve}, on the catalogue and in a heap of 256 MB. Sixteen clients send
 * {@link LongQueries} without pause, while this process commits an update every second.
 *
 * <p>Usage: {@code benchmarks/run Soak DATA [SECONDS]}, on Linux. Exits with 1 on an error or on
 * growth.
 *
 * <p>An error is any status but 200, a failed connection or update, a message from the server, or a
 * last commit that is not served. That includes the 503 of the server's concurrency limit, though
 * it is counted apart: 16 clients cannot fill its queue of 64, so it means that a search waited for
 * five seconds and was never run.
 *
 * <p>The clients join gradually, since a JVM that has compiled nothing yet cannot answer all
 * sixteen within that time. The first third of the run is left for the caches to fill. Growth is
 * the median of the last third's samples less that of the middle third's. Single samples vary,
 * since they include the searches in progress, and since each commit empties some of the caches.
 */
public final class Soak {
  private static final int DEFAULT_SECONDS = 300;
  private static final int MIN_SECONDS = 30;
  private static final int MAX_SECONDS = 3600;
  private static final int HEAP_MEGABYTES = 256;

  private static final int CLIENTS = 16;

  /** The clients join one by one during the first of this many parts of the run. */
  private static final int RAMP_UP_PARTS = 6;

  private static final int MAX_REQUESTS = 2_000_000;
  private static final int REQUESTS_PER_CONNECTION = 20;

  /** The run stops early after this many errors, 503s apart, and prints no more than this. */
  private static final int MAX_ERRORS = 20;

  /** Each commit adds this many records, replaces as many and deletes as many. */
  private static final int BATCH = 50;

  /** How many commits an added record lasts for. */
  private static final int LIFETIME = 5;

  private static final int MAX_SAMPLES = 30;
  private static final int MIN_SAMPLE_SECONDS = 5;
  private static final double HEAP_TOLERANCE_MEGABYTES = 4;
  private static final double FILES_TOLERANCE = 4;

  private record Sample(double heapMegabytes, long descriptors, long deletedMappings) {}

  private final GrownCatalogue catalogue;
  private final LongQueries queries;
  private final Path index;
  private final ServerProcess server;

  private final CountDownLatch stop = new CountDownLatch(1);
  private final AtomicInteger nextQuery = new AtomicInteger();
  private final AtomicInteger requests = new AtomicInteger();
  private final AtomicInteger errors = new AtomicInteger();
  private final AtomicInteger refused = new AtomicInteger();
  private final AtomicInteger commits = new AtomicInteger();
  private final List<Sample> samples = new ArrayList<>();
  private String lastHistogram = "";

  private Soak(GrownCatalogue catalogue, LongQueries queries, Path index, ServerProcess server) {
    this.catalogue = catalogue;
    this.queries = queries;
    this.index = index;
    this.server = server;
  }

  /** Prints a row for each sample, and then the verdict. */
  public static void main(String[] args) throws Exception {
    int seconds =
        args.length < 2
            ? DEFAULT_SECONDS
            : args[1].matches("[0-9]{1,9}") ? Integer.parseInt(args[1]) : 0;
    if (args.length == 0 || args.length > 2 || seconds < MIN_SECONDS || seconds > MAX_SECONDS) {
      System.err.println(
          "usage: benchmarks/run Soak DATA [SECONDS], for "
              + MIN_SECONDS
              + " to "
              + MAX_SECONDS
              + " seconds");
      System.exit(2);
    }
    GrownCatalogue catalogue = new GrownCatalogue(Path.of(args[0]));
    LongQueries queries = new LongQueries(Path.of(args[0]));
    Path work = Files.createTempDirectory("clir-soak");
    boolean passed;
    try {
      Path index = work.resolve("index");
      try (CaptionIndexWriter writer = CaptionIndexWriter.open(index)) {
        writer.addAll(CaptionSource.of(catalogue.real()));
        writer.commit();
      }
      try (ServerProcess server = new ServerProcess(index, HEAP_MEGABYTES, work)) {
        passed = new Soak(catalogue, queries, index, server).run(seconds);
      }
    } finally {
      Folders.delete(work);
    }
    System.out.println(passed ? "passed" : "FAILED");
    System.exit(passed ? 0 : 1);
  }

  private boolean run(int seconds) throws IOException, InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Future<?>> tasks = new ArrayList<>();
    try {
      tasks.add(threads.submit(untilStopped(0, 1000, this::update)));
      for (int i = 0; i < CLIENTS; i++) {
        long delay = TimeUnit.SECONDS.toMillis(seconds) * i / (RAMP_UP_PARTS * CLIENTS);
        tasks.add(threads.submit(untilStopped(delay, 0, this::searchOnOneConnection)));
      }
      watch(seconds);
    } catch (IOException e) {
      error("cannot measure the server: " + e);
    } finally {
      stop.countDown();
      threads.shutdown();
    }
    for (Future<?> task : tasks) {
      try {
        task.get();
      } catch (ExecutionException e) {
        error(String.valueOf(e.getCause()));
      }
    }
    checkLastCommitIsServed();
    server.messages().forEach(message -> error("the server said: " + message));
    print(
        "%d requests, %d commits, %d errors, of which %d were 503s",
        requests.get(), commits.get(), errors.get(), refused.get());
    return isSteady() && errors.get() == 0;
  }

  private interface Step {
    void run() throws IOException;
  }

  private Callable<Void> untilStopped(long delayMillis, long pauseMillis, Step step) {
    return () -> {
      for (long wait = delayMillis + pauseMillis;
          !stop.await(wait, TimeUnit.MILLISECONDS);
          wait = pauseMillis) {
        try {
          step.run();
        } catch (IOException e) {
          error(e.toString());
        }
      }
      return null;
    };
  }

  /** Clients reconnect now and then, so that a leak of sockets would show. */
  private void searchOnOneConnection() throws IOException {
    try (KeepAliveClient client = new KeepAliveClient(server.uri())) {
      for (int i = 0; i < REQUESTS_PER_CONNECTION && stop.getCount() > 0; i++) {
        int number = nextQuery.getAndIncrement();
        if (number >= MAX_REQUESTS) {
          stop.countDown();
          return;
        }
        LongQueries.Query query = queries.get(number);
        Response response = client.search(query.text(), number % 2 == 0 ? query.language() : null);
        requests.incrementAndGet();
        if (response.status != 200) {
          refused.addAndGet(response.status == 503 ? 1 : 0);
          error("query " + number + " (" + query.language().code() + "): " + response);
        }
      }
    }
  }

  /** Deletes as many records as it adds, so that the index gives the heap no reason to grow. */
  private void update() throws IOException {
    List<Caption> real = catalogue.real();
    int first = commits.get() * BATCH;
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(index)) {
      for (int n = first; n < first + BATCH; n++) {
        writer.add(catalogue.invent(addedId(n)));
        writer.add(catalogue.invent(real.get(n % real.size()).id()));
        if (n >= LIFETIME * BATCH) {
          writer.delete(addedId(n - LIFETIME * BATCH));
        }
      }
      writer.commit();
    }
    commits.incrementAndGet();
  }

  private static String addedId(int number) {
    return "soak" + number;
  }

  private void watch(int seconds) throws IOException, InterruptedException {
    print("seconds\trequests\terrors\t503s\tcommits\theap MB\tdescriptors\tdeleted files mapped");
    int count = Math.min(MAX_SAMPLES, seconds / MIN_SAMPLE_SECONDS);
    long start = System.nanoTime();
    for (int i = 1; i <= count; i++) {
      long due = start + TimeUnit.SECONDS.toNanos(seconds) * i / count;
      if (stop.await(due - System.nanoTime(), TimeUnit.NANOSECONDS) || !server.isAlive()) {
        error(server.isAlive() ? "the run stopped early" : "the server exited");
        return;
      }
      // The files come first, because a collection releases those that were leaked.
      long descriptors = server.descriptors();
      long deletedMappings = server.deletedMappings();
      lastHistogram = server.histogram();
      double heap = (double) ServerProcess.liveBytes(lastHistogram) / (1 << 20);
      samples.add(new Sample(heap, descriptors, deletedMappings));
      print(
          "%.0f\t%d\t%d\t%d\t%d\t%.1f\t%d\t%d",
          (double) (System.nanoTime() - start) / 1e9,
          requests.get(),
          errors.get(),
          refused.get(),
          commits.get(),
          heap,
          descriptors,
          deletedMappings);
    }
  }

  /** A server that had stopped refreshing would pass every other check. */
  private void checkLastCommitIsServed() throws InterruptedException {
    int last = commits.get() * BATCH - 1;
    try (KeepAliveClient client = new KeepAliveClient(server.uri())) {
      for (int waited = 0; waited < 10; waited++) {
        if (client.get("/api/record?id=" + addedId(last)).status == 200
            && client.get("/api/record?id=" + addedId(last - LIFETIME * BATCH)).status == 404) {
          return;
        }
        TimeUnit.SECONDS.sleep(1);
      }
      error("the last commit is not served");
    } catch (IOException e) {
      error(e.toString());
    }
  }

  private boolean isSteady() {
    if (samples.size() < 3) {
      return false;
    }
    boolean heap = isSteady("heap MB", Sample::heapMegabytes, HEAP_TOLERANCE_MEGABYTES);
    boolean descriptors = isSteady("descriptors", s -> (double) s.descriptors, FILES_TOLERANCE);
    boolean mappings =
        isSteady("deleted files mapped", s -> (double) s.deletedMappings, FILES_TOLERANCE);
    if (!heap) {
      lastHistogram.lines().limit(25).forEach(System.err::println);
    }
    return heap && descriptors && mappings;
  }

  private boolean isSteady(String name, ToDoubleFunction<Sample> measure, double tolerance) {
    int end = samples.size();
    int third = end / 3;
    double middle = median(samples.subList(end - 2 * third, end - third), measure);
    double last = median(samples.subList(end - third, end), measure);
    print(
        "%s: %.1f, then %.1f (%+.1f; at most %+.1f)", name, middle, last, last - middle, tolerance);
    return last - middle <= tolerance;
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> measure) {
    return quantile(samples.stream().map(measure::applyAsDouble).toList(), 0.5);
  }

  private void error(String problem) {
    int count = errors.incrementAndGet();
    if (count <= MAX_ERRORS) {
      System.err.println("error: " + problem);
    }
    if (count - refused.get() >= MAX_ERRORS) {
      stop.countDown();
    }
  }
}
