package dev.clir.retrieval.backend;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Ints;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/**
 * A Guava cache that is bounded in bytes, to a fraction of the heap. Thread-safe.
 *
 * <p>Values are loaded outside any lock, so two threads may both load one. In return a loader may
 * use the cache, and its exceptions reach the caller unwrapped.
 */
public final class BoundedCache<K, V> {
  /** The size of Guava's entry, with its share of the hash table. */
  private static final int ENTRY_BYTES = 64;

  /** Makes the value for a key that is not cached. */
  public interface Loader<K, V, E extends Exception> {
    V load(K key) throws E;
  }

  private final Cache<K, V> cache;

  private BoundedCache(Cache<K, V> cache) {
    this.cache = cache;
  }

  /**
   * Returns a cache of at most {@code 1 / divisor} of the maximum heap.
   *
   * @param bytes estimates the memory that a key and its value take
   */
  public static <K, V> BoundedCache<K, V> ofHeap(int divisor, ToLongBiFunction<K, V> bytes) {
    return ofBytes(Runtime.getRuntime().maxMemory() / divisor, bytes);
  }

  static <K, V> BoundedCache<K, V> ofBytes(long limit, ToLongBiFunction<K, V> bytes) {
    return new BoundedCache<>(
        CacheBuilder.newBuilder()
            .maximumWeight(limit)
            .<K, V>weigher((k, v) -> Ints.saturatedCast(ENTRY_BYTES + bytes.applyAsLong(k, v)))
            .build());
  }

  /** Returns an upper estimate of the memory that a string takes. */
  public static long bytes(String text) {
    return 48 + 2L * text.length();
  }

  /** Returns a key's value, loading and caching it if need be. */
  public <E extends Exception> V get(K key, Loader<K, V, E> loader) throws E {
    V value = cache.getIfPresent(key);
    if (value == null) {
      value = loader.load(key);
      cache.put(key, value);
    }
    return value;
  }

  /** Returns the entries, for a caller that loads several at once. */
  public Map<K, V> asMap() {
    return cache.asMap();
  }
}
