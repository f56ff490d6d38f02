package dev.clir.dict.support.ecdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.TextSource;
import dev.clir.dict.support.ecdict.EcdictRows.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EcdictRowsTest {
  private static List<Row> read(String rows) throws IOException {
    List<Row> read = new ArrayList<>();
    EcdictRows.forEach(TextSource.of("e.csv", EcdictRows.HEADING + "\n" + rows), read::add);
    return read;
  }

  @Test
  void readsTheColumns() throws IOException {
    List<Row> rows =
        read(
            """
            dog,,"a ""pet"", often","n. 狗, 坏蛋",,4,1,,800,750,s:dogs,,

            dogs,,,n. 狗,,,,,9000,0,1:s/0:dog,,
            doggo,,,n. 狗,,,,,0,,,,
            """);
    assertThat(rows).extracting(Row::word).containsExactly("dog", "dogs", "doggo");
    assertThat(rows.get(0).definition()).isEqualTo("a \"pet\", often");
    assertThat(rows.get(0).translation()).isEqualTo("n. 狗, 坏蛋");
    assertThat(rows).extracting(Row::collinsStars).containsExactly(4, 0, 0);
    assertThat(rows).extracting(Row::isOxford3000).containsExactly(true, false, false);
    assertThat(rows).extracting(Row::corpusRank).containsExactly(750, 9000, 0);
    assertThat(rows).extracting(Row::lemma).containsExactly("", "dog", "");
  }

  @Test
  void saysWhereARowIsWrong() throws IOException {
    assertThatThrownBy(() -> read("dog,,狗"))
        .hasMessageStartingWith("e.csv:2: expected 13 columns, found 3");
    assertThatThrownBy(read("dog,,,狗,,,,,x,0,,,").get(0)::corpusRank)
        .hasMessageStartingWith("e.csv:2: 'x' is not a rank");
  }
}
