package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandoffTest {
  private final List<Integer> consumed = new ArrayList<>();

  private void pass(int count, int bad) throws IOException {
    try (Handoff<Integer> handoff =
        new Handoff<>(
            item -> {
              if (item == bad) {
                throw new IOException("no space");
              }
              consumed.add(item);
            })) {
      for (int i = 0; i < count; i++) {
        handoff.add(i);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 256, 10_000})
  void everyItemIsConsumedInOrderByTheTimeItCloses(int count) throws IOException {
    pass(count, -1);

    assertThat(consumed).isEqualTo(IntStream.range(0, count).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300, 9_999})
  void aFailureIsThrownAsItWasAndStopsTheRest(int bad) {
    assertThatThrownBy(() -> pass(10_000, bad))
        .isExactlyInstanceOf(IOException.class)
        .hasMessage("no space")
        .hasNoSuppressedExceptions();
    assertThat(consumed).hasSize(bad);
  }
}
