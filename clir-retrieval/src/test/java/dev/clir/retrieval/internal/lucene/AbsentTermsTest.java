package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AbsentTermsTest {
  @Test
  void countsStayExactOnceTheFilterIsBuilt() throws IOException {
    List<Caption> even =
        IntStream.range(0, 1000)
            .mapToObj(i -> Caption.builder("" + i).title("w" + 2 * i).build())
            .toList();
    try (CaptionIndex index = CaptionIndex.inMemory(CaptionSource.of(even));
        Snapshot snapshot = index.snapshot()) {
      // The filter is built after a few hundred of the odd ones.
      for (int i = 0; i < 2000; i++) {
        assertThat(snapshot.documents(Feature.Phrase.term(Field.TEXT, "w" + i)))
            .isEqualTo(1 - i % 2);
      }
    }
  }
}
