package dev.clir.retrieval.collection;

import static dev.clir.retrieval.collection.PictureBytes.exif;
import static dev.clir.retrieval.collection.PictureBytes.iptc;
import static dev.clir.retrieval.collection.PictureBytes.jpeg;
import static dev.clir.retrieval.collection.PictureBytes.segment;
import static dev.clir.retrieval.collection.PictureBytes.utf8;
import static dev.clir.retrieval.collection.PictureBytes.xmp;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders of pictures: their records, ids and updates. */
class PicturesTest {
  @TempDir Path temp;
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Caption> index = new TreeMap<>();

  private Path write(String name, String bytes) throws IOException {
    Path file = temp.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, bytes, ISO_8859_1);
  }

  private Path picture(String name, String caption) throws IOException {
    return write(name, jpeg(iptc(120, caption)));
  }

  private void update(String... folders) throws IOException {
    CollectionReader.builder()
        .warnings(warnings::add)
        .build()
        .update(
            List.of(folders).stream().map(name -> TextSource.of(temp.resolve(name))).toList(),
            CaptionSource.of(List.copyOf(index.values())),
            caption -> index.put(caption.id(), caption))
        .forEach(index::remove);
  }

  @Test
  void iptcFillsEveryField() throws IOException {
    write(
        "p/1908/Tay Bridge.JPG",
        jpeg(
            iptc(
                5,
                "Tay Bridge",
                120,
                "A café below",
                80,
                utf8("José"),
                90,
                "Dundee",
                101,
                "Scotland",
                55,
                "19080400",
                25,
                "bridges",
                25,
                "trains")));
    update("p");
    assertThat(index.values())
        .containsExactly(
            Caption.builder("1908/Tay Bridge.JPG")
                .title("Tay Bridge")
                .description("A café below")
                .author("José")
                .location("Dundee; Scotland")
                .date("1908-04")
                .categories(List.of("bridges", "trains"))
                .image("1908/Tay Bridge.JPG")
                .extra(Pictures.FOLDER, temp.resolve("p").toRealPath().toString())
                .build());
    assertThat(Pictures.folder(index.get("1908/Tay Bridge.JPG")))
        .contains(temp.resolve("p").toRealPath());
    assertThat(warnings).isEmpty();
  }

  @Test
  void eachFieldComesFromTheFreshestPlaceThatHasIt() throws IOException {
    String embedded = xmp("<ps:Headline>embedded</ps:Headline><ps:City>Zürich</ps:City>");
    write(
        "p/a.jpg",
        jpeg(
            exif(0x13B, utf8("Anaïs"))
                + segment(0xE1, "http://ns.adobe.com/xap/1.0/\0" + embedded)
                + iptc(90, "Bern", 120, "from IPTC")));
    write(
        "p/a.XMP",
        xmp(
            "<dc:title><rdf:Alt><rdf:li xml:lang='x-default'>Brücke</rdf:li>"
                + "<rdf:li xml:lang='en-GB'>Bridge</rdf:li></rdf:Alt></dc:title>"
                + "<ps:DateCreated>1934-07-17T10:00:00</ps:DateCreated>"));
    write("p/b.jpg", jpeg(exif(0x10E, "OLYMPUS DIGITAL CAMERA  ")));
    write("p/c.jpg", jpeg(exif(0x10E, "from EXIF")));
    write(
        "p/c.jpg.xmp",
        xmp("<dc:creator><rdf:Seq><rdf:li>A</rdf:li><rdf:li>B</rdf:li></rdf:Seq></dc:creator>"));
    update("p");
    assertThat(index.values())
        .extracting(
            Caption::title, Caption::description, Caption::author, Caption::location, Caption::date)
        .containsExactly(
            tuple("Bridge", "from IPTC", "Anaïs", "Zürich", "1934-07-17"),
            tuple("", "", "", "", ""),
            tuple("", "from EXIF", "A; B", "", ""));
  }

  @Test
  void readingAgainFindsNewChangedAndRemovedPictures() throws IOException {
    index.put("row", Caption.builder("row").image("gone.jpg").build());
    picture("p/changed.jpg", "old");
    picture("p/damaged.jpg", "kept");
    Path gone = picture("p/gone.jpg", "gone");
    update("p");
    picture("p/changed.jpg", "new");
    picture("p/added.jpg", "added");
    write("p/damaged.jpg", "no picture");
    Files.delete(gone);
    update("p/../p");
    assertThat(index.values())
        .extracting(Caption::description)
        .containsExactly("added", "new", "kept", "");
    assertThat(warnings).singleElement().asString().contains("damaged.jpg is passed over");
  }

  @Test
  void twoFoldersNeverOverwriteEachOther() throws IOException {
    Path first = picture("a/1.jpg", "first");
    picture("b/1.jpg", "second");
    picture("old/b/1.jpg", "third");
    update("a");
    update("b", "old/b");
    assertThat(index).containsOnlyKeys("1.jpg", "b/1.jpg", "b~2/1.jpg");
    Files.delete(first);
    update("a");
    update("old/b");
    assertThat(index.values())
        .extracting(Caption::id, Caption::description, Caption::image)
        .containsExactly(tuple("b/1.jpg", "second", "1.jpg"), tuple("b~2/1.jpg", "third", "1.jpg"));
  }

  @Test
  void nothingOutsideTheFolderIsRead() throws IOException {
    picture("p/a.jpg", "inside");
    picture("p/.thumbnails/a.jpg", "hidden");
    Path secret = write("out/secret", "hidden");
    write(
        "p/a.xmp",
        "<!DOCTYPE x [<!ENTITY e SYSTEM '"
            + secret.toUri()
            + "'>]>"
            + xmp("<ps:City>&e;</ps:City>"));
    Files.createSymbolicLink(temp.resolve("p/b.jpg"), picture("out/b.jpg", "outside"));
    Files.createSymbolicLink(temp.resolve("p/out"), temp.resolve("out"));
    Files.createSymbolicLink(temp.resolve("p/loop"), temp.resolve("p"));
    update("p");
    assertThat(index.values())
        .extracting(Caption::description, Caption::location)
        .containsExactly(tuple("inside", ""));
    assertThat(warnings).hasSize(4).last().asString().endsWith("not indexed: 1 hidden item");
  }

  @Test
  void whatIsPassedOverIsCountedByKind() throws IOException {
    for (String name : List.of("a.jpg", "#recycle/a.jpg", "$RECYCLE.BIN/a.jpg", "@eaDir/a.jpg")) {
      picture("p/" + name, "a pier");
    }
    for (String name : List.of("1.mp4", "sub/2.MP4", "b.crw", "gone.xmp", "a.json", "README")) {
      write("p/" + name, "{}");
    }
    update("p");
    assertThat(index).containsOnlyKeys("a.jpg");
    assertThat(warnings)
        .singleElement()
        .asString()
        .endsWith(
            "not indexed: 2 videos (.mp4), 1 file (.json), 1 other file, 1 recycle bin (#recycle),"
                + " 1 recycle bin ($recycle.bin), 1 system folder (@eaDir),"
                + " 1 unsupported picture (.crw), 1 unused sidecar (.xmp)");
  }

  @Test
  void aCatalogueCannotClaimAFolder() throws IOException {
    assertThat(CollectionReaderTest.read("title,image,clir:folder\na,etc/passwd,/\n"))
        .singleElement()
        .matches(caption -> Pictures.folder(caption).isEmpty());
  }

  @Test
  void aFolderMayHoldAFileForEachRecord() throws IOException {
    write("p/00/1.eng", "<DOC><DOCNO>1</DOCNO><TITLE>Café</TITLE></DOC>");
    write("p/images/1.jpg", jpeg(""));
    write("p/readme.txt", "Not a record.");
    update("p");
    assertThat(index.values()).containsExactly(Caption.builder("1").title("Café").build());
    write("q/table.csv", "title\na\n");
    assertThatThrownBy(() -> update("q")).hasMessageContaining("holds no pictures");
  }

  @Test
  void noDamageStopsTheReading() throws IOException {
    char[] whole = jpeg(exif(0x13B, "Ann Lee") + iptc(120, "a dog", 55, "19080400")).toCharArray();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      char[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (char) random.nextInt(256);
      write("p/" + i + ".jpg", new String(damaged, 0, whole.length - (i % 3 == 0 ? i % 90 : 0)));
    }
    update("p");
    assertThat(index.size() + warnings.stream().filter(w -> w.contains("passed over")).count())
        .isEqualTo(300);
  }
}
