package dev.clir.opensearch;

import dev.clir.core.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a failure for a while in place of asking the cluster again, so that searches that can do
 * without the answer do not each wait for it. Thread-safe.
 */
final class CircuitBreaker {
  private record Failure(InputException reason, long time) {}

  private final Duration pause;
  private volatile @Nullable Failure last;

  CircuitBreaker(Duration pause) {
    this.pause = pause;
  }

  /**
   * Makes a call, unless one has failed lately.
   *
   * @throws InputException if this call fails, or in its place
   */
  <T> T call(ClusterCall<T> call) {
    Failure failure = last;
    if (failure != null && System.nanoTime() - failure.time < pause.toNanos()) {
      throw failure.reason.causedBy(failure.reason); // Each thread gets an exception of its own.
    }
    try {
      return call.run();
    } catch (InputException e) {
      throw trip(e);
    } catch (ClusterException e) {
      throw trip(e.toInputException());
    } catch (IOException interrupted) {
      throw new UncheckedIOException(interrupted);
    }
  }

  private InputException trip(InputException reason) {
    last = new Failure(reason, System.nanoTime());
    return reason;
  }
}
