package dev.clir.retrieval.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.retrieval.pipeline.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LatticeTest {
  private static Reading reading(int start, int end, double odds) {
    return Reading.of(start, end, Reading.Kind.WORD, -Math.log(odds), List.of());
  }

  @Test
  void aSpanIsAsLikelyAsThePathsThroughIt() {
    List<Reading> readings =
        List.of(
            reading(0, 1, 0.5),
            reading(1, 2, 0.4),
            reading(0, 2, 0.45),
            reading(0, 2, 0.15),
            reading(3, 4, 0.1));
    List<Span> spans = new Lattice("ab c", readings).spans();
    assertThat(spans.stream().mapToDouble(Span::probability).toArray())
        .containsExactly(new double[] {0.75, 0.25, 0.25, 1}, within(1e-6));
    assertThat(spans.stream().map(Span::onBestPath)).containsExactly(true, false, false, true);
    assertThat(spans.get(0).share(spans.get(0).best())).isCloseTo(0.75, within(1e-9));
  }

  @Property(seed = "5")
  void theSpansOverEachCharacterSumToOne(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(400);
    List<Reading> readings = new ArrayList<>();
    for (int at = 0; at < length; at++) {
      readings.add(reading(at, at + 1, 0.01));
      readings.add(
          reading(at, Math.min(length, at + 1 + random.nextInt(4)), 1e-6 + random.nextDouble()));
    }
    int at = random.nextInt(length);
    assertThat(
            new Lattice("x".repeat(length), readings)
                .spans().stream()
                    .filter(span -> span.start() <= at && at < span.end())
                    .mapToDouble(Span::probability)
                    .sum())
        .isCloseTo(1, within(1e-4));
  }
}
