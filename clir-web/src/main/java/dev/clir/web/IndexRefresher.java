package dev.clir.web;

import dev.clir.retrieval.SearchIndex;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A background thread that checks for a new commit of the index twice a second. */
final class IndexRefresher implements AutoCloseable {
  private static final long PERIOD_MILLIS = 500;

  private final SearchIndex index;
  private final Consumer<String> warnings;
  private final Thread thread = new Thread(this::run, "clir-refresh");

  /** Signals the thread to stop. An interrupt would close the channels that Lucene is reading. */
  private final CountDownLatch stop = new CountDownLatch(1);

  private volatile @Nullable String failure;

  IndexRefresher(SearchIndex index, Consumer<String> warnings) {
    this.index = index;
    this.warnings = warnings;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns whether the last refresh failed, so that searches may see an older commit. */
  boolean isStale() {
    return failure != null;
  }

  private void run() {
    try {
      while (!stop.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
        refresh();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    try {
      index.refresh();
      failure = null;
    } catch (IOException | RuntimeException e) {
      String reason = Objects.toString(e.getMessage(), e.toString());
      if (!reason.equals(failure)) {
        warnings.accept("still searching the last good commit of the index: " + reason);
      }
      failure = reason;
    }
  }

  @Override
  public void close() {
    stop.countDown();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(5));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
