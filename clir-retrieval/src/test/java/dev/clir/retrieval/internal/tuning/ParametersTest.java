package dev.clir.retrieval.internal.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ParametersTest {
  @Test
  void everyStandardValueIsInItsRange() {
    assertThat(Parameter.values()).allMatch(p -> p.range().contains(Parameters.STANDARD.get(p)));
    assertThat(Limit.values()).allMatch(limit -> Parameters.STANDARD.get(limit) > 0);
  }

  @Test
  void aChangeMakesANewSet() {
    Parameters changed = Parameters.STANDARD.with(Parameter.BM25_B, 0.125).with(Limit.COGNATES, 77);

    assertThat(changed.get(Parameter.BM25_B)).isEqualTo(0.125);
    assertThat(changed.get(Limit.COGNATES)).isEqualTo(77);
    assertThat(Parameters.STANDARD.get(Parameter.BM25_B)).isNotEqualTo(0.125);
    assertThat(Parameters.STANDARD.get(Limit.COGNATES)).isNotEqualTo(77);
  }

  @Test
  void refusesAValueOutOfRange() {
    Parameters params = Parameters.STANDARD;

    assertThatThrownBy(() -> params.with(Parameter.BM25_B, 1.5)).hasMessageContaining("BM25_B");
    assertThatThrownBy(() -> params.with(Parameter.BM25_K1, -1)).hasMessageContaining("BM25_K1");
    assertThatThrownBy(() -> params.with(Parameter.DATE_COST, Double.NaN))
        .hasMessageContaining("DATE_COST");
    assertThatThrownBy(() -> params.with(Limit.COGNATES, 0)).hasMessageContaining("COGNATES");
  }
}
