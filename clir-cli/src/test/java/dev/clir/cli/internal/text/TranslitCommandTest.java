package dev.clir.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslitCommandTest {
  @TempDir Path folder;
  private Path candidates;

  @BeforeEach
  void writeCandidates() throws IOException {
    candidates = Files.writeString(folder.resolve("names.txt"), "Clyde\nDundee\t2\n\nHugh\nXu\n");
  }

  private Cli.Result match(String names, Object... options) {
    Stream<Object> command = Stream.of("translit", "match", "--candidates", candidates);
    return new Cli(folder).pipe(names, Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void printsNameEnglishScoreAndAlignment() {
    Cli.Result result = match("克萊德\tignored\n\nplain\n", "--lang", "zh", "--top", 1, "--explain");
    assertThat(result.out()).matches("克萊德\tClyde\t[01]\\.\\d{6}\t克:c 萊:ly 德:de\n");
    assertThat(result.err()).contains("no match for plain");
    assertThat(result.status()).isZero();
  }

  @Test
  void takesEachMethod() {
    for (String method : new String[] {"default", "phoneme", "phoneme-manual", "grapheme"}) {
      assertThat(match("ダンディー\n", "--lang", "ja", "--method", method, "--no-filter").out())
          .startsWith("ダンディー\tDundee\t");
    }
  }

  @Test
  void refusesBadUsage() {
    assertThat(match("", "--lang", "es").err()).contains("use zh or ja");
    assertThat(match("", "--lang", "zh", "--method", "x").err()).contains("phoneme-manual");
    assertThat(match("", "--lang", "zh", "--top", 0).status()).isEqualTo(2);
  }

  @Test
  void saysWhatIsWrongWithTheInput() throws IOException {
    Cli.Result tooLong = match("丹地\n" + "克".repeat(65), "--lang", "zh");
    assertThat(tooLong.status()).isEqualTo(1);
    assertThat(tooLong.err()).contains("stdin:2: the name is longer than 64");
    assertThat(match("", "--lang", "zh", "--model", candidates).err()).contains("damaged");
    Files.writeString(candidates, "\n");
    assertThat(match("", "--lang", "zh").err()).contains("names.txt: there are no candidates");
  }

  @Test
  void matchesWithATrainedModel() {
    Path model = folder.resolve("own.model");
    Cli.Result trained =
        new Cli(folder)
            .pipe("許\tHugh\n".repeat(20), "translit", "train", "--lang", "zh", "--output", model);
    assertThat(trained.status()).isZero();
    assertThat(match("許\n", "--lang", "zh", "--model", model).out()).startsWith("許\tHugh\t");
    assertThat(match("", "--lang", "ja", "--model", model).err()).contains("the model is for zh");
  }
}
