package dev.clir.embed.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class TensorTest {
  private static Tensor tensor(Tensor.Type type, String hex, Integer... shape) {
    return Tensor.of(
        "file", "t", type, List.of(shape), ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
  }

  @Test
  void readsHalfPrecisionFromItsSmallestNumberToItsLargest() {
    assertThat(tensor(Tensor.Type.F16, "003c00c0ff7b01000000", 5).row(0))
        .containsExactly(1, -2, 65504, 0x1p-24f, 0);
    assertThatThrownBy(() -> tensor(Tensor.Type.F16, "007c", 1).row(0))
        .hasMessageContaining("not finite");
  }

  @Test
  void readsAndTransposesBrainFloats() {
    Tensor matrix = tensor(Tensor.Type.BF16, "803f0040404080c0a040c040", 2, 3);

    assertThat(matrix.row(1)).containsExactly(-4, 5, 6);
    assertThat(matrix.transpose().expect(3, 2).row(2)).containsExactly(3, 6);
  }
}
