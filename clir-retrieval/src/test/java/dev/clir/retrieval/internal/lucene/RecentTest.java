package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentTest {
  @Test
  void theLeastRecentlyUsedGiveWayAndAValueTooLargeIsStillReturned() throws IOException {
    List<String> loads = new ArrayList<>();
    Recent<String, String> recent =
        new Recent<>(
            4,
            String::length,
            key -> {
              loads.add(key);
              return key;
            });

    for (String key : List.of("aa", "bb", "aa", "cc", "aa", "bb", "large", "large")) {
      assertThat(recent.get(key)).isEqualTo(key);
    }

    assertThat(loads).containsExactly("aa", "bb", "cc", "bb", "large", "large");
  }
}
