package dev.clir.dict.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KanaReadingsTest {
  @Test
  void homophonesShareTheirReadingByTheirCounts() throws IOException {
    KanaReadings readings = new KanaReadings();
    readings.add("橋を渡る。");
    readings.add("箸と木がある。");
    Map<String, Map<String, Double>> rows =
        new HashMap<>(
            Map.of(
                "橋",
                Map.of("bridge", 9.0),
                "箸",
                Map.of("chopsticks", 2.0),
                "木",
                Map.of("tree", 5.0)));
    readings.addTo(rows);
    assertThat(rows).containsEntry("はし", Map.of("bridge", 9.0, "chopsticks", 2.0));
    assertThat(rows).doesNotContainKey("き");
  }
}
