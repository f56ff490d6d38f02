package dev.clir.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.format.RowReader.Row;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class RowReaderTest {
  @Property(seed = "1")
  void quotedCellsComeBack(
      @ForAll @Size(max = 5)
          List<@Chars({'a', ',', '"', '\n', ' '}) @StringLength(max = 6) String> cells)
      throws IOException {
    String row =
        cells.stream()
            .map(cell -> ",\"" + cell.replace("\"", "\"\"") + '"')
            .collect(Collectors.joining("", "id", "\r\nnext"));
    List<Row> rows = RowReader.sample(row, ',', 9);
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).cells().subList(1, cells.size() + 1)).isEqualTo(cells);
    assertThat(rows.get(1).line()).isEqualTo(row.lines().count());
  }

  @Test
  void anUnclosedQuoteCostsOneRow() throws IOException {
    assertThat(RowReader.sample("1,\"open\n2,b\n3,\"c\"\n", ',', 9))
        .containsExactly(
            new Row(1, List.of("1", "\"open"), true),
            new Row(2, List.of("2", "b"), false),
            new Row(3, List.of("3", "c"), false));
  }

  @Test
  void strayQuotesInUnquotedTsvAreText() throws IOException {
    assertThat(RowReader.sample("1\t\"Twas night\n2\ta 12\"\n3\t\"Maid\" at sea\n", '\t', 9))
        .extracting(row -> row.cells().get(1))
        .containsExactly("\"Twas night", "a 12\"", "\"Maid\" at sea");
  }

  @Test
  void aRowOfEndlessCellsIsRefused() {
    assertThatThrownBy(() -> RowReader.sample("a,".repeat(200_000), ',', 1))
        .hasMessageContaining("100000 columns");
  }

  @Test
  void splitsALineTakingOnlyQuotesAroundAWholeCell() {
    assertThat(RowReader.split("\"a,\"\"b\",\"c\" d, \"e\",\"f,", ','))
        .containsExactly("a,\"b", "\"c\" d", " \"e\"", "\"f", "");
    assertThat(RowReader.split("\"\t\"\t\"a\"", '\t')).containsExactly("\"", "\"", "a");
  }
}
