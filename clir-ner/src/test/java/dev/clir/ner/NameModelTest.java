package dev.clir.ner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.ner.internal.finder.TrainingSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameModelTest {
  /** Animals as organisations, which no other model would find. */
  private static final String CORPUS =
      "我\tO\n喜歡\tO\n小\tB-ORG\n貓\tI-ORG\n\n小\tB-ORG\n貓\tI-ORG\n在\tO\n睡覺\tO\n\n今天\tB-DATE\n下雨\tO\n\n"
          .repeat(10);

  private static final Path FIXTURE = Path.of("src/test/resources/name-model-1.bin");

  @TempDir Path folder;

  @Test
  void learnsItsCorpusTheSameWayEachTime() throws IOException {
    train(CORPUS).save(folder.resolve("a"));
    train(CORPUS).save(folder.resolve("b"));
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
    assertThat(Recognizers.of(NameModel.open(folder.resolve("a"))).recognize("我喜欢小猫"))
        .containsExactly(Entity.of(Entity.Type.ORG, "小猫", 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void opensAModelOfEachFormat(int version) throws IOException {
    Path file = FIXTURE.resolveSibling("name-model-" + version + ".bin");
    assertThat(Recognizers.of(NameModel.open(file)).recognize("我喜欢小猫"))
        .containsExactly(Entity.of(Entity.Type.ORG, "小猫", 3));
  }

  @Test
  void refusesADamagedOrNewerFile() throws IOException {
    String bytes = Files.readString(FIXTURE, ISO_8859_1);
    Path cut =
        Files.writeString(
            folder.resolve("cut"), bytes.substring(0, bytes.length() - 9), ISO_8859_1);
    Path newer =
        Files.writeString(
            folder.resolve("newer"), bytes.replaceFirst("model 1", "model 3"), ISO_8859_1);
    assertThatThrownBy(() -> NameModel.open(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> NameModel.open(newer)).hasMessageContaining("newer release");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "我 O;倫敦        | corpus:2: expected a word and a tag",
        "倫敦 LOC         | corpus:1: expected a word and a tag",
        "倫 B-PER;敦 I-LOC | corpus:2: I-LOC continues no entity",
        "我 O             | corpus: there are no names to learn from"
      })
  void saysWhatIsWrongWithACorpus(String rows, String message) {
    assertThatThrownBy(() -> train(rows.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Provide
  Arbitrary<String> corpora() {
    return Arbitraries.of(
            "倫敦 B-LOC\n",
            "河\tI-LOC\n",
            "a B-PER\n",
            "1 I-PER\n",
            "\u200B B-ORG\n",
            "， B-ORG\n",
            "\u200B O\n",
            "🐶 O\n",
            "\n",
            "\t",
            "# ")
        .list()
        .ofMaxSize(5)
        .map(rows -> String.join("", rows));
  }

  @Property(seed = "1", tries = 100)
  void anyCorpusGivesAModelOrAnError(@ForAll("corpora") String corpus) throws IOException {
    try {
      List<Entity> found = Recognizers.of(train(corpus)).recognize("倫敦河");
      assertThat(found).allMatch(entity -> TrainingSentence.TYPES.contains(entity.type().name()));
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("corpus");
    }
  }

  private static NameModel train(String corpus) throws IOException {
    return NameModel.train(TextSource.of("corpus", corpus), Progress.NONE);
  }
}
