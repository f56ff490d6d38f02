package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.PictureBytes.ASCII;
import static dev.clir.retrieval.collection.PictureBytes.LONG;
import static dev.clir.retrieval.collection.PictureBytes.UNDEFINED;
import static dev.clir.retrieval.collection.PictureBytes.alt;
import static dev.clir.retrieval.collection.PictureBytes.bag;
import static dev.clir.retrieval.collection.PictureBytes.box;
import static dev.clir.retrieval.collection.PictureBytes.brotli;
import static dev.clir.retrieval.collection.PictureBytes.chunk;
import static dev.clir.retrieval.collection.PictureBytes.dataSets;
import static dev.clir.retrieval.collection.PictureBytes.deflated;
import static dev.clir.retrieval.collection.PictureBytes.encoded;
import static dev.clir.retrieval.collection.PictureBytes.exif;
import static dev.clir.retrieval.collection.PictureBytes.iptc;
import static dev.clir.retrieval.collection.PictureBytes.jpeg;
import static dev.clir.retrieval.collection.PictureBytes.photoshop;
import static dev.clir.retrieval.collection.PictureBytes.png;
import static dev.clir.retrieval.collection.PictureBytes.resource;
import static dev.clir.retrieval.collection.PictureBytes.segment;
import static dev.clir.retrieval.collection.PictureBytes.tiff;
import static dev.clir.retrieval.collection.PictureBytes.u16;
import static dev.clir.retrieval.collection.PictureBytes.u32;
import static dev.clir.retrieval.collection.PictureBytes.utf8;
import static dev.clir.retrieval.collection.PictureBytes.xmp;
import static dev.clir.retrieval.collection.PictureBytes.xmpSegment;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.PictureBytes.Entry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read from one picture's metadata. */
class PictureMetadataTest {
  private static final String PIER = xmp(alt("dc:description", "A pier"));
  private static final String XMP_UUID = bytes("be7acfcb97a942e89c71999491e3afac");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static String bytes(String hex) {
    return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
  }

  private void write(String name, String bytes) throws IOException {
    Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
  }

  private List<Caption> readAll() throws IOException {
    List<Caption> records = new ArrayList<>();
    CollectionReader.builder()
        .warnings(warnings::add)
        .build()
        .read(TextSource.of(folder))
        .forEach(records::add);
    return records;
  }

  /** Returns a picture's record, which must come without a warning. */
  private Caption read(String name, String bytes) throws IOException {
    write(name, bytes);
    List<Caption> records = readAll();
    assertThat(warnings).isEmpty();
    return records.stream().filter(record -> record.id().equals(name)).findFirst().orElseThrow();
  }

  private Caption readJpeg(String segments) throws IOException {
    return read("a.jpg", jpeg(segments));
  }

  @Test
  void aCommentIsTheDescriptionIfThereIsNoCaption() throws IOException {
    String comments = segment(0xFE, "Lavc58.54.100\0") + segment(0xFE, utf8("Kürbis on the step"));
    assertThat(readJpeg(comments).description()).isEqualTo("Kürbis on the step");
    assertThat(readJpeg(comments + iptc(120, "A pier")).description()).isEqualTo("A pier");
    assertThat(readJpeg(segment(0xFE, "ab\1\2\u00FF")).description()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16BE, Café on the pier", "UTF-16LE, Café on the pier", "UTF-16, Pier",
    "UTF-16BE, 湖上的蒸汽船", "UTF-16LE, 湖上の船", "UTF-16BE, Пристань"
  })
  void aUserCommentIsReadInEitherByteOrder(String charset, String text) throws IOException {
    String comment = "UNICODE\0" + encoded(text, Charset.forName(charset));
    assertThat(readJpeg(exif(new Entry(0x9286, UNDEFINED, comment))).description()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "a.jpg, a.jpg.supplemental-metadata.json",
    "a.jpg, a.jpg.json",
    "a-edited.jpg, a.jpg.json",
    "a(1).jpg, a.jpg.supplemental-metadata(1).json",
    "PXL_20210704_101500123.PORTRAIT.jpg, PXL_20210704_101500123.PORTRAIT.jpg.supplement.json"
  })
  void aTakeoutSidecarIsRead(String picture, String sidecar) throws IOException {
    write(
        sidecar,
        """
        {"title": "a.jpg", "description": "Lighthouse at dusk", "people": [{"name": "Ada"}],
         "creationTime": {"timestamp": "1700000000"}, "photoTakenTime": {"timestamp": "1262347200"}}
        """);
    assertThat(read(picture, jpeg("")))
        .extracting(Caption::title, Caption::description, Caption::date, Caption::categories)
        .containsExactly("", "Lighthouse at dusk", "2010-01-01", List.of("Ada"));
    assertThat(read(picture, jpeg(iptc(55, "19080401"))).date()).isEqualTo("1908-04-01");
  }

  @Test
  void aBrokenSidecarIsAWarningAndCostsNothingElse() throws IOException {
    write("a.jpg.json", "{\"description\": ");
    write("a.jpg", jpeg(iptc(120, "A pier")));
    assertThat(readAll()).extracting(Caption::description).containsExactly("A pier");
    assertThat(warnings).singleElement().asString().endsWith("it is not valid JSON");
  }

  @Test
  void keywordsFromEveryTagAreMerged() throws IOException {
    String hierarchies =
        bag("lr:hierarchicalSubject", "Animals|Birds|Heron", "darktable|format|jpg")
            + bag("dk:TagsList", "Animals/Birds/Heron");
    assertThat(readJpeg(xmpSegment(hierarchies)).categories()).containsExactly("Heron");
    String flat = bag("dc:subject", "beach") + bag("lr:hierarchicalSubject", "Archive");
    assertThat(readJpeg(xmpSegment(flat) + iptc(25, "sunset", 25, "Beach")).categories())
        .containsExactly("beach", "sunset", "Archive");
  }

  @Test
  void iptcExtensionGivesPlacesPeopleAndAltText() throws IOException {
    String created = bag("ext:LocationCreated", "<ext:City>Newport</ext:City>");
    String shown =
        bag(
            "ext:LocationShown",
            "<ext:CountryName>Scotland</ext:CountryName><ext:City>Dundee</ext:City>"
                + alt("ext:LocationName", "Victoria Dock"));
    String people =
        bag("ext:PersonInImage", "Ada Example")
            + "<rs:Regions rdf:parseType='Resource'>"
            + bag("rs:RegionList", "<rs:Name>Bo Example</rs:Name>")
            + "</rs:Regions>";
    String altText = alt("core:AltTextAccessibility", "Whaler in the dock");
    assertThat(readJpeg(xmpSegment(created + shown + people + altText)))
        .extracting(Caption::location, Caption::description, Caption::categories)
        .containsExactly(
            "Victoria Dock; Dundee; Scotland",
            "Whaler in the dock",
            List.of("Ada Example", "Bo Example"));
    assertThat(readJpeg(xmpSegment(created + altText) + iptc(120, "The Balaena.")))
        .extracting(Caption::location, Caption::description)
        .containsExactly("Newport", "The Balaena. Whaler in the dock");
  }

  private static String withDigest(String sets, String digestOf) throws NoSuchAlgorithmException {
    byte[] digest = MessageDigest.getInstance("MD5").digest(digestOf.getBytes(ISO_8859_1));
    return photoshop(resource(0x404, sets) + resource(0x425, new String(digest, ISO_8859_1)));
  }

  @Test
  void iptcWinsOnlyIfItsDigestIsStale() throws IOException, NoSuchAlgorithmException {
    String studio = "The Photographic Studio of Example and Daughters";
    String old = xmpSegment(alt("dc:description", "Old caption") + bag("dc:creator", studio));
    String sets = dataSets(120, "Corrected caption", 80, studio.substring(0, 32));
    assertThat(readJpeg(old + withDigest(sets, dataSets(120, "Old caption"))))
        .extracting(Caption::description, Caption::author)
        .containsExactly("Corrected caption", studio);
    assertThat(readJpeg(old + withDigest(sets, sets)).description()).isEqualTo("Old caption");
    assertThat(readJpeg(old + photoshop(resource(0x404, sets))).description())
        .isEqualTo("Old caption");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Digimax X1, Samsung X1>",
        "<KENOX S630  / Samsung S630>",
        "My beautiful picture",
        "hdrpl",
        "dav",
        "oznorHDR",
        "{\"shape\": [32, 64, 3]}",
        "ImageJ=1.53t\nunit=cm",
        "Created with GIMP",
        "CREATOR: gd-jpeg v1.0 (using IJG JPEG v62), quality = 90",
        "Processed with VSCO with c1 preset",
        "KODAK Digital Still Camera",
        "Acme X100",
        "???",
        "filter: 0; jpegRotation: 90; fileterIntensity: 0.0;"
      })
  void boilerplateIsNoCaption(String text) throws IOException {
    String exif =
        exif(
            new Entry(0x10E, ASCII, text + "\0"),
            new Entry(0x10F, ASCII, "ACME\0"),
            new Entry(0x110, ASCII, "X100\0"));
    assertThat(readJpeg(exif + iptc(120, text) + segment(0xFE, text)).description()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dav",
        "dog",
        "Digital camera",
        "My beautiful daughter",
        "Made in Scotland",
        "1908",
        "船",
        "Created by Ada for the fair",
        "Kodak factory, Harrow",
        "<untitled sketch>",
        "E=mc2 mural"
      })
  void aCaptionThatResemblesBoilerplateIsKept(String text) throws IOException {
    assertThat(readJpeg(exif(0x10E, utf8(text))).description()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"DSC_0042, Flood", "IMG_1234.JPG, Flood", "box7-12, Flood", "Pier 39, Pier 39"})
  void aFileNameGivesWayToTheHeadline(String title, String expected) throws IOException {
    assertThat(read("box7-12.jpg", jpeg(iptc(5, title, 105, "Flood"))).title()).isEqualTo(expected);
    assertThat(readJpeg(iptc(5, title)).title()).isEqualTo(title);
  }

  /** ExifTool writes Windows-1250 when it is asked for Latin-2. */
  @ParameterizedTest
  @CsvSource({
    "^-B, ISO-8859-2, Łódź", "^-B, windows-1250, Łódź", "^(B^.B, ISO-8859-2, Dąbrowa",
    "^-L, ISO-8859-5, Москва", "^$)C, EUC-KR, 서울", "CP_1251, windows-1251, Москва",
    "^%G, UTF-8, Łódź", "^-A, UTF-8, Zürich", "^%G, windows-1252, Zürich"
  })
  void iptcIsDecodedAsDeclared(String declared, String charset, String city) throws IOException {
    String envelope = "\u001C\1Z" + u16(declared.length()) + declared.replace('^', '\u001B');
    String sets = envelope + dataSets(90, encoded(city, Charset.forName(charset)));
    assertThat(readJpeg(photoshop(resource(0x404, sets))).location()).isEqualTo(city);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tif", "a.nef"})
  void zerosAfterIptcAreNoDamage(String name) throws IOException {
    String padded = dataSets(120, "A pier") + "\0".repeat(9);
    assertThat(read(name, tiff(false, 42, new Entry(0x83BB, LONG, padded))).description())
        .isEqualTo("A pier");
  }

  @Test
  void truncatedIptcIsDamageAndKeepsWhatCameBefore() throws IOException {
    String sets = dataSets(120, "A pier", 90, "Dundee");
    write("a.jpg", jpeg(photoshop(resource(0x404, sets.substring(0, sets.length() - 2)))));
    assertThat(readAll()).extracting(Caption::description).containsExactly("A pier");
    assertThat(warnings).singleElement().asString().contains("a.jpg is damaged");
  }

  private static String extendedXmp(String guid, String packet, int from, int to) {
    String header = "http://ns.adobe.com/xmp/extension/\0" + guid + u32(packet.length());
    return segment(0xE1, header + u32(from) + packet.substring(from, to));
  }

  @Test
  void extendedXmpIsJoinedInAnyOrder() throws IOException {
    String guid = "A".repeat(32);
    String segments =
        extendedXmp(guid, PIER, 100, PIER.length())
            + extendedXmp("B".repeat(32), PIER, 0, 50)
            + xmpSegment("<note:HasExtendedXMP>" + guid + "</note:HasExtendedXMP>")
            + extendedXmp(guid, PIER, 0, 100);
    assertThat(readJpeg(segments).description()).isEqualTo("A pier");
  }

  private static String iptcProfile(String block) {
    String digits = HexFormat.of().formatHex(block.getBytes(ISO_8859_1));
    return "\nIPTC profile\n      " + block.length() + "\n" + digits.replaceAll(".{8}", "$0\n");
  }

  @Test
  void aPngHoldsIptcXmpAndText() throws IOException {
    String sets = dataSets(90, "Dundee");
    String compressed = deflated(iptcProfile(resource(0x404, sets)));
    String chunks =
        chunk("zTXt", "Raw profile type iptc\0\0" + compressed)
            + chunk("iTXt", "XML:com.adobe.xmp\0\0\0\0\0" + PIER)
            + chunk("tEXt", "Author\0José");
    assertThat(read("a.png", png(chunks)))
        .extracting(Caption::location, Caption::description, Caption::author)
        .containsExactly("Dundee", "A pier", "José");
    String bare = chunk("tEXt", "Raw profile type iptc\0" + iptcProfile(sets));
    assertThat(read("a.png", png(bare)).location()).isEqualTo("Dundee");
  }

  @Test
  void anRw2HoldsXmpItselfAndInItsPreview() throws IOException {
    Entry preview = new Entry(0x2E, UNDEFINED, jpeg(xmpSegment("<ps:City>Dundee</ps:City>")));
    assertThat(read("a.rw2", tiff(true, 0x55, preview, new Entry(0x2BC, UNDEFINED, PIER))))
        .extracting(Caption::description, Caption::location)
        .containsExactly("A pier", "Dundee");
  }

  private static String jpegXl() {
    String artist = tiff(false, 42, new Entry(0x13B, ASCII, "Ann Lee\0"));
    return box("JXL ", "\r\n\u0087\n")
        + box("Exif", u32(0) + artist)
        + box("brob", "xml " + brotli(PIER));
  }

  @Test
  void cr3Jpeg2000JpegXlAndPsdAreRead() throws IOException {
    String uuid = box("uuid", XMP_UUID + PIER);
    assertThat(read("a.cr3", box("ftyp", "crx \0\0\0\1crx isom") + uuid).description())
        .isEqualTo("A pier");
    assertThat(read("a.jp2", box("jP  ", "\r\n\u0087\n") + uuid).description()).isEqualTo("A pier");
    assertThat(read("a.jxl", jpegXl()))
        .extracting(Caption::description, Caption::author)
        .containsExactly("A pier", "Ann Lee");
    assertThat(read("bare.jxl", "\u00FF\n\0\0").image()).isEqualTo("bare.jxl");
    String resources = resource(0x404, dataSets(120, "A pier"));
    String psd = "8BPS\0\1" + "\0".repeat(24) + u32(resources.length()) + resources;
    assertThat(read("a.psd", psd).description()).isEqualTo("A pier");
  }

  @Test
  void everyDamagedFileIsARecordOrAWarning() throws IOException {
    String sets = dataSets(120, "A pier");
    List<String> files =
        List.of(
            jpegXl(),
            png(chunk("zTXt", "Raw profile type iptc\0\0" + deflated(iptcProfile(sets)))),
            tiff(true, 0x55, new Entry(0x2E, UNDEFINED, jpeg(iptc(120, "A pier")))),
            tiff(false, 42, new Entry(0x8649, UNDEFINED, resource(0x404, sets))));
    Random random = new Random(2);
    for (int i = 0; i < 400; i++) {
      char[] damaged = files.get(i % files.size()).toCharArray();
      damaged[random.nextInt(damaged.length)] = (char) random.nextInt(256);
      write(i + ".tif", new String(damaged, 0, damaged.length - (i % 3 == 0 ? i % 40 : 0)));
    }
    assertThat(readAll().size() + warnings.stream().filter(w -> w.contains("passed over")).count())
        .isEqualTo(400);
  }
}
