package dev.clir.opensearch;

import dev.clir.core.Progress;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The attempts at one piece of work, within a {@link Backoff}'s limits. Not thread-safe. */
final class Attempts {
  private static final long MAX_PAUSE_MILLIS = 10_000;

  private final Backoff backoff;
  private final Progress progress;
  private final long start = System.nanoTime();
  private long pauseMillis;
  private int retried;
  private @Nullable ClusterException lastFailure;

  Attempts(Backoff backoff, Progress progress) {
    this.backoff = backoff;
    this.progress = progress;
    this.pauseMillis = backoff.firstMillis();
  }

  long millisLeft() {
    return backoff.limit().toMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  /**
   * Sleeps before the next attempt, with jitter so that clients do not all retry at once.
   *
   * @throws ClusterException the failure, if it is permanent or there is to be no further attempt
   */
  void retryAfter(ClusterException failure) throws IOException {
    long pause = ThreadLocalRandom.current().nextLong(pauseMillis / 2, pauseMillis + 1);
    if (!failure.isTransient() || retried >= backoff.retries() || pause >= millisLeft()) {
      throw failure;
    }
    if (retried++ > 0) { // A single failure is routine on a busy cluster.
      report(String.valueOf(failure.getMessage()));
    }
    lastFailure = failure;
    pauseMillis = Math.min(2 * pauseMillis, MAX_PAUSE_MILLIS);
    try {
      Thread.sleep(pause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the cluster");
    }
  }

  /** Tells the user why the work is held up. */
  void report(String problem) {
    progress.warn(problem + " (trying for up to " + millisLeft() / 1000 + " more seconds)");
  }

  /** Returns the failure that was last retried, which says more than a timeout that follows it. */
  @Nullable ClusterException lastFailure() {
    return lastFailure;
  }
}
