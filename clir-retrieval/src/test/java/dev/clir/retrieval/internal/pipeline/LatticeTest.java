package dev.clir.retrieval.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LatticeTest {
  private static Reading reading(int start, int end, double odds) {
    return new Reading(start, end, Reading.Kind.WORD, -Math.log(odds), List.of());
  }

  @Test
  void aSpanIsAsLikelyAsThePathsThroughIt() {
    Lattice lattice = new Lattice("ab c");
    List.of(
            reading(0, 1, 0.5),
            reading(1, 2, 0.4),
            reading(0, 2, 0.45),
            reading(0, 2, 0.15),
            reading(3, 4, 0.1))
        .forEach(lattice::add);
    List<Span> spans = lattice.resolve();
    assertThat(spans.stream().mapToDouble(Span::probability).toArray())
        .containsExactly(new double[] {0.75, 0.25, 0.25, 1}, within(1e-6));
    assertThat(spans.stream().map(Span::onBestPath)).containsExactly(true, false, false, true);
    assertThat(spans.get(0).share(spans.get(0).best())).isCloseTo(0.75, within(1e-9));
  }

  @Property(seed = "5")
  void theSpansOverEachCharacterSumToOne(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(400);
    Lattice lattice = new Lattice("x".repeat(length));
    for (int at = 0; at < length; at++) {
      lattice.add(reading(at, at + 1, 0.01));
      lattice.add(
          reading(at, Math.min(length, at + 1 + random.nextInt(4)), 1e-6 + random.nextDouble()));
    }
    int at = random.nextInt(length);
    assertThat(
            lattice.resolve().stream()
                .filter(span -> span.start() <= at && at < span.end())
                .mapToDouble(Span::probability)
                .sum())
        .isCloseTo(1, within(1e-4));
  }
}
