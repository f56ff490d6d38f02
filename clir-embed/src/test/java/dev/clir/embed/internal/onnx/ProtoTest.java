package dev.clir.embed.internal.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtoTest {
  private static byte[] bytes(ProtoWriter message) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    message.writeTo(out);
    return out.toByteArray();
  }

  private static ProtoReader read(String hex) {
    return new ProtoReader(ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
  }

  @Test
  void followsTheWireFormat() throws IOException {
    assertThat(bytes(new ProtoWriter().integer(1, 300).string(2, "hi").real(3, 1)))
        .asHexString()
        .isEqualTo("08AC02" + "12026869" + "1D0000803F");
    assertThat(read("0a0307ac02" + "0805").integers(1)).containsExactly(7L, 300L, 5L);
  }

  @Property(seed = "1")
  void readsWhatWasWritten(@ForAll List<Long> numbers, @ForAll byte[] data) throws IOException {
    ProtoWriter inner = new ProtoWriter().real(2, 1).bytes(300, data);
    numbers.forEach(number -> inner.integer(1, number));

    ByteBuffer outer = ByteBuffer.wrap(bytes(new ProtoWriter().message(7, inner)));
    ProtoReader found = new ProtoReader(outer).messages(7).get(0);

    assertThat(found.integers(1)).isEqualTo(numbers);
    assertThat(found.bytes(300)).containsExactly(ByteBuffer.wrap(data));
  }

  @ParameterizedTest
  @ValueSource(strings = {"08", "0880", "0a0501", "0affffffffffffffffff01", "0b", "0d00"})
  void rejectsMalformedBytes(String hex) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(hex));
  }
}
