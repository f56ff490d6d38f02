package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.CollectionReaderTest.all;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OdsFormatTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.startsWith("<t:") ? cell : cell("", cell))
        .collect(Collectors.joining("", "<t:table-row>", "</t:table-row>"));
  }

  private static String cell(String attributes, String text) {
    return "<t:table-cell " + attributes + "><x:p>" + text + "</x:p></t:table-cell>";
  }

  private static String sheet(String attributes, String... rows) {
    return "<t:table " + attributes + ">" + String.join("", rows) + "</t:table>";
  }

  private Path write(String sheets) throws IOException {
    Path file = folder.resolve("book");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(
          """
          <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
            xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
            xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
            xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
          <o:automatic-styles><s:style s:name="hid"><s:table-properties t:display="false"/></s:style>
          </o:automatic-styles><o:body><o:spreadsheet>%s</o:spreadsheet></o:body></o:document-content>
          """
              .formatted(sheets)
              .getBytes(UTF_8));
    }
    return file;
  }

  private List<Caption> read(Path file) throws IOException {
    return all(
        CollectionReader.builder().warnings(warnings::add).build().read(TextSource.of(file)));
  }

  @Test
  void cellsAreReadAsTheyAreShown() throws IOException {
    String blanks = "<t:table-cell t:number-columns-repeated='%d'/>";
    Path file =
        write(
            sheet("t:name='Notes'", row("Read me first"))
                + sheet("t:name='Old' t:style-name='hid'", row("id", "title"), row("9", "Gone"))
                + sheet(
                    "t:name='Photos'",
                    row("id", "title", "author", "place", "date", blanks.formatted(16_000)),
                    row(
                        cell("o:value-type='float' o:value='7'", "007"),
                        "<t:table-cell><o:annotation><x:p>Check</x:p></o:annotation>"
                            + "<x:p>The<x:s x:c='2'/><x:span>café</x:span></x:p> <x:p>at dusk</x:p>"
                            + "</t:table-cell>",
                        blanks.formatted(2),
                        cell("o:value-type='date' o:date-value='1934-07-17'", "17/07/34")),
                    "<t:table-row t:number-rows-repeated='1048000'>"
                        + blanks.formatted(16_000)
                        + "</t:table-row>",
                    row(
                        cell("o:value-type='float' o:value='1200'", "1,200"),
                        cell("t:number-columns-repeated='3'", "Oban"))));
    assertThat(read(file))
        .containsExactly(
            Caption.builder("007").title("The  café\nat dusk").date("1934-07-17").build(),
            Caption.builder("1200").title("Oban").author("Oban").location("Oban").build());
    assertThat(warnings).singleElement().asString().contains("'Notes'");
  }

  @Test
  void repeatsCannotGetRoundTheLimits() throws IOException {
    Map<String, String> cases =
        Map.of(
            row(cell("t:number-columns-repeated='999999999'", "a")),
            "too many values",
            row("a<x:s x:c='999999999'/>"),
            "more than 4000000",
            "<t:table-row t:number-rows-repeated='999999999'>" + cell("", "a") + "</t:table-row>",
            "expands to over");
    for (Map.Entry<String, String> bad : cases.entrySet()) {
      Path file = write(sheet("", row("title"), bad.getKey()));
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(bad.getValue());
    }
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    Path file = write(sheet("", row("title"), row("Mill")));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("is damaged");
  }
}
