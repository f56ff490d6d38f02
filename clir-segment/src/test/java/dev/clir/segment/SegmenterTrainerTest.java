package dev.clir.segment;

import static dev.clir.segment.Words.cut;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SegmenterTrainerTest {
  private static final Path FIXTURE = Path.of("src/test/resources/segmenter-1.model");
  private static final String CORPUS =
      """
      我 看 小狗
      他 看 大船 和 小狗
      大船 和 我

      火车 看 他
      白马 和 黑猫 看 我
      """;

  @TempDir Path folder;

  private static ChineseSegmenter train(String corpus, String words) throws IOException {
    return ChineseSegmenter.trainer()
        .builtInWords(false)
        .addWords(TextSource.of("words.txt", words))
        .train(List.of(TextSource.of("corpus.txt", corpus)));
  }

  @Test
  void learnsToTrustItsWordListAndCarriesIt() throws IOException {
    Path file = folder.resolve("ours.model");
    train(CORPUS, "小狗\n大船\n火车\n白马\n黑猫\n甲乙\n丁戊\n").save(file);
    assertThat(cut(ChineseSegmenter.open(file), "我看甲乙和丁戊")).isEqualTo("我 看 甲乙 和 丁戊");
    assertThat(cut(ChineseSegmenter.open(file), "他看火車")).isEqualTo("他 看 火車");
  }

  @Test
  void theSameInputGivesTheSameBytes() throws IOException {
    train(CORPUS, "").save(folder.resolve("a"));
    train(CORPUS, "").save(folder.resolve("b"));
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
  }

  @Test
  void opensAModelOfFormatOne() throws IOException {
    assertThat(cut(ChineseSegmenter.open(FIXTURE), "黑色的头发")).isEqualTo("黑 色的 头 发");
  }

  @Test
  void refusesDamagedAndNewerModels() throws IOException {
    String bytes = Files.readString(FIXTURE, ISO_8859_1);
    assertRefused(bytes.substring(0, bytes.length() - 9), "the segmenter is damaged");
    assertRefused(bytes.replace("clir segmenter 1", "clir segmenter 2"), "from a newer release");
    assertRefused("a word list\n", "not a clir segmenter");
  }

  private void assertRefused(String bytes, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.model"), bytes, ISO_8859_1);
    assertThatThrownBy(() -> ChineseSegmenter.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "6", tries = 30)
  void anyInputGivesAModelOrAnInputException(
      @ForAll @StringLength(max = 12) String corpus, @ForAll @StringLength(max = 4) String words)
      throws IOException {
    try {
      ContractTest.assertCovers(train("我 " + corpus, words).segment(corpus), corpus);
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(".txt");
    }
  }
}
