package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.CollectionReaderTest.all;
import static dev.clir.retrieval.collection.CollectionReaderTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.ColumnReport.Unsearched;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in the layouts of real systems, with model-written content. */
class ColumnsTest {
  /** Returns title, description, author, location, date, categories, image and link. */
  static String fields(Caption c) {
    return String.join(
        "|",
        c.title(),
        c.description(),
        c.author(),
        c.location(),
        c.date(),
        String.join("+", c.categories()),
        c.image(),
        c.link());
  }

  static List<String> fields(String text) throws IOException {
    return read(text).stream().map(ColumnsTest::fields).toList();
  }

  private static ColumnReport report(String text) throws IOException {
    return CollectionReader.standard()
        .preview(List.of(TextSource.of("c", text)), 0)
        .reports()
        .get(0);
  }

  @Test
  void atomsColumnsAreAllRead() throws IOException {
    String text =
        """
        legacyId,identifier,title,scopeAndContent,eventActors,eventDates,placeAccessPoints,\
        subjectAccessPoints,digitalObjectPath
        7,M7,Mill,A weir in spate,Bo Lind|NULL|Cy Marr,1911,Perth|Tay,Mills|Weirs,m7.jpg
        """;
    assertThat(fields(text))
        .containsExactly(
            "Mill|A weir in spate|Bo Lind; Cy Marr|Perth; Tay|1911|Mills+Weirs|m7.jpg|");
    assertThat(read(text).get(0).id()).isEqualTo("M7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          id,title,artist_title,date_display,place_of_origin # 7,Mill,Bo Lind,1911,Perth # Mill||Bo Lind|Perth|1911|||
          UUID,Title,Contributor,Date,Subject Topical,Subject Geographic # u,Mill,Bo Lind,1911,Weirs,Perth # Mill||Bo Lind|Perth|1911|Weirs||
          Dublin Core:Title,dcterms:creator,Description,Media url # Mill,Bo,A weir,m.jpg # Mill|A weir|Bo||||m.jpg|
          dcterms:title,dcterms:creator,dcterms:description,dcterms:date # Mill,Bo,A weir,1911 # Mill|A weir|Bo||1911|||
          dc.title[en_US],dc.contributor.author,dc.date.accessioned,dc.date.issued # Mill,Bo Lind,2020,1911 # Mill||Bo Lind||1911|||
          OBJNAME,DESCRIP,EARLYDATE,LATEDATE,IMAGEFILE # Jug,With a lid,-50,20,7.JPG # Jug|With a lid|||50 BC–20 AD||7.JPG|
          Title,Artist First Name,Artist Last Name,Artist Birth Date # Mill,Bob,Lind,1870 # Mill||Bob Lind|||||
          Title,Creator 1,Creator 2,Subject (TGM),Date created,Date Original # Mill,Bo,Cy,Weirs,2020,1911 # Mill||Bo; Cy||1911|Weirs||
          title,scan_of_front,Reference URL # Mill,m.tif,https://example.org/m # Mill||||||m.tif|https://example.org/m
          title,When made?,Story of it # Mill,c. 1911,x # Mill||||c. 1911|||
          title,Epoch # Mill,1890s # Mill||||1890s|||
          """)
  void aColumnIsUnderstoodFromItsWordsAndValues(String header, String row, String expected)
      throws IOException {
    assertThat(fields(header + "\n" + row)).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Acquisition Date,1990",
    "artistBeginDate,1870",
    "date_display,not known",
    "date_modified,2020-01-01",
    "Artist Nationality,Scottish",
    "artist_id,Lind",
    "Current Location,Gallery nine",
    "locationOfOriginals,Perth",
    "department_title,Prints",
    "Rights Description,Free to all who would like it",
    "logo_url,https://example.org/logo.png",
    "License URL,https://example.org/terms",
    "has_image,true",
    "SubjectDistance,Far away",
  })
  void aColumnAboutSomethingElseFillsNoField(String name, String value) throws IOException {
    assertThat(read("id,title," + name + "\n1,Mill," + value))
        .containsExactly(Caption.builder("1").title("Mill").extra(name, value).build());
  }

  @Test
  void aDoubtfulColumnIsUsedOnlyIfItHasNoRival() throws IOException {
    assertThat(fields("title,date,created\nMill,1911,2020\nWeir,,2021\n"))
        .containsExactly("Mill||||1911|||", "Weir|||||||");
    assertThat(fields("title,date,created\nMill,,1911\n")).containsExactly("Mill||||1911|||");
  }

  @Test
  void eachRowFallsBackToTheColumnThatItHas() throws IOException {
    assertThat(
            fields(
                """
                SourceFile,FileName,Caption-Abstract,ImageDescription,DateCreated,DateTimeOriginal,URL
                x/1.jpg,1.jpg,,A mill,,2001:02:03 04:05:06,
                x/2.jpg,2.jpg,A weir,,2002:03:04,2002:03:04 05:06:07,https://example.org/bo
                """))
        .containsExactly(
            "|A mill|||2001:02:03 04:05:06||x/1.jpg|",
            "|A weir|||2002:03:04||x/2.jpg|https://example.org/bo");
  }

  @Test
  void exifToolsGroupsAreSeenThrough() throws IOException {
    assertThat(all(CollectionReader.standard().read(ExchangeFormatsTest.fixture("exiftool.csv"))))
        .map(ColumnsTest::fields)
        .containsExactly(
            "Steamer|At the Café pier|Ada Example|Dundee; Scotland|2019:05:01 10:00:00"
                + "|ships+piers+dusk|2019/a.jpg|",
            "|A church|||||2019/b.jpg|");
  }

  @Test
  void aColumnThatRepeatsIsNotTheId() throws IOException {
    assertThat(
            read(
                """
                objectid,title,identifier,object_location,image_thumb
                k1,Card front,box4,/objects/k1.jpg,/thumbs/k1.jpg
                k2,Card back,box4,/objects/k2.jpg,/thumbs/k2.jpg
                """))
        .map(c -> c.id() + " " + c.image() + c.location())
        .containsExactly("k1 /objects/k1.jpg", "k2 /objects/k2.jpg");
    assertThat(
            read(
                """
                [{"SourceFile": "x/1.jpg", "Description": "A mill", "DocumentID": "d"},
                 {"SourceFile": "y/1.jpg", "Description": "A mill, cropped", "DocumentID": "d"}]
                """))
        .extracting(Caption::id)
        .containsExactly("x/1.jpg", "y/1.jpg");
  }

  @Test
  void anInferredIdThatRepeatsAfterTheSampleLosesNoRecord() throws IOException {
    String rows =
        IntStream.range(0, 6000).mapToObj(i -> i + ",Mill\n").collect(Collectors.joining());
    List<String> warnings = new ArrayList<>();
    List<Caption> records =
        all(
            CollectionReader.builder()
                .warnings(warnings::add)
                .build()
                .read(TextSource.of("c", "legacyId,title\n" + rows + "5,Weir\n")));
    assertThat(records).hasSize(6001).extracting(Caption::id).doesNotHaveDuplicates().contains("5");
    assertThat(records.get(6000).extra()).containsEntry("legacyId", "5");
    assertThat(warnings).singleElement().asString().contains("'legacyId'", "repeats in 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "image,caption~1a.jpg,A dog runs .~2b.jpg,A cat .~1a.jpg,It is brown .",
        "1a.jpg\tA dog runs .~1a.jpg\tIt is brown .~2b.jpg\tA cat .",
        "1a.jpg#0\tA dog runs .~1a.jpg#1\tIt is brown .~2b.jpg#0\tA cat .",
        "image_name| comment_number| comment~1a.jpg| 0| A dog runs .~1a.jpg| 1| It is brown .~2b.jpg| 0| A cat .",
      })
  void aPicturesCaptionsMakeOneRecord(String lines) throws IOException {
    assertThat(read(lines.replace('~', '\n')))
        .map(c -> c.id() + "|" + c.description() + "|" + c.image())
        .containsExactly("1a.jpg|A dog runs . It is brown .|1a.jpg", "2b.jpg|A cat .|2b.jpg");
  }

  @Test
  void theRowsOfAJoinAreMergedButClashingIdsAreNot() throws IOException {
    assertThat(
            fields("id,title,artist,subject\n1,Mill,Bo,weirs\n1,Mill,Cy,weirs\n1,Mill,Bo,oaks\n"))
        .containsExactly("Mill||Bo; Cy|||weirs+oaks||");
    assertThatThrownBy(() -> read("id,description\n1,A dog\n1,A cat\n"))
        .hasMessageStartingWith("c:3: duplicate id '1'");
    assertThat(read("title,image\nMill,none.jpg\nWeir,none.jpg\n")).hasSize(2);
    assertThat(read("caption,photo\nA mill,yes\nA weir,yes\n")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<p>The <b>mi</b>ll at Caf&eacute; Noir &amp; weir</p><table><tr><td>1911</td></tr></table>|The mill at Café Noir & weir~1911",
        "one<br>two<script>x()</script>|one~two",
        "Bo&#39;s R&D; &copy 1911|Bo's R&D; &copy 1911",
        "depth < 3 ft and > 1, signed <illegible>|depth < 3 ft and > 1, signed <illegible>",
        "<i>Signed</i> <illegible>|Signed <illegible>",
      })
  void htmlBecomesText(String value, String text) throws IOException {
    assertThat(read("id\tdescription\n1\t" + value).get(0).description())
        .isEqualTo(text.replace('~', '\n'));
  }

  @Test
  void aRecordHasAPictureAndAPage() throws IOException {
    assertThat(fields("title,url\nMill,https://example.org/m.jpg\nWeir,https://example.org/weir\n"))
        .containsExactly(
            "Mill||||||https://example.org/m.jpg|", "Weir|||||||https://example.org/weir");
    Caption caption = read("title,image,web_url\nMill,m.jpg,https://example.org/m\n").get(0);
    StringBuilder exported = new StringBuilder();
    CollectionWriter.CSV.write(CaptionSource.of(List.of(caption)), exported);
    assertThat(read(exported.toString()).get(0).link()).isEqualTo("https://example.org/m");
    assertThat(Caption.builder("1").link("javascript:x()").build().link()).isEmpty();
  }

  @Test
  void theReportNamesWhatWentWhereAndItsAdviceLosesNothing() throws IOException {
    String text =
        """
        id,abstract,notes,maker,artist_name,width
        1,A mill,Seen from the bridge,Bo Lind,Bo Lind,30
        2,,A weir,Bo Lind,Bo Lind,40
        """;
    ColumnReport report = report(text);
    assertThat(report.fields().get("description")).isEqualTo(Map.of("abstract", 1L, "notes", 1L));
    assertThat(report.emptyFields())
        .containsExactly("title", "location", "date", "categories", "image");
    Unsearched notes =
        new Unsearched(
            "notes", 1, "Seen from the bridge", "description", List.of("abstract", "notes"));
    assertThat(report.unsearched()).containsExactly(notes);

    CollectionReader.Builder mended = CollectionReader.builder();
    notes.columnsToMap().forEach(column -> mended.map(column, notes.field()));
    CollectionPreview preview = mended.build().preview(List.of(TextSource.of("c", text)), 1);
    assertThat(preview.records()).isEqualTo(2);
    assertThat(preview.first())
        .extracting(Caption::description)
        .containsExactly("A mill Seen from the bridge");
    assertThat(preview.reports().get(0).unsearched()).isEmpty();
  }

  @Test
  void aWrongGuessCanBeUndone() throws IOException {
    CollectionReader reader = CollectionReader.builder().map("Contributor", "none").build();
    assertThat(all(reader.read(TextSource.of("c", "id,title,Contributor\n1,Mill,The trust\n"))))
        .containsExactly(
            Caption.builder("1").title("Mill").extra("Contributor", "The trust").build());
  }
}
