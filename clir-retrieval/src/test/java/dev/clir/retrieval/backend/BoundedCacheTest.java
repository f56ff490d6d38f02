package dev.clir.retrieval.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void loadsOnceAndStaysWithinItsBytes() {
    BoundedCache<Integer, String> cache =
        BoundedCache.ofBytes(100_000, (key, value) -> value.length());

    assertThat(cache.get(0, key -> "first")).isEqualTo("first");
    assertThat(cache.get(0, key -> "second")).isEqualTo("first");
    for (int i = 1; i < 1000; i++) {
      cache.get(i, key -> "x".repeat(1000));
    }

    assertThat(cache.asMap()).containsKey(999).doesNotContainKey(1).hasSizeBetween(50, 100);
  }

  @Test
  void returnsAValueTooLargeToKeepAndPassesOnAFailure() {
    BoundedCache<String, String> cache =
        BoundedCache.ofBytes(1000, (key, value) -> Long.MAX_VALUE / 2);
    IOException failure = new IOException();

    assertThat(cache.get("a", key -> "large")).isEqualTo("large");
    assertThat(cache.asMap()).isEmpty();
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
