package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.segment.Segmenters;
import java.util.List;
import org.junit.jupiter.api.Test;

class Iob2Test {
  private static String format(String sentence, Entity... entities) {
    return Iob2.format(sentence, Segmenters.whitespace().segment(sentence), List.of(entities));
  }

  @Test
  void neighbouringEntitiesEachBeginWithB() {
    assertThat(
            format(
                "to Loch Lomond Scotland",
                Entity.of(Entity.Type.LOC, "Loch Lomond", 3),
                Entity.of(Entity.Type.LOC, "Scotland", 15)))
        .isEqualTo("to\tO\nLoch\tB-LOC\nLomond\tI-LOC\nScotland\tB-LOC\n");
  }

  @Test
  void aWordIsSplitAtAnEntitysBoundaries() {
    assertThat(format("在泰河上", Entity.of(Entity.Type.LOC, "泰河", 1)))
        .isEqualTo("在\tO\n泰河\tB-LOC\n上\tO\n");
  }

  @Test
  void anEmptySentenceHasNoRows() {
    assertThat(format("")).isEmpty();
  }
}
