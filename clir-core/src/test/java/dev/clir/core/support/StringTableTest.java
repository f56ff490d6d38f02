package dev.clir.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StringTableTest {
  /** The last two sort one way in UTF-8 and the other in UTF-16. */
  private static final List<String> LETTERS = List.of("a", "b", "\t", "\0", "é", "湖", "ｱ", "𠮷");

  @Test
  void findsWhatAMapFinds() throws IOException {
    Random random = new Random(1);
    for (int size = 0; size < 200; size++) {
      Map<String, String> entries = new TreeMap<>(Comparator.reverseOrder());
      while (entries.size() < size) {
        entries.put(word(random), word(random));
      }
      List<String> records = Stream.generate(() -> word(random)).limit(size % 4).toList();
      StringTable built =
          StringTable.of(records, StringTable::writeString, entries, StringTable::writeString);
      StringTable table = new StringTable(ByteBuffer.wrap(bytes(built)).asReadOnlyBuffer());

      Stream<String> others = Stream.generate(() -> word(random)).limit(50);
      for (String key : Stream.concat(entries.keySet().stream(), others).toList()) {
        ByteBuffer value = table.find(key);
        assertThat(value == null ? null : StringTable.readString(value))
            .isEqualTo(entries.get(key));
      }
      assertThat(table.recordCount()).isEqualTo(records.size());
      for (int i = 0; i < records.size(); i++) {
        assertThat(StringTable.readString(table.record(i))).isEqualTo(records.get(i));
      }
    }
  }

  @Test
  void theLayoutIsFixed() throws IOException {
    StringTable.Encoder<Integer> oneByte = (value, out) -> out.writeByte(value);
    StringTable table = StringTable.of(List.of(7), oneByte, Map.of("é", 9, "a", 8), oneByte);
    String data = "07" + "00016108" + "0002c3a909";
    String offsets = "00000000" + "00000001" + "00000005";
    String counts = "00000001" + "00000002";
    assertThat(HexFormat.of().formatHex(bytes(table))).isEqualTo(data + offsets + counts);
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> StringTable.of(Map.of("a", "é".repeat(32_768))))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new StringTable(ByteBuffer.allocate(12).putInt(8, 2)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> StringTable.of(Map.of("a", "b")).record(0))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static String word(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(random.nextInt(4), 0, LETTERS.size()).forEach(i -> word.append(LETTERS.get(i)));
    return word.toString();
  }

  private static byte[] bytes(StringTable table) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    table.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
