package dev.clir.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NerCommandTest {
  @TempDir Path folder;

  @Test
  void printsJsonALine() {
    assertThat(new Cli(folder).pipe("1900年以前的兩艘船\n\n", "ner").lines())
        .containsExactly(
            "{\"text\":\"1900年以前的兩艘船\",\"entities\":["
                + "{\"type\":\"DATE\",\"text\":\"1900年以前\",\"start\":0,\"end\":7,\"value\":\"../1899-12\"},"
                + "{\"type\":\"NUM\",\"text\":\"兩\",\"start\":8,\"end\":9,\"value\":2}]}",
            "{\"text\":\"\",\"entities\":[]}");
  }

  @Test
  void marksEntitiesInText() {
    assertThat(
            new Cli(folder)
                .pipe(
                    "Fotos de Irlanda del Norte antes de 1900\n\n",
                    "ner",
                    "--lang",
                    "es",
                    "--engine",
                    "rules",
                    "--format",
                    "text")
                .lines())
        .containsExactly("Fotos de [Irlanda del Norte/LOC] [antes de 1900/DATE]", "");
  }

  @Test
  void printsIob2() {
    assertThat(
            new Cli(folder)
                .pipe("boats on Loch Lomond\n", "ner", "--lang", "en", "--format", "conll")
                .out())
        .isEqualTo("boats\tO\non\tO\nLoch\tB-LOC\nLomond\tI-LOC\n\n");
  }

  @Test
  void readsTaggedTextAndNamesABadLine() {
    Cli.Result result =
        new Cli(folder)
            .pipe("克萊德/LOC 河/n\n河/I-LOC\n", "ner", "--engine", "tagged", "--format", "conll");
    assertThat(result.out()).isEqualTo("克萊德\tB-LOC\n河\tO\n\n");
    assertThat(result.err()).startsWith("clir: stdin:2: '河/I-LOC' continues no entity");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void trainsAModelAndUsesIt() {
    Cli cli = new Cli(folder);
    Path model = folder.resolve("ours.model");
    assertThat(
            cli.pipe("我\tO\n喜歡\tO\n小貓\tB-ORG\n\n".repeat(10), "ner", "train", "--output", model)
                .status())
        .isZero();
    assertThat(cli.pipe("我喜歡小貓", "ner", "--model", model, "--format", "text").lines())
        .containsExactly("我喜歡[小貓/ORG]");
    assertThat(cli.run("ner", "--model", model, "--lang", "de").status()).isEqualTo(2);
  }

  @Test
  void saysWhatEnginesThereAreAndHowToGetCoreNlp() {
    Cli.Result unknown = new Cli(folder).run("ner", "--engine", "other");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("default, rules, dates, corenlp");
    Cli.Result missing = new Cli(folder).run("ner", "--engine", "corenlp");
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.err()).contains("clir resources install corenlp");
  }
}
