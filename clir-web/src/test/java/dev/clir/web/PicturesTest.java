package dev.clir.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CollectionReader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  private static Site site;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    site = new Site(folder);
  }

  @AfterAll
  static void stop() throws IOException {
    site.close();
  }

  /** Asks for the picture of a record that names a path. */
  private static Site.Answer pictureAt(String image) throws IOException {
    site.commit(Caption.builder("x").title("x").image(image).build());
    site.index.refresh();
    return site.get("/api/picture?id=x");
  }

  private static BufferedImage image(Site.Answer answer) throws IOException {
    assertThat(answer.head()).startsWith("HTTP/1.1 200").contains("image/jpeg");
    return ImageIO.read(new ByteArrayInputStream(answer.body()));
  }

  /** Returns a picture of 64 by 32 whose top left corner is white, and the rest black. */
  private static byte[] marked(String format) throws IOException {
    BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, 16, 16);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }

  @Test
  void shrinksButNeverEnlargesAndLetsBrowsersKeepTheCopy() throws IOException {
    Site.Answer small = site.get("/api/picture?id=boat");
    assertThat(List.of(image(small).getWidth(), image(small).getHeight()))
        .containsExactly(560, 420);
    assertThat(image(site.get("/api/picture?id=boat&size=large")).getWidth()).isEqualTo(1200);
    String tag = small.head().replaceAll("(?s).*ETag: (\\S+).*", "$1");
    assertThat(site.get("/api/picture?id=boat", "If-None-Match: " + tag).status()).isEqualTo(304);
  }

  /** EXIF names where the stored first row and first column belong, and so their corner. */
  @ParameterizedTest
  @CsvSource({
    "1, 64, 4, 4", "2, 64, 60, 4", "3, 64, 60, 28", "4, 64, 4, 28",
    "5, 32, 4, 4", "6, 32, 28, 4", "7, 32, 28, 60", "8, 32, 4, 60"
  })
  void turnsPicturesUpright(short orientation, int width, int x, int y) throws IOException {
    byte[] jpeg = marked("jpeg");
    ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36).put(jpeg, 0, 2);
    file.putInt(0xFFE1_0022).put("Exif\0\0MM\0*".getBytes(US_ASCII)).putInt(8).putShort((short) 1);
    file.putInt(0x0112_0003).putInt(1).putInt(orientation << 16).putInt(0);
    Files.write(
        site.pictures.resolve(orientation + ".jpg"), file.put(jpeg, 2, jpeg.length - 2).array());

    BufferedImage upright = image(pictureAt(orientation + ".jpg"));
    assertThat(upright.getWidth()).isEqualTo(width);
    assertThat(upright.getRGB(x, y) & 0xFF).isGreaterThan(200);
  }

  @Test
  void servesNothingFromOutsideTheRoot() throws IOException {
    Path secret = Files.write(site.folder.resolve("secret.png"), marked("png"));
    Path sibling = Files.createDirectories(site.folder.resolve("pictures-private"));
    Files.copy(secret, sibling.resolve("secret.png"));
    Files.createSymbolicLink(site.pictures.resolve("link.png"), secret);
    Files.createSymbolicLink(site.pictures.resolve("out"), sibling);
    for (String image :
        List.of(
            "../secret.png",
            "..\\secret.png",
            "../pictures-private/secret.png",
            secret.toString(),
            secret.toUri().toString(),
            "link.png",
            "out/secret.png",
            site.server.uri() + "api/picture?id=boat",
            "boat.png\0",
            ".",
            "")) {
      assertThat(pictureAt(image).status()).as(image).isEqualTo(404);
    }
    Files.createSymbolicLink(site.pictures.resolve("alias.png"), Path.of("boat.png"));
    assertThat(pictureAt("alias.png").status()).isEqualTo(200);
    assertThat(site.get("/api/picture?id=boat.png").status()).isEqualTo(404);
  }

  @Test
  void warnsOnceOfADamagedPictureAndShowsItWhenMended() throws IOException {
    Path file = Files.writeString(site.pictures.resolve("torn.png"), "private notes");
    Site.Answer answer = pictureAt("torn.png");
    assertThat(answer.status()).isEqualTo(422);
    assertThat(answer.text()).contains("damaged").doesNotContain("private", file.toString());
    assertThat(pictureAt("torn.png").status()).isEqualTo(422);
    assertThat(site.warnings).filteredOn(warning -> warning.contains("torn.png")).hasSize(1);

    Files.write(file, marked("tiff"));
    assertThat(image(pictureAt("torn.png")).getWidth()).isEqualTo(64);
  }

  @Test
  void refusesAHugePictureFromItsHeader() throws IOException {
    ByteBuffer png = ByteBuffer.wrap(marked("png")).putInt(16, 30_000).putInt(20, 30_000);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    Files.write(
        site.pictures.resolve("huge.png"), png.putInt(29, (int) checksum.getValue()).array());
    assertThat(pictureAt("huge.png").text()).contains("more than 120 megapixels");
  }

  @Test
  void findsAnIndexedFoldersPicturesWithoutTellingWhereItIs(@TempDir Path album)
      throws IOException {
    Files.write(album.resolve("a.png"), marked("png"));
    try (CaptionIndex index =
            CaptionIndex.inMemory(CollectionReader.standard().read(TextSource.of(album)));
        SearchServer own = SearchServer.builder(Searcher.builder(index).build()).start();
        SearchServer confined =
            SearchServer.builder(Searcher.builder(index).build()).pictures(site.pictures).start()) {
      assertThat(Site.send(own, "GET", "/api/picture?id=a.png", "localhost").status())
          .isEqualTo(200);
      assertThat(Site.send(own, "GET", "/api/record?id=a.png", "localhost").text())
          .contains("a.png")
          .doesNotContain(album.getFileName().toString());
      assertThat(Site.send(confined, "GET", "/api/picture?id=a.png", "localhost").status())
          .isEqualTo(404);
    }
  }
}
