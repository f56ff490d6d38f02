package dev.clir.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.io.MoreFiles;
import com.sun.management.OperatingSystemMXBean;
import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.CaptionIndexWriter;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import dev.clir.retrieval.json.ResultJson;
import dev.clir.web.SearchServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Compares 16 clients of a loopback server with 16 threads that call the searcher, on the
 * catalogue: first with the index at rest, then while it is being updated. The two take turns, a
 * second each, so that whatever else the machine does affects both. The clients share the server's
 * processors, so their work counts against it.
 *
 * <p>Usage: {@code benchmarks/run HttpThroughput DATA [TURNS]}. Exits with 1 if a request fails or
 * an answer differs from the searcher's.
 */
public final class HttpThroughput {
  private static final int CLIENTS = 16;
  private static final int TOP = 10;
  private static final long TURN_NANOS = 1_000_000_000;
  private static final int RECORDS_PER_COMMIT = 100;
  private static final long COMMIT_PAUSE_MILLIS = 1000;

  private record Query(String text, Language language) {}

  /** Searches done, and the seconds and this process's CPU seconds that they took. */
  private record Tally(long searches, double seconds, double cpu) {
    Tally plus(Tally other) {
      return new Tally(searches + other.searches, seconds + other.seconds, cpu + other.cpu);
    }
  }

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicLong errors = new AtomicLong();
  private final List<Query> queries;
  private final Searcher searcher;
  private final URI server;

  private HttpThroughput(List<Query> queries, Searcher searcher, URI server) {
    this.queries = queries;
    this.searcher = searcher;
    this.server = server;
  }

  /** Prints a row for each phase. */
  public static void main(String[] args) throws Exception {
    Path catalogue = Path.of(args[0], "catalogue");
    int turns = args.length > 1 ? Integer.parseInt(args[1]) : 15;
    List<Caption> records = new ArrayList<>();
    CollectionReader.standard()
        .read(TextSource.of(catalogue.resolve("docs.jsonl.gz")))
        .forEach(records::add);
    Path folder = Files.createTempDirectory("clir-http");
    boolean sound;
    try {
      commit(folder, records);
      try (CaptionIndex index = CaptionIndex.open(folder)) {
        Searcher searcher = Searcher.builder(index).build();
        try (SearchServer server = SearchServer.builder(searcher).start()) {
          sound =
              new HttpThroughput(queries(catalogue), searcher, server.uri())
                  .run(turns, folder, records);
        }
      }
    } finally {
      MoreFiles.deleteRecursively(folder);
    }
    System.exit(sound ? 0 : 1);
  }

  private static List<Query> queries(Path catalogue) throws IOException {
    List<Query> queries = new ArrayList<>();
    for (String set :
        "fields-zh fields-ja fields-es fields-de fields-en names-zh names-ja".split(" ", -1)) {
      Language language = Language.fromCode(set.substring(set.indexOf('-') + 1));
      for (Topic topic : Topics.read(TextSource.of(catalogue.resolve("topics." + set + ".tsv")))) {
        queries.add(new Query(topic.text(), language));
      }
    }
    Collections.shuffle(queries, new Random(8));
    return queries;
  }

  private static void commit(Path folder, List<Caption> records) throws IOException {
    try (CaptionIndexWriter writer = CaptionIndexWriter.open(folder)) {
      writer.addAll(CaptionSource.of(records));
      writer.commit();
    }
  }

  private boolean run(int turns, Path folder, List<Caption> records) throws Exception {
    differences();
    compare(turns); // Warms up the JIT compiler.
    System.out.println("index\tin process/s\tHTTP/s\tshare\tshare by CPU\terrors\tdifferences");
    long differing = report("at rest", compare(turns));

    AtomicBoolean stop = new AtomicBoolean();
    Future<Integer> updates =
        threads.submit(
            () -> {
              int commits = 0;
              for (; !stop.get(); commits++) {
                int first = commits * RECORDS_PER_COMMIT % (records.size() - RECORDS_PER_COMMIT);
                commit(folder, records.subList(first, first + RECORDS_PER_COMMIT));
                Thread.sleep(COMMIT_PAUSE_MILLIS);
              }
              return commits;
            });
    Tally[] updating = compare(turns);
    stop.set(true);
    String phase = updates.get() + " commits";
    searcher.index().refresh();
    differing += report(phase, updating);
    return differing == 0 && errors.get() == 0;
  }

  private long report(String phase, Tally[] both) throws IOException {
    double direct = (double) both[0].searches / both[0].seconds;
    double http = (double) both[1].searches / both[1].seconds;
    double byCpu =
        both[0].cpu / (double) both[0].searches * (double) both[1].searches / both[1].cpu;
    long differing = differences();
    System.out.printf(
        Locale.ROOT,
        "%s\t%.0f\t%.0f\t%.2f\t%.2f\t%d\t%d%n",
        phase,
        direct,
        http,
        http / direct,
        byCpu,
        errors.get(),
        differing);
    return differing;
  }

  /** Counts the queries whose answer is not, byte for byte, what {@code clir search} prints. */
  private long differences() throws IOException {
    long differing = 0;
    try (KeepAliveClient client = new KeepAliveClient(server)) {
      for (Query query : queries) {
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(expected)) {
          json.writeStartObject();
          ResultJson.writeFields(search(query), false, json);
          json.writeEndObject();
        }
        differing += Arrays.equals(expected.toByteArray(), get(client, query)) ? 0 : 1;
      }
    }
    return differing;
  }

  private SearchResult search(Query query) throws IOException {
    return searcher.search(searcher.translate(query.text, query.language), TOP);
  }

  private Tally[] compare(int turns) throws Exception {
    Tally[] both = {new Tally(0, 0, 0), new Tally(0, 0, 0)};
    for (int turn = 0; turn < 2 * turns; turn++) {
      // The order is ABBA, so that a steady drift favours neither.
      int side = (turn + 1) / 2 % 2;
      both[side] = both[side].plus(turn(side == 1, both[side].searches));
    }
    return both;
  }

  private Tally turn(boolean overHttp, long firstQuery) throws Exception {
    AtomicLong next = new AtomicLong(firstQuery);
    double cpu = cpuSeconds();
    long start = System.nanoTime();
    Callable<Void> worker =
        () -> {
          try (KeepAliveClient client = overHttp ? new KeepAliveClient(server) : null) {
            while (System.nanoTime() - start < TURN_NANOS) {
              Query query = queries.get((int) (next.getAndIncrement() % queries.size()));
              if (client == null) {
                search(query);
              } else {
                get(client, query);
              }
            }
          }
          return null;
        };
    for (Future<Void> done : threads.invokeAll(Collections.nCopies(CLIENTS, worker))) {
      done.get();
    }
    return new Tally(
        next.get() - firstQuery, (System.nanoTime() - start) / 1e9, cpuSeconds() - cpu);
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }

  private byte[] get(KeepAliveClient client, Query query) throws IOException {
    KeepAliveClient.Response response = client.search(query.text, query.language);
    if (response.status != 200) {
      errors.incrementAndGet();
    }
    return response.body;
  }
}
