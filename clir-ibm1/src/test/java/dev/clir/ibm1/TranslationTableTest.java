package dev.clir.ibm1;

import static dev.clir.ibm1.Corpora.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.ibm1.TranslationTable.Translation;
import dev.clir.ibm1.internal.table.ProbabilityFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslationTableTest {
  private static final String FORMAT_1 =
      """
      # clir translation-table 1
      # licence: none
      <eps>\tthe\t1
      bank\tbank\t0.5
      bank\tbench\t0.25
      bank\tseat\t0.125
      #\t"\t1.5e-05
      座\tseat\t0.375
      """;

  @TempDir Path folder;
  private TranslationTable table;

  @BeforeEach
  void read() throws IOException {
    table = TranslationTable.read(text(FORMAT_1));
  }

  private static List<String> bank(TranslationTable table) {
    return table.translations("bank").stream().map(Translation::english).toList();
  }

  private static void assertRefused(ThrowingCallable read, String message) {
    assertThatThrownBy(read).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  private void assertSameEntries(TranslationTable other, List<String> words) {
    assertThat(other.words()).isEqualTo(words);
    for (String word : words) {
      assertThat(other.translations(word)).hasSameSizeAs(table.translations(word));
      for (Translation t : table.translations(word)) {
        assertThat(other.probability(word, t.english())).isCloseTo(t.probability(), within(1e-7));
      }
    }
  }

  @Test
  void writesWhatItRead() throws IOException {
    table.write(folder.resolve("table"), "licence:\nnone");
    assertThat(Files.readString(folder.resolve("table"))).isEqualTo(FORMAT_1);
    table.write(folder.resolve("table.gz"));
    assertThat(Files.readAllBytes(folder.resolve("table.gz"))).startsWith(0x1f, 0x8b);
    assertSameEntries(
        TranslationTable.read(TextSource.of(folder.resolve("table.gz"))), table.words());
  }

  @Test
  void sortsRowsAndKeepsTheHigherOfARepeatedPair() throws IOException {
    assertThat(
            TranslationTable.read(text("a\tx\t.25\nb\tx\t1\na\ty\t.5\na\tx\t.125\na\tz\t0\n"))
                .translations("a"))
        .containsExactly(new Translation("y", 0.5), new Translation("x", 0.25));
    assertThat(table.translations("unknown")).isEmpty();
    assertThat(table.probability("bank", "unknown")).isZero();
  }

  @Test
  void prunes() {
    assertThat(bank(table.withMinProbability(0.25))).containsExactly("bank", "bench");
    assertThat(bank(table.withMaxTranslations(1))).containsExactly("bank");
    assertThat(bank(table.withMass(0.5))).containsExactly("bank");
    assertThat(bank(table.withMass(0.51))).containsExactly("bank", "bench");
    assertThat(table.withMass(0.6).normalized().probability("bank", "bench"))
        .isCloseTo(1.0 / 3, within(1e-7));
    assertThat(table.withMinProbability(0.4).words()).containsExactly("<eps>", "bank");
    assertThatIllegalArgumentException().isThrownBy(() -> table.withMinProbability(Double.NaN));
  }

  @Test
  void invertsByBayesRule() {
    assertThat(table.inverted().translations("seat"))
        .containsExactly(new Translation("座", 0.75), new Translation("bank", 0.25));
    assertThat(table.inverted().translations("the")).isEmpty();
  }

  @Test
  void printsSevenSignificantDigits() {
    assertThat(List.of(1f, 0.1f, 1e-4f, 1e-5f, 0.99999994f, 0.099999994f, Float.MIN_NORMAL))
        .map(ProbabilityFormat::format)
        .containsExactly("1", "0.1", "0.0001", "1e-05", "0.9999999", "0.09999999", "1.175494e-38");
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      float p = (float) Math.pow(10, -37.9 * random.nextDouble());
      assertThat(new BigDecimal(ProbabilityFormat.format(p)))
          .isEqualByComparingTo(
              new BigDecimal(p).round(new MathContext(7, RoundingMode.HALF_EVEN)));
    }
  }

  @Test
  void exchangesWithFastAlign() throws IOException {
    TranslationTable read =
        TableFormats.readFastAlign(text("a\tx\t-0.693147\na\ty\t-inf\nb y 0\n"));
    assertThat(read.probability("a", "x")).isCloseTo(0.5, within(1e-6));
    assertThat(read.size()).isEqualTo(2);
    TableFormats.writeFastAlign(table, folder.resolve("params"));
    assertThat(Files.readAllLines(folder.resolve("params"))).contains("bank\tbank\t-0.6931472");
    assertSameEntries(
        TableFormats.readFastAlign(TextSource.of(folder.resolve("params"))), table.words());
  }

  @Test
  void exchangesWithGiza() throws IOException {
    TranslationTable read =
        TableFormats.readGiza(text("0 2 0.25\n7 2 1\n"), text("7 hund 3\n"), text("2 dog 4\n"));
    assertThat(read.probability("<eps>", "dog")).isEqualTo(0.25);
    assertThat(read.probability("hund", "dog")).isEqualTo(1);
    Path entries = folder.resolve("t.final");
    Path sources = folder.resolve("src.vcb");
    Path targets = folder.resolve("trg.vcb");
    TableFormats.writeGiza(table, entries, sources, targets);
    assertThat(Files.readAllLines(entries)).startsWith("0 2 1", "2 3 0.5");
    assertSameEntries(
        TableFormats.readGiza(
            TextSource.of(entries), TextSource.of(sources), TextSource.of(targets)),
        table.words());
  }

  @Test
  void exchangesPsqJson() throws IOException {
    Path file = folder.resolve("psq.json");
    TableFormats.writePsq(table, file);
    assertThat(Files.readString(file))
        .isEqualTo(
            "{\"bank\":{\"bank\":0.5,\"bench\":0.25,\"seat\":0.125},"
                + "\"#\":{\"\\\"\":1.5e-05},\"座\":{\"seat\":0.375}}\n");
    assertSameEntries(TableFormats.readPsq(TextSource.of(file)), List.of("bank", "#", "座"));
  }

  @Test
  void namesWhatIsWrongAndWhere() {
    assertRefused(() -> TranslationTable.read(text("a\tx\t1\na x 1\n")), "test:2: expected");
    assertRefused(() -> TranslationTable.read(text("a\tx\t-2.3\n")), "if it is a logarithm");
    assertRefused(() -> TranslationTable.read(text("a\tx\tNaN\n")), "not a probability");
    assertRefused(() -> TranslationTable.read(text("# nothing\n")), "has no entries");
    assertRefused(
        () -> TranslationTable.read(text(FORMAT_1.replace("table 1", "table 2"))), "newer");
    assertRefused(() -> TableFormats.readFastAlign(text("a x 0.5\n")), "not the logarithm");
    assertRefused(
        () -> TableFormats.readGiza(text("2 9 1\n"), text("2 a 1\n"), text("2 x 1\n")), "id 9");
    assertRefused(() -> TableFormats.readPsq(text("{\"a\":\n{\"x\": \"1\"}}")), "test:2: column");
    assertRefused(() -> TableFormats.readPsq(text("{\"a\": {\"x\": 1")), "malformed JSON");
  }
}
