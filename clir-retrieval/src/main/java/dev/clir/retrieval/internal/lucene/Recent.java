package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.lucene.util.IOFunction;

/**
 * The values most recently used, up to a size. Guava's cache would add its hundred classes to a
 * cold search. Thread-safe; two threads may both load a value.
 */
final class Recent<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(256, 0.75f, true);
  private final long maxBytes;
  private final ToLongFunction<V> size;
  private final IOFunction<K, V> loader;
  private long bytes;

  Recent(long maxBytes, ToLongFunction<V> size, IOFunction<K, V> loader) {
    this.maxBytes = maxBytes;
    this.size = size;
    this.loader = loader;
  }

  V get(K key) throws IOException {
    synchronized (values) {
      V known = values.get(key);
      if (known != null) {
        return known;
      }
    }
    V loaded = loader.apply(key);
    synchronized (values) {
      if (values.putIfAbsent(key, loaded) == null) {
        bytes += size.applyAsLong(loaded);
      }
      for (Iterator<V> oldest = values.values().iterator(); bytes > maxBytes; ) {
        bytes -= size.applyAsLong(oldest.next());
        oldest.remove();
      }
    }
    return loaded;
  }
}
