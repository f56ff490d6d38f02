package dev.clir.retrieval.collection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CollectionWriterTest {
  private static String write(CollectionWriter writer, Caption... captions) throws IOException {
    StringBuilder out = new StringBuilder();
    writer.write(CaptionSource.of(List.of(captions)), out);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource
  void whatIsWrittenIsReadBack(CollectionWriter writer) throws IOException {
    Caption[] captions = {
      Caption.builder("-007").title("\"Maid\", 泰橋").categories(List.of("man, old", "b")).build(),
      Caption.builder("a b")
          .title("=1+1")
          .author("'=x")
          .extra("score", "5")
          .extra("text", "t")
          .build()
    };
    assertThat(CollectionReaderTest.read(write(writer, captions))).containsExactly(captions);
  }

  @Test
  void aFilesNameChoosesItsFormat() {
    assertThat(List.of("a.csv", "a.TSV.gz", "csv", "a.csv.bak"))
        .map(CollectionWriter::forFileName)
        .containsExactly(
            CollectionWriter.CSV,
            CollectionWriter.TSV,
            CollectionWriter.JSONL,
            CollectionWriter.JSONL);
  }

  @Test
  void onlyATableFileStartsWithAByteOrderMark(@TempDir Path folder) throws IOException {
    CaptionSource captions = CaptionSource.of(List.of(Caption.builder("1").build()));
    CollectionWriter.CSV.writeFile(captions, folder.resolve("table"));
    CollectionWriter.JSONL.writeFile(captions, folder.resolve("json"));
    assertThat(Files.readString(folder.resolve("table"))).startsWith("\uFEFFid,title,");
    assertThat(Files.readString(folder.resolve("json"))).startsWith("{\"id\":\"1\",");
  }

  @Test
  void textStaysTextInASpreadsheetAndOnATerminal() throws IOException {
    Caption caption =
        Caption.builder("1")
            .title("=SUM(A1)")
            .description("a\u001B[2J\u009B\nb")
            .author("x;=1")
            .build();
    assertThat(write(CollectionWriter.CSV, caption))
        .endsWith("\n1,'=SUM(A1),\"a [2J \nb\",\"x;=1\",,,,\n");
    assertThat(write(CollectionWriter.TSV, caption))
        .endsWith("\n1\t'=SUM(A1)\ta [2J  b\tx;=1\t\t\t\t\n");
    assertThat(write(CollectionWriter.JSONL, caption)).contains("a\\u001B[2J\\u009b\\nb");
  }
}
