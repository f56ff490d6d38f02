package dev.clir.opensearch;

import java.io.InterruptedIOException;
import java.util.concurrent.ThreadLocalRandom;

/** Exponential backoff, with jitter so that clients do not all retry at once. */
record Backoff(int retries, long firstMillis) {
  static final Backoff NONE = new Backoff(0, 0);

  /** Short, because a user is waiting for the search. */
  static final Backoff READING = new Backoff(2, 100);

  /** Up to 100 seconds in all, which outlasts the election of a new cluster manager. */
  static final Backoff WRITING = new Backoff(10, 100);

  /** Sleeps before the next retry, or returns false at once if the retries are used up. */
  boolean pause(int retried) throws InterruptedIOException {
    if (retried >= retries) {
      return false;
    }
    long longest = firstMillis << retried;
    try {
      Thread.sleep(ThreadLocalRandom.current().nextLong(longest / 2, longest + 1));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the cluster");
    }
    return true;
  }
}
