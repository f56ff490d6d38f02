package dev.clir.cli.internal;

import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import dev.clir.core.support.Printable;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A command's environment: its UTF-8 streams, its progress bar and the resource store. */
public final class Terminal implements Progress, AutoCloseable {
  /** Thrown when the reader of standard output has closed the pipe. */
  public static final class OutputClosedException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final InputStream in;
  private final PrintWriter out;
  private final PrintStream rawErr;
  private final PrintWriter err;
  private final ResourceStore store;
  private final boolean showProgress;
  private @Nullable ProgressBar bar;

  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      ResourceStore store,
      boolean showProgress) {
    this.in = in;
    this.out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(new UncheckedOutputStream(out), StandardCharsets.UTF_8),
                1 << 16));
    this.rawErr = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.err = new PrintWriter(rawErr, true, StandardCharsets.UTF_8);
    this.store = store;
    this.showProgress = showProgress;
  }

  InputStream in() {
    return in;
  }

  /** Returns standard output, buffered. A failed write throws {@link UncheckedIOException}. */
  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  public ResourceStore store() {
    return store;
  }

  /** Prints a line of results, ended by LF on every platform. */
  public void println(CharSequence line) {
    out.append(line).append('\n');
  }

  /** Prints a line to standard error. */
  public synchronized void note(String message) {
    closeBar();
    err.println(Printable.line(message));
  }

  public void error(String message) {
    note("clir: " + message);
  }

  @Override
  public void warn(String message) {
    note("clir: warning: " + message);
  }

  @Override
  public synchronized void update(String task, long done, long total) {
    if (!showProgress) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(task)) {
      closeBar();
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new ConsoleProgressBarConsumer(rawErr, 78))
              .clearDisplayOnFinish()
              .build();
    }
    bar.stepTo(done).maxHint(total);
  }

  /** Removes the progress bar, so that results can be printed to the same screen. */
  public synchronized void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  @Override
  public void close() {
    closeBar();
    err.flush();
    out.flush();
  }

  /** Rethrows write failures unchecked, since {@link PrintWriter} would hide a full disk. */
  private static final class UncheckedOutputStream extends FilterOutputStream {
    private boolean failed;

    UncheckedOutputStream(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (!failed) {
          out.write(bytes, offset, length);
        }
      } catch (IOException e) {
        failed = true;
        boolean pipe = String.valueOf(e.getMessage()).contains("pipe");
        throw new UncheckedIOException(pipe ? new OutputClosedException() : e);
      }
    }
  }
}
