package dev.clir.retrieval.backend;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.RemovalNotification;
import com.google.common.primitives.Ints;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToLongBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A Guava cache that is bounded in bytes, to a fraction of the heap. Thread-safe.
 *
 * <p>Values are loaded outside any lock, so two threads may both load one. In return a loader may
 * use the cache, and its exceptions reach the caller unwrapped.
 *
 * <p>A query makes thousands of look-ups, and Guava's recording of each for eviction took a sixth
 * of a warm search. So a direct-mapped table in front answers most of them. It only points to
 * entries that Guava has, and lets a sample of its hits through, so that those stay recently used.
 */
public final class BoundedCache<K, V> {
  /** The size of our entry and Guava's, with its share of the hash table. */
  private static final int ENTRY_BYTES = 88;

  private static final int BYTES_PER_SLOT = 256;
  private static final int MAX_SLOTS = 1 << 17;
  private static final int HITS_PER_SAMPLE = 64;

  /** Makes the value for a key that is not cached. */
  public interface Loader<K, V, E extends Exception> {
    V load(K key) throws E;
  }

  private static final class Entry<K, V> {
    final K key;
    final V value;

    /** Not synchronised, since a lost count only delays a sample. */
    int hits;

    Entry(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  private final Cache<K, Entry<K, V>> cache;
  private final AtomicReferenceArray<@Nullable Entry<K, V>> front;

  BoundedCache(long maxBytes, ToLongBiFunction<K, V> bytes) {
    int slots = Ints.saturatedCast(maxBytes / BYTES_PER_SLOT + 1);
    front = new AtomicReferenceArray<>(Integer.highestOneBit(Math.min(slots, MAX_SLOTS)));
    cache =
        CacheBuilder.newBuilder()
            .maximumWeight(maxBytes)
            .<K, Entry<K, V>>weigher(
                (k, e) -> Ints.saturatedCast(ENTRY_BYTES + bytes.applyAsLong(k, e.value)))
            .removalListener(this::forget)
            .build();
  }

  /**
   * Returns a cache of at most {@code 1 / divisor} of the maximum heap.
   *
   * @param bytes estimates the memory that a key and its value take
   */
  public static <K, V> BoundedCache<K, V> ofHeap(int divisor, ToLongBiFunction<K, V> bytes) {
    return new BoundedCache<>(Runtime.getRuntime().maxMemory() / divisor, bytes);
  }

  /** Returns an upper estimate of the memory that a string takes. */
  public static long bytes(String text) {
    return 48 + 2L * text.length();
  }

  /** Returns a key's value, loading and caching it if need be. */
  public <E extends Exception> V get(K key, Loader<K, V, E> loader) throws E {
    V value = getIfPresent(key);
    if (value == null) {
      value = loader.load(key);
      put(key, value);
    }
    return value;
  }

  /** Returns a key's value, or null if it is not cached. */
  public @Nullable V getIfPresent(K key) {
    int slot = slot(key);
    Entry<K, V> entry = front.get(slot);
    if (entry == null || !entry.key.equals(key) || ++entry.hits % HITS_PER_SAMPLE == 0) {
      entry = cache.getIfPresent(key);
      if (entry == null) {
        return null;
      }
      front.lazySet(slot, entry);
    }
    return entry.value;
  }

  /** Caches a value. If threads put several for one key, any of them may be kept. */
  public void put(K key, V value) {
    cache.put(key, new Entry<>(key, value));
  }

  private void forget(RemovalNotification<K, Entry<K, V>> removal) {
    front.compareAndSet(slot(Objects.requireNonNull(removal.getKey())), removal.getValue(), null);
  }

  private int slot(Object key) {
    int hash = key.hashCode();
    return (hash ^ (hash >>> 16)) & (front.length() - 1);
  }
}
