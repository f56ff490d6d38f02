package dev.clir.retrieval.backend;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A thread-safe store of lazily made objects. The maker of one may ask for another. */
public final class Derived {
  private final Map<Object, AtomicReference<@Nullable Object>> slots = new ConcurrentHashMap<>();

  public Derived() {}

  public <T> T get(Class<T> type, Supplier<T> maker) {
    return get(type, type, maker);
  }

  /** As {@link #get(Class, Supplier)}, where there is one object for each key. */
  public <T> T get(Object key, Class<T> type, Supplier<T> maker) {
    // computeIfAbsent may lock even when the key is present, and this runs many times a query.
    AtomicReference<@Nullable Object> slot = slots.get(key);
    if (slot == null) {
      slot = slots.computeIfAbsent(key, unused -> new AtomicReference<>());
    }
    Object value = slot.get();
    if (value == null) {
      synchronized (slot) {
        value = slot.get();
        if (value == null) {
          value = maker.get();
          slot.set(value);
        }
      }
    }
    return type.cast(value);
  }
}
