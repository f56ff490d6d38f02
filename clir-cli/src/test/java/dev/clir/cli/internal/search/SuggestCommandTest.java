package dev.clir.cli.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuggestCommandTest {
  @TempDir Path folder;

  private Cli.Result suggest(String... args) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.csv"),
            "id,title\na,A lake and a bridge\nb,A dog in a lake\nc,Lake\n");
    List<Object> all = new ArrayList<>(List.of("suggest", "--collection", file));
    all.addAll(List.of(args));
    return new Cli(folder).run(all.toArray());
  }

  @Test
  void printsTermsWithTheirTranslations() throws IOException {
    assertThat(suggest("--lang", "zh", "湖").lines())
        .containsExactly("dog              狗", "bridge           桥");
    assertThat(suggest("--lang", "zh", "--format", "json", "--top", "1", "湖").out())
        .contains("\"suggestions\":[{\"term\":\"dog\",\"translation\":\"狗\",\"score\":");
  }

  @Test
  void takesThePapersStrategiesByNumber() throws IOException {
    // One hit in three holds the word: 0.9183 bits.
    assertThat(suggest("--strategy", "3", "--format", "tsv", "--decline", "dog", "lake").lines())
        .containsExactly("bridge\t\t0.9183");
    assertThat(suggest("--strategy", "4", "lake").status()).isEqualTo(2);
  }

  @Test
  void saysWhenNothingIsLeftToOffer() throws IOException {
    Cli.Result result = suggest("--tick", "dog", "--tick", "bridge", "lake");
    assertThat(result.status()).isZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("No terms to offer");
  }
}
