package dev.clir.cli.internal.ibm1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ibm1CommandTest {
  private static final String PAIRS =
      """
      das Haus ||| the house
      das Buch ||| the book
      leer |||
      ein Buch ||| a book
      Haus ein ||| a house
      """;

  @TempDir Path folder;
  private Path table;

  @BeforeEach
  void name() {
    table = folder.resolve("table");
  }

  /** Runs {@code ibm1} with the words of a line and then more arguments. */
  private Cli.Result ibm1(String stdin, String line, Object... more) {
    Stream<Object> words = Stream.of((Object[]) ("ibm1 " + line).split(" ", -1));
    return new Cli(folder).pipe(stdin, Stream.concat(words, Stream.of(more)).toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void trainsAndReportsPerplexity() throws IOException {
    Cli.Result result = ibm1(PAIRS, "train - --iterations 1 --min-prob 0.3 --output", table);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("stdin:3: a side is empty", "iteration 1: perplexity 4.0");
    assertThat(Files.readAllLines(table))
        .containsExactly(
            "# clir translation-table 1",
            "das\tthe\t0.5",
            "Haus\thouse\t0.5",
            "Buch\tbook\t0.5",
            "ein\ta\t0.5");
  }

  @Test
  void trainsATableThatDictionariesRead() {
    ibm1(
        "狗。\tA dog.\n狗和貓\tDogs and cats\n貓!\tA cat!\n",
        "train - --lang zh --both-directions --output",
        table);
    assertThat(new Cli(folder).run("dict", "lookup", "--lang", "zh", "--dict", table, "猫").out())
        .startsWith("猫\tcat");
  }

  @Test
  void alignsLineForLineAndThenWithTheSavedModel() {
    Path model = folder.resolve("model");
    List<String> links = List.of("0-0 1-1", "0-0 1-1", "", "0-0 1-1", "0-1 1-0");
    assertThat(ibm1(PAIRS, "align - --symmetrize grow-diag-final-and --save", model).lines())
        .isEqualTo(links);
    assertThat(ibm1(PAIRS, "align - --model", model).lines()).isEqualTo(links);
    assertThat(ibm1("Buch ||| book book", "align - --reverse --with-text --model", model).lines())
        .containsExactly("Buch ||| book book ||| 0-0");
  }

  @Test
  void keepsTheOldTableWhenFilesAreUnequal() throws IOException {
    file("table", "old");
    Cli.Result result = ibm1("", "train --output", table, file("de", "a\nb\n"), file("en", "x\n"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("ends after line 1");
    assertThat(table).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train - --iterations 0 --output",
        "train - --min-prob 2 --output",
        "train - --max-length 0 --output",
        "train - - --output",
        "align - --symmetrize best --save",
        "align - --reverse --symmetrize union --save",
        "import - --format psq --output",
        "import - --format giza --output",
        "synthesize --collection - --lang en --output"
      })
  void refusesBadUsage(String line) {
    assertThat(ibm1(PAIRS, line, table).status()).isEqualTo(2);
    assertThat(table).doesNotExist();
  }

  @Test
  void importsAndExportsInTheDirectionNamed() throws IOException {
    String json = "{\"dog\": {\"hund\": 0.75}, \"hound\": {\"hund\": 0.25}}";
    ibm1(json, "import - --format psq --direction english-foreign --output", table);
    assertThat(Files.readAllLines(table)).endsWith("hund\tdog\t0.75", "hund\thound\t0.25");
    Path out = folder.resolve("out.json");
    ibm1("", "export --format psq --direction foreign-english --mass 0.5 --output", out, table);
    assertThat(out).hasContent("{\"hund\":{\"dog\":0.75}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"狗 房子 书", "собака дом книга", "hund haus buch", "perro casa libro"})
  void warnsOfATableThatIsTheWrongWayRound(String words) {
    Object[] foreign = words.split(" ", -1);
    String englishFirst =
        String.format(
            Locale.ROOT, "{\"dog\":{\"%s\":1},\"house\":{\"%s\":1},\"book\":{\"%s\":1}}", foreign);
    String foreignFirst =
        String.format(
            Locale.ROOT, "{\"%s\":{\"dog\":1},\"%s\":{\"house\":1},\"%s\":{\"book\":1}}", foreign);
    assertThat(importPsq(englishFirst, "foreign-english"))
        .contains("wrong way round", "--direction english-foreign");
    assertThat(importPsq(foreignFirst, "english-foreign"))
        .contains("wrong way round", "--direction foreign-english");
    assertThat(importPsq(englishFirst, "english-foreign")).doesNotContain("wrong way");
    assertThat(importPsq(foreignFirst, "foreign-english")).doesNotContain("wrong way");
  }

  @ParameterizedTest
  @ValueSource(strings = {"foreign-english", "english-foreign"})
  void takesTheDirectionOnTrustWithoutEvidence(String direction) {
    String json = "{\"koira\":{\"hond\":1},\"talo\":{\"huis\":1},\"kirja\":{\"boek\":1}}";
    assertThat(importPsq(json, direction)).doesNotContain("wrong way");
  }

  @Test
  void leavesOutTheNullWordOfMoses() throws IOException {
    importPsq("{\"NULL\":{\"hund\":0.5},\"dog\":{\"hund\":0.5,\"NULL\":0.5}}", "english-foreign");
    assertThat(Files.readAllLines(table))
        .filteredOn(line -> line.contains("\t"))
        .singleElement()
        .asString()
        .startsWith("hund\tdog\t1");
  }

  /** Returns the messages of an import that succeeds. */
  private String importPsq(String json, String direction) {
    Cli.Result result =
        ibm1(json, "import - --format psq --direction", direction, "--output", table);
    assertThat(result.status()).isZero();
    return result.err();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void synthesizesThroughACommand() throws IOException {
    Path photos = file("photos.csv", "id,title,author\n1,A dog,Smith\n");
    String line = "synthesize --lang de --collection";
    assertThat(ibm1("", line, photos, "--output", table, "--mt", "sed 's/$/ {to}/'").status())
        .isZero();
    assertThat(Files.readAllLines(table))
        .containsExactly("A dog de\tA dog", "A dog de\tA dog de en");

    Path none = folder.resolve("none");
    Cli.Result died = ibm1("", line, photos, "--output", none, "--mt", "false");
    assertThat(died.status()).isEqualTo(1);
    assertThat(died.err()).contains("'false' exited with status 1");
    assertThat(none).doesNotExist();
  }
}
