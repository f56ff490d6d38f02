package dev.clir.opensearch;

import com.google.common.collect.Comparators;
import java.time.Duration;

/**
 * How often and for how long a request is tried. Pauses double from {@code firstMillis}.
 *
 * @param limit the time for all the attempts and pauses together
 */
record Backoff(int retries, long firstMillis, Duration limit) {
  /** Leaves it to the socket timeout to end an attempt. */
  private static final Duration NO_LIMIT = Duration.ofDays(365);

  /** Outlasts the election of a new cluster manager. */
  private static final Duration WRITING_LIMIT = Duration.ofSeconds(100);

  static final Backoff NONE = new Backoff(0, 0, NO_LIMIT);

  /** Short, because a user is waiting for the search. */
  static final Backoff READING = new Backoff(2, 100, NO_LIMIT);

  /** Retries for 100 seconds, or for as long as one response may take if that is longer. */
  static Backoff writing(Duration timeout) {
    return new Backoff(Integer.MAX_VALUE, 100, Comparators.max(WRITING_LIMIT, timeout));
  }
}
