package dev.clir.cli.internal.dict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictCommandTest {
  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(folder);
  }

  @Test
  void looksWordsUpAndSaysWhichItLacks() {
    Cli.Result result = cli.run("dict", "lookup", "頭髮", "qqqq");
    assertThat(result.status()).isZero();
    assertThat(result.lines().get(0)).matches("頭髮\thair\t[01]\\.\\d{4}\t.*ecdict.*");
    assertThat(result.err()).contains("No translation of qqqq");
  }

  @Test
  void aCompiledGlossaryOutranksTheBuiltInDictionary() {
    Path compiled = folder.resolve("ours.dict");
    assertThat(cli.pipe("湖\tloch\n", "dict", "compile", "--output", compiled).err())
        .contains("1 headwords");
    Cli.Result result = cli.run("dict", "lookup", "--lang", "zh", "--dict", compiled, "湖");
    assertThat(result.lines().get(0)).startsWith("湖\tloch\t");
    assertThat(result.lines().get(1)).startsWith("湖\tlake\t");
  }

  @Test
  void translatesAQueryWithOrWithoutACollection() throws IOException {
    assertThat(cli.run("dict", "translate", "--lang", "zh", "湖，桥").out())
        .contains("湖\tlake\t", "桥\tbridge\t");
    Path captions = Files.writeString(folder.resolve("c.csv"), "id,title\n1,A ship\n2,A ship\n");
    Cli.Result fitted =
        cli.pipe("船\n", "dict", "translate", "--translate", "co", "--collection", captions);
    assertThat(fitted.out()).startsWith("船\tship\t1.0000\t").hasLineCount(2);
  }

  @Test
  void aDamagedGlossaryIsBadInput() throws IOException {
    Path glossary = Files.writeString(folder.resolve("ours.tsv"), "湖\tloch\n船\n");
    Cli.Result result = cli.run("dict", "lookup", "--dict", glossary, "湖");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("ours.tsv:2: expected 2 or 3 columns");
  }

  @Test
  void installsFromAFileAndListsIt() throws IOException {
    assertThat(cli.run("resources", "list").out()).contains("ding\tde\tnot installed\t");
    Path ding = Files.writeString(folder.resolve("de-en"), "Raddampfer {m} :: paddler\n");
    assertThat(cli.run("resources", "install", "de", "--from", ding).status()).isZero();
    assertThat(cli.run("resources", "list").out()).contains("ding\tde\tinstalled\tsha256:");
    assertThat(cli.run("dict", "lookup", "Raddampfer").out()).contains("\tpaddler\t", "\tding");
  }

  @Test
  void installsWhatItCanAndEndsWithASummary() throws IOException {
    Path page = Files.writeString(folder.resolve("page"), "<html>Sign in</html>");
    Path ding = Files.writeString(folder.resolve("de-en"), "Raddampfer {m} :: paddler\n");
    Cli.Result result = cli.run("resources", "install", "de", "--from", page, "--from", ding);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsSubsequence("is not ding", "Installed ding", "installed 1 of 2, but not " + page);
    assertThat(cli.run("resources", "list").out()).contains("ding\tde\tinstalled");

    result = cli.run("resources", "install", "de", "--from", ding, "--from", ding);
    assertThat(result.status()).isZero();
    assertThat(result.err().strip()).endsWith("Installed 2 of 2.");
  }

  @Test
  void coreNlpFromAFolderWithoutItsJarsIsBadInput() {
    assertThat(cli.run("resources", "install", "corenlp", "--from", folder).status()).isEqualTo(1);
    assertThat(cli.run("resources", "list").out()).contains("corenlp\tzh\tnot installed");
  }

  @Test
  void badUsageExitsWithTwo() {
    Cli.Result result = cli.run("resources", "install", "xx");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("zh, ja, es, de");
    assertThat(cli.run("resources", "install", "zh", "ja", "--from", "x").status()).isEqualTo(2);
    assertThat(cli.run("dict").status()).isEqualTo(2);
  }
}
