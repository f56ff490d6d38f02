package dev.clir.ibm1;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.SingleLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Translates lines by piping them through a program. Each of the program's three streams has its
 * own thread, so that a full pipe cannot cause a deadlock. Its string form is the command line.
 */
final class TranslatorProcess implements Translator {
  private static final int MAX_DETAIL_LENGTH = 300;

  private final List<String> argv;
  private final String separator;
  private final Duration timeout;
  private final String remedy;

  /** The separator is the line breaks that follow each line, in both input and output. */
  TranslatorProcess(List<String> argv, String separator, Duration timeout, String remedy) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the translator's time limit must be positive");
    }
    this.argv = List.copyOf(argv);
    this.separator = separator;
    this.timeout = timeout;
    this.remedy = remedy;
  }

  @Override
  public List<String> translate(List<String> lines) throws IOException {
    List<String> clean = lines.stream().map(SingleLine::of).toList();
    List<String> asked = clean.stream().filter(line -> !line.isEmpty()).toList();
    Iterator<String> answers = (asked.isEmpty() ? asked : run(asked)).iterator();
    return clean.stream().map(line -> line.isEmpty() ? "" : SingleLine.of(answers.next())).toList();
  }

  private List<String> run(List<String> lines) throws IOException {
    Process process;
    try {
      process = new ProcessBuilder(argv).start();
    } catch (IOException e) {
      throw failure("cannot be started", remedy).causedBy(e);
    }
    try {
      AtomicInteger linesRead = new AtomicInteger();
      Future<?> unused = background(() -> feed(process.getOutputStream(), lines));
      Future<String> errorOutput = background(() -> tail(process.getErrorStream()));
      List<String> answers =
          await(
              background(() -> read(process.getInputStream(), lines.size(), linesRead)), linesRead);
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        throw hung();
      }
      if (process.exitValue() != 0) {
        String detail = await(errorOutput, linesRead);
        detail =
            detail.isEmpty() && !answers.isEmpty() ? last(SingleLine.of(answers.get(0))) : detail;
        throw failure(
            "exited with status "
                + process.exitValue()
                + (detail.isEmpty() ? "" : " (" + detail + ")"),
            remedy);
      }
      if (answers.size() != lines.size()) {
        throw miscounted(String.valueOf(answers.size()), lines.size());
      }
      return answers;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while translating");
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> children = process.descendants().toList();
        // Through the handle: Process.destroy would wait for the pipes that our threads hold.
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  /** Writes the input. A failure here is ignored: the exit status or output explains it better. */
  private boolean feed(OutputStream stdin, List<String> lines) throws IOException {
    try (stdin) {
      for (String line : lines) {
        stdin.write((line + separator).getBytes(UTF_8));
      }
    }
    return true;
  }

  private List<String> read(InputStream stdout, int expected, AtomicInteger linesRead)
      throws IOException {
    List<String> answers = new ArrayList<>();
    try (LineReader in = TextSource.of("output of " + this, stdout).withEncoding(UTF_8).open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (linesRead.getAndIncrement() % separator.length() == 0 || !line.isBlank()) {
          answers.add(line);
        }
        if (answers.size() > expected + 100) {
          throw miscounted("more than " + (expected + 100), expected);
        }
      }
    }
    return answers;
  }

  private static String tail(InputStream stderr) throws IOException {
    String text = "";
    try (stderr) {
      byte[] block = new byte[1 << 13];
      for (int n = stderr.read(block); n >= 0; n = stderr.read(block)) {
        text = last(text + new String(block, 0, n, UTF_8));
      }
    }
    return SingleLine.of(text);
  }

  private static String last(String text) {
    return text.substring(Math.max(0, text.length() - MAX_DETAIL_LENGTH));
  }

  /** Waits for a task, and times out only if no new line arrives within the timeout. */
  private <T> T await(Future<T> task, AtomicInteger linesRead)
      throws IOException, InterruptedException {
    while (true) {
      int before = linesRead.get();
      try {
        return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (linesRead.get() == before) {
          throw hung().causedBy(e);
        }
      } catch (ExecutionException e) {
        if (e.getCause() instanceof InputException cause) {
          throw cause;
        }
        throw failure("printed something unreadable", "make it print UTF-8 text").causedBy(e);
      }
    }
  }

  private static <T> Future<T> background(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "clir-translator");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private InputException hung() {
    return failure(
        "was silent for " + timeout.toMillis() / 1000.0 + " s and has been stopped",
        "check that it exits at the end of its input, or allow it more time");
  }

  private InputException miscounted(String found, int expected) {
    return failure(
        "printed " + found + " lines for " + expected,
        "make it print exactly one line for each line that it reads");
  }

  private InputException failure(String problem, String advice) {
    return InputException.of("the translator '" + this + "' " + problem, advice);
  }

  @Override
  public String toString() {
    return String.join(" ", argv);
  }
}
