package dev.clir.retrieval.internal.meaning;

import dev.clir.core.Embedding;
import dev.clir.core.InputException;
import dev.clir.core.TextEncoder;
import dev.clir.retrieval.backend.BoundedCache;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorIndex;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An encoder together with a snapshot's vectors: all that the stages ask of either. Whatever goes
 * wrong with them is thrown as {@link Unavailable}. Thread-safe.
 */
public final class Meaning {
  /** All the stages share one search for a query's neighbours. */
  static final int NEIGHBOURS = 80;

  /** Thrown by a stage that cannot search by meaning, so that the search goes on by words. */
  public static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Unavailable(Throwable cause) {
      super("no search by meaning: " + cause.getMessage(), cause);
    }

    /** Returns the cause and the remedy. */
    public String warning() {
      return String.valueOf(getMessage());
    }
  }

  /** What a snapshot keeps between stages and searches. Only one model can read its vectors. */
  private static final class Caches {
    final Calibration calibration;
    final BoundedCache<String, Encoded> queries = BoundedCache.ofHeap(128, (text, e) -> e.bytes());
    final BoundedCache<String, Encoded> values = BoundedCache.ofHeap(32, (text, e) -> e.bytes());
    final BoundedCache<Encoded, List<Encoded>> neighbours =
        BoundedCache.ofHeap(
            128, (query, found) -> query.bytes() + found.stream().mapToLong(Encoded::bytes).sum());

    Caches(Snapshot snapshot) {
      calibration = Calibration.of(snapshot.vectors().header());
    }
  }

  private final TextEncoder encoder;
  private final VectorIndex vectors;
  private final Caches caches;

  private Meaning(TextEncoder encoder, Snapshot snapshot) {
    this.encoder = encoder;
    vectors = snapshot.vectors();
    if (!vectors.header().fingerprint().equals(encoder.fingerprint())) {
      throw vectors.header().otherModel(encoder.name());
    }
    caches = snapshot.derived(Caches.class, Caches::new);
  }

  static Meaning of(TextEncoder encoder, Snapshot snapshot) {
    return attempt(() -> new Meaning(encoder, snapshot));
  }

  /** Returns a warning if some of a snapshot's records may have no vectors yet. */
  public static Optional<String> shortfall(Snapshot snapshot) {
    return attempt(() -> snapshot.vectors().isCurrent())
        ? Optional.empty()
        : Optional.of(
            "records have changed since the index was embedded, and new texts are found only by"
                + " their words; run 'clir index' on it to embed them");
  }

  /** Encodes the texts of a query in one call, which lets the encoder use a core for each. */
  List<Encoded> encode(List<String> texts) {
    Map<String, Encoded> found = new HashMap<>();
    List<String> missing = lookUp(texts, caches.queries, found);
    if (!missing.isEmpty()) {
      List<Embedding> made = attempt(() -> encoder.encode(missing, TextEncoder.Purpose.QUERY));
      for (int i = 0; i < missing.size(); i++) {
        Encoded encoded = caches.calibration.encoded(missing.get(i), made.get(i));
        caches.queries.put(encoded.text, encoded);
        found.put(encoded.text, encoded);
      }
    }
    return texts.stream().map(text -> Objects.requireNonNull(found.get(text))).toList();
  }

  /** Returns the {@link #NEIGHBOURS} values that are closest to a query, the closest first. */
  List<Encoded> nearest(Encoded query) {
    return caches.neighbours.get(query, unused -> nearest(query.vector, NEIGHBOURS));
  }

  /** Returns up to so many of the values that are closest to a vector, the closest first. */
  List<Encoded> nearest(float[] vector, int count) {
    return attempt(() -> vectors.nearest(Vectors.toBytes(vector), count)).stream()
        .map(near -> caches.values.get(near.value().text(), text -> Encoded.of(near.value())))
        .toList();
  }

  /** Returns those of some values that have been embedded, by their texts. */
  Map<String, Encoded> find(Collection<String> texts) {
    Map<String, Encoded> found = new HashMap<>();
    List<String> missing = lookUp(texts, caches.values, found);
    if (!missing.isEmpty()) {
      attempt(() -> vectors.find(missing))
          .forEach(
              (text, stored) -> found.put(text, caches.values.get(text, t -> Encoded.of(stored))));
    }
    return found;
  }

  /** Puts what a cache has into a map, and returns the other texts, each once. */
  private static List<String> lookUp(
      Collection<String> texts, BoundedCache<String, Encoded> cache, Map<String, Encoded> found) {
    List<String> missing = new ArrayList<>();
    for (String text : texts.stream().distinct().toList()) {
      Encoded cached = cache.getIfPresent(text);
      if (cached == null) {
        missing.add(text);
      } else {
        found.put(text, cached);
      }
    }
    return missing;
  }

  private static <T> T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new Unavailable(e);
    } catch (UncheckedIOException e) {
      throw new Unavailable(Objects.requireNonNull(e.getCause()));
    }
  }
}
