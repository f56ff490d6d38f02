package dev.clir.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * {@code clir serve} on a free loopback port, started through its launcher and measured from
 * outside. It needs the JDK's jcmd, and Linux's /proc.
 */
final class ServerProcess implements AutoCloseable {
  private static final String LAUNCHER = System.getProperty("clir.root", ".") + "/clir";
  private static final String JAVA_HOME = System.getProperty("java.home");
  private static final Pattern HISTOGRAM_TOTAL = Pattern.compile("(?m)^Total +\\d+ +(\\d+)$");

  /** Allows for the launcher building clir first. */
  private static final int START_SECONDS = 600;

  private static final int REPLY_SECONDS = 60;

  private final Process process;
  private final Path work;
  private final Path index;
  private final URI uri;
  private final int startMessages;

  /** Starts it and waits until it listens. Its output is kept in the folder {@code work}. */
  ServerProcess(Path index, int heapMegabytes, Path work) throws IOException, InterruptedException {
    this.work = work;
    this.index = index.toRealPath();
    ProcessBuilder serve =
        new ProcessBuilder(
            LAUNCHER, "serve", "--index", index.toString(), "--host", "127.0.0.1", "--port", "0");
    serve.environment().put("JAVA_HOME", JAVA_HOME);
    serve
        .environment()
        .put("CLIR_JAVA_OPTS", "-Xmx" + heapMegabytes + "m -XX:+ExitOnOutOfMemoryError");
    Path out = work.resolve("stdout");
    process =
        serve.redirectOutput(out.toFile()).redirectError(work.resolve("stderr").toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    for (int waited = 0; !Files.readString(out).endsWith("\n"); waited++) {
      if (process.waitFor(1, TimeUnit.SECONDS) || waited == START_SECONDS) {
        throw new IOException("the server did not start: " + String.join("\n", stderr(work)));
      }
    }
    uri = URI.create(Files.readString(out).strip());
    startMessages = stderr(work).size();
  }

  URI uri() {
    return uri;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the lines that it has written to standard error since it began to listen. */
  List<String> messages() throws IOException {
    return stderr(work).stream().skip(startMessages).toList();
  }

  private static List<String> stderr(Path work) throws IOException {
    return new String(Files.readAllBytes(work.resolve("stderr")), UTF_8).lines().toList();
  }

  /** Forces a full collection, and returns jcmd's table of the objects that survive it. */
  String histogram() throws IOException, InterruptedException {
    Path out = work.resolve("histogram");
    Process jcmd =
        new ProcessBuilder(JAVA_HOME + "/bin/jcmd", "" + process.pid(), "GC.class_histogram")
            .redirectErrorStream(true)
            .redirectOutput(out.toFile())
            .start();
    if (!jcmd.waitFor(REPLY_SECONDS, TimeUnit.SECONDS)) {
      jcmd.destroyForcibly();
      throw new IOException("the server did not answer jcmd");
    }
    return Files.readString(out);
  }

  /** Returns the bytes of all the objects in a {@link #histogram}. */
  static long liveBytes(String histogram) throws IOException {
    Matcher total = HISTOGRAM_TOTAL.matcher(histogram);
    if (!total.find()) {
      throw new IOException("jcmd failed: " + histogram.strip());
    }
    return Long.parseLong(total.group(1));
  }

  /** Counts its file descriptors, which include sockets. */
  long descriptors() throws IOException {
    try (Stream<Path> descriptors = Files.list(proc("fd"))) {
      return descriptors.count();
    }
  }

  /**
   * Counts the deleted index files that it still has mapped. Lucene keeps no descriptor for a
   * mapped file, so a reader that is never closed shows only here.
   */
  long deletedMappings() throws IOException {
    try (Stream<String> lines = Files.lines(proc("maps"))) {
      return lines.filter(line -> line.contains(index + "/") && line.endsWith("(deleted)")).count();
    }
  }

  private Path proc(String name) {
    return Path.of("/proc", "" + process.pid(), name);
  }

  @Override
  public void close() {
    process.destroy();
    process
        .onExit()
        .completeOnTimeout(process, REPLY_SECONDS, TimeUnit.SECONDS)
        .join()
        .destroyForcibly();
  }
}
