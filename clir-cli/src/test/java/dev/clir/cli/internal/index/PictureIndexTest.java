package dev.clir.cli.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureIndexTest {
  @TempDir Path folder;

  private Path picture(String name, String title) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    String type = name.substring(name.lastIndexOf('.') + 1);
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), type, file.toFile());
    Files.writeString(
        folder.resolve(name + ".xmp"),
        "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
            + "<rdf:Description xmlns:ps='http://ns.adobe.com/photoshop/1.0/' ps:Headline='"
            + title
            + "'/></rdf:RDF>");
    return file;
  }

  @Test
  void indexingAFolderAgainFollowsItAndSparesOtherRecords() throws IOException {
    Cli cli = new Cli(folder);
    Path index = folder.resolve("index");
    Path gone = picture("a/1.jpg", "dog");
    picture("a/2.png", "cat");
    picture("b/1.jpg", "bridge");
    assertThat(cli.run("index", "--index", index, folder.resolve("a")).err())
        .doesNotContain("warn");
    cli.run("index", "--index", index, folder.resolve("b"));
    cli.pipe("id,title\nrow,boat\n", "index", "--index", index, "-");

    Files.delete(gone);
    picture("a/2.png", "horse");
    picture("a/new/3.tiff", "sheep");
    assertThat(cli.run("index", "--index", index, folder.resolve("a")).err()).contains("Removed 1");

    assertThat(cli.run("export", "--index", index, "--format", "csv").lines())
        .map(line -> line.substring(0, line.indexOf(',', line.indexOf(',') + 1)))
        .containsExactlyInAnyOrder(
            "id,title", "2.png,horse", "new/3.tiff,sheep", "b/1.jpg,bridge", "row,boat");
    assertThat(cli.run("info", "--index", index).lines())
        .contains(
            "records\t4", "field image\t3", "folder " + folder.resolve("a").toRealPath() + "\t2");
  }

  @Test
  void aFolderCanBeSearchedAsItIs() throws IOException {
    picture("a/1.jpg", "dog");
    picture("a/2.jpg", "cat");
    assertThat(new Cli(folder).run("search", "--collection", folder.resolve("a"), "狗").out())
        .contains("1.jpg")
        .doesNotContain("2.jpg");
  }
}
