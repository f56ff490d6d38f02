package dev.clir.segment.support.crf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FeatureTableTest {
  @Test
  void holdsWhatAMapHoldsAfterGrowingTrimmingAndStorage() throws IOException {
    Random random = new Random(1);
    FeatureTable table = new FeatureTable(1);
    Map<Integer, Integer> expected = new HashMap<>();
    for (int i = 0; i < 2000; i++) {
      int feature = random.nextInt(1000) << 22 | 1;
      int value = random.nextInt();
      table.put(feature, value);
      expected.put(feature, value);
    }
    table.trim();
    assertThat(table.capacity()).isEqualTo(expected.size() * 3 / 2 + 1);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    table.write(new DataOutputStream(bytes));
    ByteBuffer in = ByteBuffer.wrap(bytes.toByteArray());
    FeatureTable stored = FeatureTable.read(in, table.capacity());
    assertThat(in.hasRemaining()).isFalse();
    for (int i = 0; i < 1024; i++) {
      int feature = i << 22 | 1;
      assertThat(stored.get(feature)).isEqualTo(expected.getOrDefault(feature, 0));
    }
  }

  @Test
  void aSearchEndsInATableWithoutEmptySlots() {
    ByteBuffer full = ByteBuffer.allocate(16).putInt(1).putInt(10).putInt(2).putInt(20).flip();
    FeatureTable table = FeatureTable.read(full, 2);
    assertThat(table.get(2)).isEqualTo(20);
    assertThat(table.get(3)).isZero();
  }
}
