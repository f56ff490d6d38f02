package dev.clir.retrieval.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void loadsOnceAndStaysWithinItsBytes() {
    BoundedCache<Integer, String> cache =
        new BoundedCache<>(100_000, (key, value) -> value.length());

    assertThat(cache.get(0, key -> "first")).isEqualTo("first");
    assertThat(cache.get(0, key -> "second")).isEqualTo("first");
    for (int i = 1; i < 1000; i++) {
      cache.get(i, key -> "x".repeat(1000));
      assertThat(cache.getIfPresent(i)).isNotNull();
    }

    assertThat(cache.getIfPresent(1)).isNull();
    assertThat(IntStream.range(0, 1000).filter(i -> cache.getIfPresent(i) != null).count())
        .isBetween(50L, 100L);
  }

  @Test
  void keepsAKeyThatIsInConstantUse() {
    BoundedCache<Integer, String> cache = new BoundedCache<>(1_000_000, (key, value) -> 1000);
    cache.put(0, "busy");

    for (int i = 1; i < 10_000; i++) {
      cache.put(i, "idle");
      assertThat(cache.getIfPresent(0)).isEqualTo("busy");
    }
  }

  @Test
  void tellsApartKeysWithOneHashCode() {
    BoundedCache<String, String> cache = new BoundedCache<>(100_000, (key, value) -> 0);

    for (String key : List.of("Aa", "Aa", "BB", "BB", "Aa", "BB")) {
      assertThat(cache.get(key, same -> same)).isEqualTo(key);
    }
  }

  @Test
  void returnsAValueTooLargeToKeepAndPassesOnAFailure() {
    BoundedCache<String, String> cache =
        new BoundedCache<>(1000, (key, value) -> Long.MAX_VALUE / 2);
    IOException failure = new IOException();

    assertThat(cache.get("a", key -> "large")).isEqualTo("large");
    assertThat(cache.getIfPresent("a")).isNull();
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    key -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }
}
