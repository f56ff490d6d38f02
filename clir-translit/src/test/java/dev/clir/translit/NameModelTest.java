package dev.clir.translit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.core.format.StoredFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NameModelTest {
  @TempDir Path folder;

  /** Every name of three syllables in a made-up convention, which no shipped model could know. */
  private static List<NamePair> madeUpPairs() {
    String kana = "カミロテ";
    List<String> letters = List.of("zu", "bo", "fi", "ga");
    List<NamePair> pairs = new ArrayList<>();
    for (int i = 0; i < 64; i++) {
      pairs.add(
          new NamePair(
              "" + kana.charAt(i / 16) + kana.charAt(i / 4 % 4) + kana.charAt(i % 4),
              letters.get(i / 16) + letters.get(i / 4 % 4) + letters.get(i % 4)));
    }
    return pairs;
  }

  private static String best(NameModel model, MatchMethod method, String name, String... names) {
    NameMatcher.Builder builder = NameMatcher.builder(model).addAll(List.of(names)).method(method);
    return builder.build().match(name, 1).get(0).name();
  }

  @Test
  void learnsFromScratchAndGivesTheSameBytesTwice() throws IOException {
    for (String file : List.of("a", "b")) {
      NameTrainer.fromScratch(Language.JAPANESE).train(madeUpPairs()).save(folder.resolve(file));
    }
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
    NameModel model = NameModel.open(folder.resolve("a"));
    assertThat(best(model, MatchMethod.DEFAULT, "テミカロ", "temikaro", "gabozufi", "zubogafi"))
        .isEqualTo("gabozufi");
  }

  @Test
  void adaptingLearnsAConventionAndKeepsTheRest() {
    NameModel shipped = NameModel.shipped(Language.CHINESE);
    List<NamePair> cantonese =
        List.of(
            new NamePair("吳", "Ng"), new NamePair("吳明", "Ng Ming"), new NamePair("吳安", "Ng On"));
    NameModel adapted = NameTrainer.adapting(shipped).train(cantonese);
    assertThat(best(shipped, MatchMethod.DEFAULT, "吳林", "Ng Lin", "Wu Lin")).isEqualTo("Wu Lin");
    assertThat(best(adapted, MatchMethod.DEFAULT, "吳林", "Ng Lin", "Wu Lin")).isEqualTo("Ng Lin");
    for (MatchMethod method : List.of(MatchMethod.DEFAULT, MatchMethod.PHONEME)) {
      assertThat(best(adapted, method, "克萊德", "Ng", "Clyde", "Dundee")).isEqualTo("Clyde");
    }
  }

  @Test
  void reportsPairsThatCannotBeUsed() {
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void update(String task, long done, long total) {}

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    NameTrainer trainer = NameTrainer.fromScratch(Language.CHINESE).progress(progress);
    trainer.train(List.of(new NamePair("泰", "Tay"), new NamePair("Clyde", "克萊德")));
    assertThat(warnings).singleElement().asString().contains("skipped 1 of 2", "'Clyde'");
    assertThatThrownBy(() -> trainer.train(List.of())).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> NamePair.read(TextSource.of("pairs", "# names\n泰\tTay\n丹地 Dundee\n")))
        .hasMessageStartingWith("pairs:3: expected");
  }

  @Test
  void opensTheFirstFormat() throws IOException {
    Path file = folder.resolve("model");
    try (InputStream in =
        new GZIPInputStream(getClass().getResourceAsStream("format-1.model.gz"))) {
      Files.copy(in, file);
    }
    for (MatchMethod method : List.of(MatchMethod.DEFAULT, MatchMethod.PHONEME)) {
      assertThat(best(NameModel.open(file), method, "ミカ", "mika", "kami")).isEqualTo("mika");
    }
  }

  @Test
  void refusesDamagedAndNewerFiles() throws IOException {
    Path file = folder.resolve("model");
    NameModel.shipped(Language.JAPANESE).save(file);
    byte[] bytes = Files.readAllBytes(file);
    Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(bytes, bytes.length / 2));
    assertThatThrownBy(() -> NameModel.open(cut)).hasMessageContaining("damaged");

    Path hollow = folder.resolve("hollow");
    new StoredFormat("name-model", 1, "")
        .write(hollow, Map.of("language", "zh"), out -> out.writeLong(7));
    assertThatThrownBy(() -> NameModel.open(hollow)).hasMessageContaining("damaged");

    Path newer =
        Files.write(folder.resolve("newer"), "clir name-model 2\n\n12345678".getBytes(UTF_8));
    assertThatThrownBy(() -> NameModel.open(newer)).hasMessageContaining("upgrade clir");
  }

  @Test
  void tellsNamesFromOrdinaryText() {
    NameModel model = NameModel.shipped(Language.CHINESE);
    assertThat(model.nameLogOdds("克萊德")).isPositive().isEqualTo(model.nameLogOdds("克莱德"));
    assertThat(model.nameLogOdds("我们")).isNegative();
    assertThat(model.nameLogOdds("克x")).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
