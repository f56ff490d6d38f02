package dev.clir.retrieval.internal.readings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.internal.tuning.Parameters;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CognateKeyTest {
  private static final KeyDistance DISTANCE = KeyDistance.of(Parameters.STANDARD);

  @ParameterizedTest
  @CsvSource({
    "estación, station",
    "Chloroplasten, chloroplasts",
    "universidad, university",
    "Philosophie, filosofía",
    "elektrischen, electric"
  })
  void cognatesAreAlike(String a, String b) {
    assertThat(DISTANCE.similarity(CognateKey.of(a), CognateKey.of(b), 0)).isGreaterThan(0.9);
    assertThat(CognateKey.initial(a)).isEqualTo(CognateKey.initial(b));
  }

  @ParameterizedTest
  @CsvSource({"caballo, cable", "Blume, blue", "puerta, port"})
  void otherWordsAreLessSo(String a, String b) {
    assertThat(DISTANCE.similarity(CognateKey.of(a), CognateKey.of(b), 0)).isLessThan(0.87);
  }

  @Property(seed = "6", tries = 2000)
  void theShortCutLosesNoMatch(
      @ForAll @CharRange(from = 'a', to = 'i') @StringLength(min = 4, max = 9) String a,
      @ForAll @CharRange(from = 'a', to = 'i') @StringLength(min = 1, max = 3) String more) {
    CognateKey other = CognateKey.of(a.substring(0, 2) + more + a.substring(3));
    double exact = DISTANCE.similarity(CognateKey.of(a), other, 0);
    assertThat(DISTANCE.similarity(CognateKey.of(a), other, exact - 1e-9)).isEqualTo(exact);
  }
}
