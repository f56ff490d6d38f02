package dev.clir.opensearch;

import dev.clir.core.InputException;
import dev.clir.retrieval.backend.VectorIndex;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The vectors that go with one snapshot, or the reason why there are none. The cluster is not asked
 * about them until they are first wanted. Thread-safe.
 */
final class SnapshotVectors {
  /** How long searches go by words after the cluster has failed to answer for the vectors. */
  private static final Duration PAUSE = Duration.ofSeconds(30);

  private static final int FORBIDDEN = 403;

  /** What the cluster said of the companion, and the vectors or the error that follow from it. */
  private record Opened(
      Optional<Companion.State> state,
      @Nullable VectorIndex vectors,
      @Nullable InputException failure) {}

  private final Companion companion;
  private final CircuitBreaker breaker = new CircuitBreaker(PAUSE);

  /** A server refreshes often, and would fill the audit log of a cluster that denies it access. */
  private final CircuitBreaker denials = new CircuitBreaker(PAUSE);

  private volatile boolean wanted;
  private volatile @Nullable Opened opened;

  SnapshotVectors(Companion companion) {
    this.companion = companion;
  }

  synchronized VectorIndex get() {
    wanted = true;
    Opened known = opened;
    if (known == null) {
      known = breaker.call(this::open);
      opened = known;
    }
    if (known.vectors == null) {
      InputException reason = Objects.requireNonNull(known.failure);
      throw reason.causedBy(reason); // Each thread gets an exception of its own.
    }
    return known.vectors;
  }

  private Opened open() throws IOException {
    Optional<Companion.State> state = companion.state();
    try {
      return new Opened(state, vectors(state), null);
    } catch (InputException e) {
      return new Opened(state, null, e);
    }
  }

  private VectorIndex vectors(Optional<Companion.State> state) throws IOException {
    String where = companion.connection().where(companion.records().name());
    if (state.isEmpty()) {
      companion.requirePlugin();
      throw VectorIndex.missing(where);
    }
    VectorSchema schema =
        companion
            .schema(state.get())
            .filter(unused -> state.get().isFinished())
            .orElseThrow(() -> VectorIndex.unfinished(where));
    return new ClusterVectors(companion, state.get(), schema, breaker);
  }

  /** Returns whether {@link #get} has given an answer that a new snapshot would not give. */
  boolean isSuperseded() {
    try {
      return wanted && denials.call(this::hasChanged);
    } catch (InputException denied) {
      return false;
    }
  }

  private boolean hasChanged() throws IOException {
    Opened known = opened;
    try {
      Optional<Companion.State> state = companion.state();
      return known == null || !known.state.equals(state);
    } catch (ClusterException e) {
      if (e.status() == FORBIDDEN) {
        throw e;
      }
      return false; // The records are refreshed all the same, and a look-up reports its own error.
    }
  }
}
