package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexUpdaterTest {
  @TempDir Path folder;

  private IndexUpdater updater() {
    return IndexUpdater.of(folder.resolve("index"));
  }

  private static List<TextSource> csv(String rows) {
    return List.of(TextSource.of("rows", "id,title,date\n" + rows));
  }

  private List<String> ids() throws IOException {
    List<String> ids = new ArrayList<>();
    try (CaptionIndex index = CaptionIndex.open(folder.resolve("index"))) {
      index.captions().forEach(caption -> ids.add(caption.id()));
    }
    return ids;
  }

  @Test
  void removesOnlyTheRecordsOfPicturesThatAreGone() throws IOException {
    Path pictures = Files.createDirectory(folder.resolve("pictures"));
    for (String name : List.of("1.png", "2.png")) {
      ImageIO.write(
          new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
          "png",
          pictures.resolve(name).toFile());
    }
    List<TextSource> sources = List.of(TextSource.of(pictures));
    assertThat(updater().update(sources, List.of()))
        .isEqualTo(new IndexUpdater.Result(2, 0, List.of()));
    updater().update(csv("row,boat,1900\n"), List.of());

    Files.delete(pictures.resolve("1.png"));
    assertThat(updater().update(sources, List.of()))
        .isEqualTo(new IndexUpdater.Result(1, 0, List.of("1.png")));
    assertThat(ids()).containsExactlyInAnyOrder("2.png", "row");
  }

  @Test
  void deletesBeforeAddingAndChangesNothingOnFailure() throws IOException {
    assertThat(updater().update(csv("a,boat,1900\nb,ship,someday\n"), List.of()).unreadDates())
        .isEqualTo(1);
    assertThatThrownBy(() -> updater().update(csv("c,dog,\nc,cat,\n"), List.of("a")))
        .isInstanceOf(InputException.class);
    assertThat(ids()).containsExactly("a", "b");

    updater().update(csv("a,ferry,1901\n"), List.of("a", "b"));
    assertThat(ids()).containsExactly("a");
  }

  @Test
  void keepsTheIndexOptionsAndReportsProgress() throws IOException {
    String rows =
        IntStream.range(0, 1100).mapToObj(i -> i + ",boat,\n").collect(Collectors.joining());
    List<Long> counts = new ArrayList<>();
    updater()
        .options(IndexOptions.standard().withStemming(false))
        .progress((task, done, total) -> counts.add(done))
        .update(csv(rows), List.of());
    assertThat(counts).containsExactly(500L, 1000L);
    assertThatThrownBy(
            () -> updater().options(IndexOptions.standard()).update(csv(rows), List.of()))
        .hasMessageContaining("other options");
  }
}
