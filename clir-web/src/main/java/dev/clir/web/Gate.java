package dev.clir.web;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Bounds one kind of work: a few jobs run, some more wait their turn, and the rest get a 503. */
final class Gate {
  static final int MAX_WORKING = 64;
  static final int MAX_WAITING = 64;

  interface Job<T> {
    T run() throws IOException;
  }

  private final String work;
  private final Semaphore admitted;
  private final Semaphore working;
  private final Duration patience;

  Gate(String work, int width, Duration patience) {
    this.work = work;
    this.admitted = new Semaphore(width + MAX_WAITING);
    this.working = new Semaphore(width, true);
    this.patience = patience;
  }

  <T> T pass(Job<T> job) throws IOException {
    if (!admitted.tryAcquire()) {
      throw busy();
    }
    try {
      if (!working.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw busy();
      }
      try {
        return job.run();
      } finally {
        working.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, "the server is stopping");
    } finally {
      admitted.release();
    }
  }

  private Refusal busy() {
    return new Refusal(503, "too many " + work + " are waiting; try again in a moment");
  }
}
