package dev.clir.ibm1;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.ibm1.internal.SingleLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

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
      ErrorOutput errors = new ErrorOutput(process.getErrorStream());
      List<String> answers =
          await(
              background(() -> read(process.getInputStream(), lines.size(), linesRead)),
              linesRead,
              errors);
      if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
        throw hung(errors);
      }
      check(process.exitValue(), answers, lines.size(), errors);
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

  /**
   * Throws unless a program that has exited did its job. A status of 0 does not show that: a shell
   * pipeline, such as an Apertium mode, has the status of its last stage, whichever stage failed.
   */
  private void check(int status, List<String> answers, int expected, ErrorOutput errors)
      throws InterruptedException {
    boolean blank = answers.stream().allMatch(String::isBlank);
    if (status == 0 && answers.size() == expected && !blank) {
      return;
    }
    String message = errors.finished(timeout);
    if (status != 0) {
      String detail = message.isEmpty() && !blank ? last(SingleLine.of(answers.get(0))) : message;
      throw failure("exited with status " + status + inBrackets(detail), remedy);
    }
    if (blank && !message.isEmpty()) {
      throw failure("translated nothing" + inBrackets(message), remedy);
    }
    if (answers.size() != expected) {
      throw miscounted(String.valueOf(answers.size()), expected, message);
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
          throw miscounted("more than " + (expected + 100), expected, "");
        }
      }
    }
    return answers;
  }

  /** The end of a program's standard error, which is read in the background. */
  private static final class ErrorOutput {
    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicReference<String> text = new AtomicReference<>("");

    ErrorOutput(InputStream stderr) {
      Future<?> unused = background(() -> drain(stderr));
    }

    private boolean drain(InputStream stderr) throws IOException {
      try (Reader in = new InputStreamReader(stderr, UTF_8)) {
        char[] block = new char[1 << 13];
        for (int n = in.read(block); n >= 0; n = in.read(block)) {
          text.set(last(text.get() + new String(block, 0, n)));
        }
      } finally {
        closed.countDown();
      }
      return true;
    }

    String soFar() {
      return SingleLine.of(String.valueOf(text.get()));
    }

    /** The wait is limited because a child of the program may keep the stream open. */
    String finished(Duration timeout) throws InterruptedException {
      boolean unused = closed.await(timeout.toMillis(), TimeUnit.MILLISECONDS);
      return soFar();
    }
  }

  private static String inBrackets(String detail) {
    return detail.isEmpty() ? "" : " (" + detail + ")";
  }

  private static String last(String text) {
    return text.substring(Math.max(0, text.length() - MAX_DETAIL_LENGTH));
  }

  /** Waits for a task, and times out only if no new line arrives within the timeout. */
  private <T> T await(Future<T> task, AtomicInteger linesRead, ErrorOutput errors)
      throws IOException, InterruptedException {
    while (true) {
      int before = linesRead.get();
      try {
        return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (linesRead.get() == before) {
          throw hung(errors).causedBy(e);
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

  private InputException hung(ErrorOutput errors) {
    return failure(
        "was silent for "
            + timeout.toMillis() / 1000.0
            + " s and has been stopped"
            + inBrackets(errors.soFar()),
        "check that it exits at the end of its input, or allow it more time");
  }

  private InputException miscounted(String found, int expected, String message) {
    return failure(
        "printed " + found + " lines for " + expected + inBrackets(message),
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
