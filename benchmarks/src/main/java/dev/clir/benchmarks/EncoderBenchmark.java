package dev.clir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clir.core.ResourceStore;
import dev.clir.core.ResourceStore.Resource;
import dev.clir.core.TextEncoder;
import dev.clir.core.TextEncoder.Purpose;
import dev.clir.embed.SentenceEncoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times the installed model beside sentence-transformers, which runs the same commit of it with its
 * default batches and threads. Takes the data folder, and a Python that has sentence-transformers.
 *
 * <p>The two take turns at the same texts, and each call counts with its fastest round. A median
 * would flatter us on a busy machine, where PyTorch's threads spin as they wait for each other.
 */
public final class EncoderBenchmark {
  private static final int ROUNDS = 7;
  private static final int RECORDS = 100;
  private static final int QUERIES_PER_LANGUAGE = 10;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final TextEncoder encoder;
  private final Writer requests;
  private final BufferedReader answers;

  private EncoderBenchmark(TextEncoder encoder, Process peer) {
    this.encoder = encoder;
    this.requests = peer.outputWriter(UTF_8);
    this.answers = peer.inputReader(UTF_8);
  }

  /** Prints a row for each kind of text. */
  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    Resource model =
        ResourceStore.standard()
            .find(SentenceEncoder.RESOURCE)
            .orElseThrow(() -> new IOException("run 'clir resources install meaning' first"));
    try (SentenceEncoder encoder = SentenceEncoder.open(model.folder())) {
      Path script =
          Path.of(System.getProperty("clir.root"), "benchmarks/src/main/python/encoder_peer.py");
      Process peer =
          new ProcessBuilder(args[1], script.toString(), encoder.name() + "@" + model.version())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        new EncoderBenchmark(encoder, peer).run(data);
      } finally {
        peer.destroy();
      }
    }
  }

  private void run(Path data) throws IOException {
    List<String> captions = new ArrayList<>();
    for (String line : Files.readAllLines(data.resolve("photos/docs.jsonl")).subList(0, RECORDS)) {
      captions.addAll(
          List.of(JSON.readTree(line).path("description").asText().split("(?<=\\.) ", -1)));
    }
    System.out.println("texts\tcount\tclir_ms\tpeer_ms\tratio");
    compare("captions", List.of(captions), Purpose.DOCUMENT);
    compare("short queries", queries(data.resolve("catalogue"), "visitors-"), Purpose.QUERY);
    compare("sentence queries", queries(data.resolve("photos"), ""), Purpose.QUERY);
  }

  /** Returns a call for each query. */
  private static List<List<String>> queries(Path folder, String prefix) throws IOException {
    List<List<String>> calls = new ArrayList<>();
    for (String code : List.of("zh", "ja", "de", "es")) {
      Workload.topics(folder, prefix + code).values().stream()
          .limit(QUERIES_PER_LANGUAGE)
          .forEach(query -> calls.add(List.of(query)));
    }
    return calls;
  }

  private void compare(String name, List<List<String>> calls, Purpose purpose) throws IOException {
    double[] ours = new double[calls.size()];
    Arrays.fill(ours, Double.POSITIVE_INFINITY);
    double[] theirs = ours.clone();
    for (int round = 0; round < ROUNDS; round++) {
      keepLeast(ours, calls.stream().mapToDouble(texts -> time(texts, purpose)).toArray());
      keepLeast(theirs, timePeer(calls));
    }
    int texts = calls.stream().mapToInt(List::size).sum();
    double ourMillis = 1e3 * Arrays.stream(ours).sum() / texts;
    double theirMillis = 1e3 * Arrays.stream(theirs).sum() / texts;
    System.out.printf(
        Locale.ROOT,
        "%s\t%d\t%.2f\t%.2f\t%.2f%n",
        name,
        texts,
        ourMillis,
        theirMillis,
        theirMillis / ourMillis);
  }

  private static void keepLeast(double[] least, double[] seconds) {
    Arrays.setAll(least, call -> Math.min(least[call], seconds[call]));
  }

  private double time(List<String> texts, Purpose purpose) {
    long start = System.nanoTime();
    encoder.encode(texts, purpose);
    return (System.nanoTime() - start) / 1e9;
  }

  private double[] timePeer(List<List<String>> calls) throws IOException {
    requests.append(JSON.writeValueAsString(calls)).append('\n').flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("the peer has stopped; see its messages above");
    }
    return Arrays.stream(answer.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
