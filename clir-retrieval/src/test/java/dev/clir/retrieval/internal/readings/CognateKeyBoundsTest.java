package dev.clir.retrieval.internal.readings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.internal.tuning.Parameters;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.StringLength;

class CognateKeyBoundsTest {
  private static final KeyDistance DISTANCE = KeyDistance.of(Parameters.STANDARD);

  @Property(seed = "1", tries = 3000)
  void givingUpEarlyLosesNoMatch(
      @ForAll @Chars({'a', 'o', 'h', 'r', 't', 'l'}) @StringLength(min = 4, max = 8) String a,
      @ForAll @Chars({'a', 'i', 'h', 'r', 't', 'n'}) @StringLength(min = 4, max = 8) String b,
      @ForAll @DoubleRange(min = 0.3, max = 0.9) double least) {
    double exact = DISTANCE.similarity(CognateKey.of(a), CognateKey.of(b), -1);

    double bounded = DISTANCE.similarity(CognateKey.of(a), CognateKey.of(b), least);

    assertThat(bounded).isIn(exact, exact < least ? 0.0 : exact);
  }
}
