package dev.clir.cli.internal.dict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
  @TempDir Path folder;
  private Cli cli;
  private Path captions;

  @BeforeEach
  void writeCaptions() throws IOException {
    cli = new Cli(folder);
    captions =
        Files.writeString(
            folder.resolve("captions.tsv"),
            """
            id\tdescription
            apart\tA black cat. A white dog.
            joined\tA white cat. A black dog.
            collar\tThe dog collar is lying in the grass.
            """);
  }

  private String search(String query, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("search", "--collection", captions));
    arguments.addAll(List.of("--lang", "es", "--format", "json", query));
    arguments.addAll(List.of(options));
    Cli.Result result = cli.run(arguments.toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  @Test
  void listsACollectionsNounPhrasesWithoutItsVerbs() {
    Path index = folder.resolve("index");
    cli.run("index", "--index", index, captions);
    assertThat(cli.run("dict", "phrases", "--index", index, "--min-count", 1).lines())
        .containsExactly(
            "black cat\t1", "black dog\t1", "dog collar\t1", "white cat\t1", "white dog\t1");
  }

  @Test
  void multiFavoursWordsThatMakeAPhrase() {
    assertThat(search("perro negro")).containsSubsequence("\"apart\"", "\"joined\"");
    assertThat(search("perro negro", "--phrases", "multi"))
        .containsSubsequence("\"black dog\"", "\"joined\"", "\"apart\"")
        .doesNotContain("\"dog collar\"");
  }

  @Test
  void allTakesPhrasesWithOneQueryWordToo() {
    assertThat(search("perro", "--phrases", "all")).contains("\"dog collar\"");
    assertThat(search("perro", "--phrases", "multi")).doesNotContain("\"dog collar\"");
  }

  @Test
  void anAlignedLexiconIsPrintedSavedAndSearched() throws IOException {
    Path spanish = Files.writeString(folder.resolve("es.txt"), "Veo perros negros.\n");
    List<Object> align =
        new ArrayList<>(
            List.of("dict", "phrases", "--lang", "es", "--foreign", spanish, "--english", "-"));
    align.addAll(List.of("--min-count", 1));
    assertThat(cli.pipe("The black dogs", align.toArray()).out())
        .isEqualTo("perros negros\tblack dogs\t1\t1\n");

    Path lexicon = folder.resolve("es.phrases");
    align.addAll(List.of("--output", lexicon));
    assertThat(cli.pipe("The black dogs", align.toArray()).out()).isEmpty();
    assertThat(search("perro negro", "--phrase-lexicon", lexicon))
        .containsSubsequence("\"black dogs\"", "\"joined\"", "\"apart\"");
  }

  @ParameterizedTest
  @CsvSource({
    "dict phrases, 2, give one of",
    "dict phrases --english - --foreign es.txt, 2, --foreign and --lang",
    "dict phrases --english absent.txt, 1, absent.txt: no such file",
    "dict phrases --english -, 0, no phrases were found"
  })
  void mistakesGetOneMessage(String arguments, int status, String message) {
    Cli.Result result = cli.run((Object[]) arguments.split(" ", -1));
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
  }
}
