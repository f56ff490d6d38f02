package dev.clir.retrieval.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxFormatTest {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<Caption> read(Path file) throws IOException {
    return CollectionReaderTest.all(
        CollectionReader.builder().warnings(warnings::add).build().read(TextSource.of(file)));
  }

  private static void row(Worksheet sheet, int row, String... cells) {
    for (int i = 0; i < cells.length; i++) {
      sheet.value(row, i, cells[i]);
    }
  }

  private Path workbook() throws IOException {
    Path file = folder.resolve("export.dat");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      row(book.newWorksheet("Read me"), 0, "Notes");
      Worksheet first = book.newWorksheet("Fife");
      row(first, 0, "Our photographs");
      row(first, 2, "ID", "Caption ", "Date");
      first.value(3, 0, 7);
      first.style(3, 0).format("000").set();
      first.value(3, 1, "泰橋_x000D_\nat night");
      first.value(3, 2, LocalDate.of(1934, 7, 17));
      first.style(3, 2).format("dd/mm/yyyy").set();
      Worksheet second = book.newWorksheet("Angus");
      row(second, 0, "date", "id", "caption");
      second.value(1, 0, 1908.0);
      second.value(1, 1, 12345678901L);
      second.value(1, 3, "no heading");
    }
    return file;
  }

  @Test
  void cellsAreReadAsTheyAreShown() throws IOException {
    assertThat(read(workbook()))
        .containsExactly(
            Caption.builder("007").description("泰橋\r\nat night").date("1934-07-17").build(),
            Caption.builder("12345678901").date("1908").extra("column 4", "no heading").build());
    assertThat(warnings).singleElement().asString().contains("'Read me'");
  }

  /** A workbook with only the parts that the standard requires: no styles or shared strings. */
  private Path minimal(String prologue, String caption) throws IOException {
    String relations = "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>";
    String type = SCHEMAS + "officeDocument/2006/relationships";
    String main = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
    String cell = "<row r='%1$s'><c r='A%1$s' t='inlineStr'><is><t>%2$s</t></is></c></row>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd."
                + "openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook"
                + main
                + " xmlns:r='"
                + type
                + "'><sheets>"
                + "<sheet name='a' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            relations
                + "<Relationship Id='r1' Type='"
                + type
                + "/worksheet' Target='sheet.xml'/></Relationships>",
            "xl/sheet.xml",
            prologue
                + "<worksheet"
                + main
                + "><sheetData>"
                + cell.formatted("1", "title")
                + cell.formatted("2", caption)
                + "</sheetData></worksheet>");
    Path file = folder.resolve("minimal.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    assertThat(read(minimal("", "Dog"))).extracting(Caption::title).containsExactly("Dog");
  }

  @Test
  void externalEntitiesAndHugeCellsAreRefused() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String doctype = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>";
    assertThatThrownBy(() -> read(minimal(doctype, "&e;"))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(minimal("", "a".repeat(5_000_000))))
        .hasMessageContaining("a cell is longer");
  }

  @Test
  void aDamagedWorkbookGivesItsRecordsOrAMessage() throws IOException {
    Path file = workbook();
    byte[] whole = Files.readAllBytes(file);
    List<Caption> expected = read(file);
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(read(Files.write(file, damaged))).isEqualTo(expected);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }
}
