package dev.clir.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintableTest {
  @Test
  void nothingIsLeftThatATerminalWouldObey() {
    assertThat(Printable.line("a\u001B]0;x\7b\r\nc\u009Bd\u202E泰橋")).isEqualTo("a ]0;x b c d 泰橋");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\"=1\""})
  void aFormulaIsMadeText(String text) {
    assertThat(Printable.cell(text)).startsWith("'").doesNotContain("\t");
  }

  @Test
  void ordinaryTextIsLeftAlone() {
    assertThat(Printable.cell("1+1 = \"two\"")).isEqualTo("1+1 = \"two\"");
  }
}
