package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.CollectionReaderTest.all;
import static dev.clir.retrieval.collection.CollectionReaderTest.read;
import static dev.clir.retrieval.collection.ColumnsTest.fields;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.ColumnReport.Unsearched;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each fixture describes the same model-written photograph. */
class ExchangeFormatsTest {
  static final List<String> FIXTURES =
      List.of("oai-dc.xml", "mods.xml", "lido.xml", "marc.xml", "iiif2.json", "iiif3.json");

  private static String text(String name) throws IOException {
    try (InputStream in = ExchangeFormatsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static TextSource fixture(String name) throws IOException {
    return TextSource.of(name, text(name));
  }

  @ParameterizedTest
  @FieldSource("FIXTURES")
  void everyFormatGivesTheSameRecordAndReportsTheRest(String name) throws IOException {
    CollectionPreview preview = CollectionReader.standard().preview(List.of(fixture(name)), 9);
    assertThat(preview.first())
        .map(c -> c.id() + "|" + fields(c))
        .containsExactly(
            "p1|The steamer|At the pier, by the Café Royal|Example, Ada|Dundee|1905|Ships+Piers"
                + "|https://example.org/1.jpg|https://example.org/items/1");
    Unsearched gift =
        preview.reports().get(0).unsearched().stream()
            .filter(column -> column.example().equals("Given by the harbour trust"))
            .findFirst()
            .orElseThrow();
    CollectionReader mended = CollectionReader.builder().map(gift.column(), "description").build();
    assertThat(all(mended.read(fixture(name))).get(0).description()).contains("Royal", "trust");
  }

  @Test
  void aHarvestSaysWhatItLacks() throws IOException {
    List<String> warnings = new ArrayList<>();
    all(CollectionReader.builder().warnings(warnings::add).build().read(fixture("oai-dc.xml")));
    assertThat(String.join("\n", warnings)).contains("one page of a longer", "marked as deleted");
    assertThatThrownBy(() -> read("<OAI-PMH>\n<error code='badVerb'>No</error></OAI-PMH>"))
        .hasMessageStartingWith("c:2: is the OAI-PMH error 'badVerb: No'");
  }

  @ParameterizedTest
  @FieldSource("FIXTURES")
  void aRecordMayComeInAnOaiEnvelopeOrOnOneLine(String name) throws IOException {
    String text = text(name).replaceFirst("<\\?xml.*", "").replace('\n', ' ');
    boolean bare = name.endsWith(".xml") && !name.startsWith("oai");
    String header = "<record><header><identifier>p1</identifier></header><metadata>";
    assertThat(fields(bare ? header + text + "</metadata></record>" : text))
        .isEqualTo(fields(text(name)));
  }

  @Test
  void dublinCoreIsFoundInRdfAndInDspacesForm() throws IOException {
    assertThat(
            read(
                """

                <?xml version="1.0"?>
                <rdf:RDF><rdf:Description rdf:about="m"><dc:title>Mill</dc:title></rdf:Description>
                <rdf:Description rdf:about="w"><dc:title>Weir</dc:title></rdf:Description></rdf:RDF>
                """))
        .map(c -> c.id() + " " + c.title())
        .containsExactly("m Mill", "w Weir");
    assertThat(
            fields(
                """
                <dublin_core><dcvalue element="title" qualifier="none">Mill</dcvalue>
                <dcvalue element="date" qualifier="accessioned">2020</dcvalue>
                <dcvalue element="date" qualifier="issued">1911</dcvalue></dublin_core>
                """))
        .containsExactly("Mill||||1911|||");
  }

  @Test
  void rangesAndFixedFieldsGiveDates() throws IOException {
    String range =
        "<dateCreated point='start'>1900</dateCreated><dateCreated point='end'>1910</dateCreated>";
    assertThat(
            read(text("mods.xml").replace("<dateCreated>1905</dateCreated>", range)).get(0).date())
        .isEqualTo("1900–1910");
    assertThat(read(text("marc.xml").replace("tag=\"264\"", "tag=\"999\"")).get(0).date())
        .isEqualTo("1900/1910");
  }

  @Test
  void eachCaptionedCanvasOfAnAlbumIsARecord() throws IOException {
    String album =
        text("iiif2.json").replace("\"Front\"", "\"A mill\"").replace("fol. 1v", "A weir");
    assertThat(read(album))
        .map(c -> String.join("|", c.id(), c.title(), c.author(), c.date(), c.image()))
        .containsExactly(
            "c1|A mill|Example, Ada|1905|https://example.org/1.jpg",
            "c2|A weir|Example, Ada|1905|https://example.org/2.jpg");
  }

  @Test
  void numberedLabelsAndARecordsSeriesMakeNoRecordsOfTheirOwn() throws IOException {
    String book = text("iiif2.json").replace("Front", "Section 1").replace("fol. 1v", "Section 2r");
    assertThat(read(book)).extracting(Caption::id).containsExactly("p1");
    String series =
        "<dcterms:isPartOf><rdf:Description><dc:title>Album</dc:title></rdf:Description></dcterms:isPartOf>";
    assertThat(read("<rdf:Description><dc:title>Mill</dc:title>" + series + "</rdf:Description>"))
        .extracting(Caption::title)
        .containsExactly("Mill");
  }

  @Test
  void noEntityIsReadOrExpanded(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY far 'hidden'>");
    String doctype =
        "<!DOCTYPE dc SYSTEM '%s' [<!ENTITY ext SYSTEM '%s'><!ENTITY own 'hidden'>]>"
            .formatted(dtd.toUri(), secret.toUri());
    assertThat(read(doctype + "<dc><title>&ext; &far; &own; caf&eacute;</title></dc>"))
        .extracting(Caption::title)
        .containsExactly("&ext; &far; &own; café");
  }

  @Test
  void xmlPastTheLimitsOrMalformedIsRefused() {
    String big = "a".repeat(5_000_000);
    Map.of(
            "<mods>" + "<a>".repeat(200),
            "nested more than 100",
            "<mods>" + "<a/>".repeat(30_000),
            "too many values",
            "<mods><abstract>" + big,
            "more than 4000000 characters",
            "<mods a='" + big,
            "more than 4000000 characters",
            "<mods><!--" + big,
            "more than 4000000 characters",
            "\n<mods>\n<abstract>R & B</abstract></mods>",
            "c:3: malformed XML",
            "<mods><abstract>cut",
            "malformed XML",
            "<settings><a>1</a></settings>",
            "without <DOC>, Dublin Core")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Property(seed = "1", tries = 1500)
  void aFixtureWithAPieceCutOutGivesRecordsOrAMessage(
      @ForAll @IntRange(max = 5) int fixture,
      @ForAll @IntRange(max = 999) int place,
      @ForAll @IntRange(max = 120) int length)
      throws IOException {
    String text = text(FIXTURES.get(fixture));
    int start = text.length() * place / 1000;
    try {
      assertThat(
              read(
                  text.substring(0, start)
                      + text.substring(Math.min(text.length(), start + length))))
          .hasSizeLessThan(4);
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith("c:");
    }
  }
}
