package dev.clir.web;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Limits how many jobs of one kind run at once. A bounded number more wait in a queue, and the rest
 * are rejected with status 503.
 */
final class ConcurrencyLimiter {
  static final int MAX_WORKING = 64;
  static final int MAX_WAITING = 64;

  interface Job<T> {
    T run() throws IOException;
  }

  private final String work;
  private final Semaphore admitted;
  private final Semaphore working;
  private final Duration maxWait;

  ConcurrencyLimiter(String work, int maxRunning, Duration maxWait) {
    this.work = work;
    this.admitted = new Semaphore(maxRunning + MAX_WAITING);
    this.working = new Semaphore(maxRunning, true);
    this.maxWait = maxWait;
  }

  <T> T run(Job<T> job) throws IOException {
    if (!admitted.tryAcquire()) {
      throw busy();
    }
    try {
      if (!working.tryAcquire(maxWait.toMillis(), TimeUnit.MILLISECONDS)) {
        throw busy();
      }
      try {
        return job.run();
      } finally {
        working.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HttpError(503, "the server is stopping");
    } finally {
      admitted.release();
    }
  }

  private HttpError busy() {
    return new HttpError(503, "too many " + work + " are waiting; try again in a moment");
  }
}
