package dev.clir.retrieval.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionReaderTest {
  static List<Caption> all(CaptionSource source) throws IOException {
    List<Caption> captions = new ArrayList<>();
    source.forEach(captions::add);
    return captions;
  }

  private static List<Caption> read(CollectionReader.Builder reader, String text)
      throws IOException {
    return all(reader.build().read(TextSource.of("c", text)));
  }

  static List<Caption> read(String text) throws IOException {
    return read(CollectionReader.builder(), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,description,author\n007,\"Café, R&B\",Ann\na b,Dog,\n",
        "ID ; Caption ;PHOTOGRAPHER\r\n\r\n007;Cafe\u0301, R&B ;Ann\r\n a b ;Dog;\r\n;;\r\n",
        "artist\tcontents\tdocno\rAnn\tCafé, R&B\t007\r\tDog\ta b",
        "sep=,\nOur captions\n\nid,text,creator,\n007, \"Café, R&B\", Ann,\na b,Dog,,\n",
        "Title:,Export\nDate:,Monday\nid,caption,author\n007,\"Café, R&B\",Ann\na b,Dog,\n",
        "Object,Text,People\nid,caption,author\n007,\"Café, R&B\",Ann\nid,caption,author\na b,Dog,",
        """
        {"id": "007", "caption": "Café, R&B", "artist": {"name": "Ann", "born": 1900}}

        {"Description": ["Dog"], "id": "a b", "author": null}
        """,
        """
        // exported
        [{"id": "007", "caption": "Caf\\u00e9, R&B", "author": "Ann"},
         {"id": "a b", "caption": "Dog"},]
        """,
        """
        {"total": 2, "records": [
        {"id": "007", "caption": "Café, R&B", "author": "Ann"},
        {"id": "a b", "caption": "Dog"}]}
        """,
        """
        <DOC>
        <DOCNO>007</DOCNO>
        <TEXT>Caf&eacute;,
          <i>R&B</i> <PHOTOGRAPHER>Ann</PHOTOGRAPHER></TEXT>
        </DOC>
        <!-- <DOC> --><doc id="a b"><body><p><![CDATA[Dog]]></p></body></doc>
        """,
      })
  void everyFormGivesTheSameRecords(String text) throws IOException {
    assertThat(read(text))
        .containsExactly(
            Caption.builder("007").description("Café, R&B").author("Ann").build(),
            Caption.builder("a b").description("Dog").build());
  }

  @Test
  void otherColumnsAreKeptAndCanBeMapped() throws IOException {
    String text = "id,Legend,Shelf,tags\n1,\"two\nlines\",B4,\"['a', 'b c']\"\n";
    assertThat(read(CollectionReader.builder().map("legend", "description"), text))
        .containsExactly(
            Caption.builder("1")
                .description("two\nlines")
                .categories(List.of("a", "b c"))
                .extra("Shelf", "B4")
                .build());
    List<String> warnings = new ArrayList<>();
    read(CollectionReader.builder().warnings(warnings::add), text);
    assertThat(warnings).singleElement().asString().contains("'Legend'", "--map");
    assertThatThrownBy(() -> read(CollectionReader.builder().map("Legnd", "title"), text))
        .hasMessageContaining("no column 'legnd'");
  }

  @Test
  void aTableWithoutAHeaderIsMappedByNumber() throws IOException {
    String text = "a\tDog\nb\tCat\n";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("--map");
    assertThat(read(CollectionReader.builder().map("1", "id").map("2", "title"), text))
        .extracting(Caption::title)
        .containsExactly("Dog", "Cat");
  }

  @Test
  void numberedTextsNeedNoHeader() throws IOException {
    assertThat(read("1.jpg\tA dog, running\n2.jpg\tA cat\n"))
        .containsExactly(
            Caption.builder("1.jpg").description("A dog, running").build(),
            Caption.builder("2.jpg").description("A cat").build());
  }

  @Test
  void dataThatLooksLikeAHeaderStaysData() throws IOException {
    assertThat(read("caption\nHarbour, city\nTitle\nA dog\n"))
        .extracting(Caption::description)
        .containsExactly("Harbour, city", "Title", "A dog");
  }

  @Test
  void aTitleAsWideAsTheHeaderIsNotTheHeader() throws IOException {
    assertThat(read("Title,My export\nid,caption\n1,Dog\n"))
        .containsExactly(Caption.builder("1").description("Dog").build());
  }

  @Test
  void filesOfOneNameMakeDifferentAndStableIds(@TempDir Path folder) throws IOException {
    List<TextSource> files = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      Path file = Files.createDirectory(folder.resolve(name)).resolve("photos.csv");
      files.add(TextSource.of(Files.writeString(file, "title\nDog\n")));
    }
    List<Caption> both = all(CollectionReader.standard().read(files));
    assertThat(both).hasSize(2).allMatch(caption -> caption.id().matches("photos\\.csv@\\w+:1"));
    assertThat(all(CollectionReader.standard().read(files.get(1)))).containsExactly(both.get(1));
  }

  @Test
  void badRowsStopTheReadingOrAreListed() throws IOException {
    String text = "id,title\n1,a\n2,b,c\n1,d\n3,\"e\n4\n5,f\n";
    assertThatThrownBy(() -> read(text))
        .hasMessage("c:3: expected 2 columns, found 3; quote values that contain commas");
    List<String> skipped = new ArrayList<>();
    assertThat(read(CollectionReader.builder().skipBad(e -> skipped.add(e.getMessage())), text))
        .extracting(Caption::title)
        .containsExactly("a", "f");
    assertThat(skipped)
        .map(line -> line.substring(0, 3))
        .containsExactly("c:3", "c:4", "c:5", "c:6");
    assertThat(skipped.get(1)).contains("duplicate id '1', first seen at line 2");
  }

  @Test
  void badJsonLinesCanBeSkippedEvenTheFirst() throws IOException {
    String text =
        "{\"title\": \"a\", \"tags\": [\"x\n{\"title\": \"b\"}\n[1]\n{\"title\": \"c\"} x\n";
    List<String> skipped = new ArrayList<>();
    assertThat(read(CollectionReader.builder().skipBad(e -> skipped.add(e.getMessage())), text))
        .extracting(Caption::title)
        .containsExactly("b");
    assertThat(skipped).map(line -> line.substring(0, 3)).containsExactly("c:1", "c:3", "c:4");
  }

  @Test
  void cocoCaptionsAreJoinedToTheirImages() throws IOException {
    assertThat(
            read(
                """
                {"info": {"description": "COCO"}, "licenses": [{"id": 1, "name": "CC"}],
                 "annotations": [{"image_id": 9, "id": 1, "caption": "A dog."},
                                 {"image_id": 9, "id": 2, "caption": "It runs. "}],
                 "images": [{"coco_url": "http://example.org/9", "file_name": "9.jpg", "id": 9}]}
                """))
        .singleElement()
        .extracting(Caption::id, Caption::description, Caption::image)
        .containsExactly("9", "A dog. It runs.", "9.jpg");
  }

  @Test
  void bothImageClefLayoutsAreRead() throws IOException {
    assertThat(
            read(
                """
                <DOC><DOCNO>s/1.txt</DOCNO><HEADLINE>Mill & pond</HEADLINE>
                <TEXT><RECORD_ID>X-1</RECORD_ID> Depth < 3 ft.
                <CATEGORIES>[ mills ][ ponds, small ],[water]</CATEGORIES>
                <SMALL_IMG>s.jpg</SMALL_IMG><LARGE_IMG>l.jpg</LARGE_IMG></TEXT></DOC>
                <DOC><DOCNO>2.eng</DOCNO><TITLE>Plaza</TITLE><DESCRIPTION>a square;</DESCRIPTION>
                <NOTES>Rebuilt</NOTES><LOCATION>Lima, Peru</LOCATION><DATE>April 2002</DATE>
                <IMAGE>i.jpg</IMAGE><THUMBNAIL>t.jpg</THUMBNAIL></DOC>
                """))
        .containsExactly(
            Caption.builder("s/1.txt")
                .title("Mill & pond")
                .description("Depth < 3 ft.")
                .categories(List.of("mills", "ponds, small", "water"))
                .image("l.jpg")
                .extra("record_id", "X-1")
                .extra("small_img", "s.jpg")
                .build(),
            Caption.builder("2.eng")
                .title("Plaza")
                .description("a square; Rebuilt")
                .location("Lima, Peru")
                .date("April 2002")
                .image("i.jpg")
                .extra("thumbnail", "t.jpg")
                .build());
  }

  @Test
  void declaredEntitiesAreNeverResolved(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String doctype = "<!DOCTYPE x [<!ENTITY ext SYSTEM '" + secret.toUri() + "'>]>\n";
    assertThat(read(doctype + "<DOC><DOCNO>1</DOCNO><TEXT>&ext;</TEXT></DOC>"))
        .extracting(Caption::description)
        .containsExactly("&ext;");
  }

  @Test
  void nestedValuesOfOtherColumnsStayJson() throws IOException {
    assertThat(
            read("{\"id\": 1, \"title\": \"a\", \"size\": {\"w\": 1.50, \"u\": [\"cm\"]}}")
                .get(0)
                .extra())
        .isEqualTo(Map.of("size", "{\"w\":1.50,\"u\":[\"cm\"]}"));
  }

  @Test
  void inputPastTheLimitsIsRefused() {
    String big = "a".repeat(1000) + "\n";
    Map.of(
            "{\"title\": " + "[".repeat(100_000), "nested more than 100",
            "[{\"title\": [" + "1,".repeat(1_000_000), "too many values",
            "[{\"title\": \"" + "a".repeat(5_000_000), "too long",
            "<DOC>" + big.repeat(5000), "more than 4000000 characters",
            "id,title\n1,\"" + big.repeat(5000), "never closed",
            "id,title\n" + "1".repeat(3000) + ",a", "id is longer")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anEmptyOrCutFileIsNotTakenForAWholeOne() {
    assertThatThrownBy(() -> read("\n")).hasMessageContaining("is empty");
    assertThatThrownBy(() -> read("[{\"title\": \"a\"},\n{"))
        .hasMessageStartingWith("c:2: malformed");
    assertThatThrownBy(() -> read("<DOC><TEXT>a")).hasMessageContaining("ends before </DOC>");
    assertThatThrownBy(() -> read("<html><body>")).hasMessageContaining("without <DOC>");
  }

  @Provide
  Arbitrary<String> fragments() {
    Arbitrary<String> body =
        Arbitraries.of(
                ("a|1| |\t|,|;|\"|\n|\r|\0|id|title|{|}|[|]|:|\"id\":|\"title\":|\"images\":[{|null"
                        + "|\"annotations\":[{|\"image_id\":1|<DOC>|</DOC>|<DOCNO>|<|>|&#0;|&|<!--|\u2028|\u1680")
                    .split("\\|", -1))
            .list()
            .ofMaxSize(20)
            .map(parts -> String.join("", parts));
    return Arbitraries.of("", "id,title\n", "{\"title\":\"a\"}\n", "[{", "{", "<DOC>")
        .flatMap(start -> body.map(start::concat));
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesRecordsOrAMessage(@ForAll("fragments") String text) throws IOException {
    try {
      assertThat(read(CollectionReader.builder().skipBad(error -> {}), text))
          .extracting(Caption::id)
          .doesNotHaveDuplicates();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("c:");
    }
  }
}
