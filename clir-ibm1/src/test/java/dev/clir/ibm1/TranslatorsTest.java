package dev.clir.ibm1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class TranslatorsTest {
  private static final List<String> LINES = List.of("one", "two", "three");

  private static Translator script(String script) {
    return Translators.command(List.of("sh", "-c", script));
  }

  private static void assertFails(Translator translator, String message) {
    assertThatThrownBy(() -> translator.translate(LINES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void keepsOneLineForEach() throws IOException {
    assertThat(script("sed s/a/x/").translate(List.of("a b", " ", "b\na", "$(x) 🐶")))
        .containsExactly("x b", "", "b x", "$(x) 🐶");
  }

  @Test
  void passesMoreThanAPipeHoldsOnEveryStream() throws IOException {
    List<String> many = Collections.nCopies(20_000, "a line of some length");
    assertThat(script("head -c 200000 /dev/zero >&2; cat").translate(many)).isEqualTo(many);
  }

  @Test
  void explainsAProgramThatIsMissingOrDies() {
    assertFails(Translators.command(List.of("/no/such/translator")), "cannot be started");
    assertFails(script("echo no model >&2; exit 3"), "exited with status 3 (no model)");
  }

  @Test
  void refusesLostAndExtraLines() {
    assertFails(script("sed 2d"), "printed 2 lines for 3");
    assertFails(script("sed p"), "printed 6 lines for 3");
    assertFails(script("yes"), "printed more than");
  }

  @Test
  void showsTheMessageOfAPipelineThatFailsWithStatusZero() {
    assertFails(script("(echo no stage >&2; exit 1) | cat"), "translated nothing (no stage)");
    assertFails(script("echo no model >&2; sed 's/.*//'"), "translated nothing (no model)");
    assertFails(script("sed 2q; echo crashed >&2"), "printed 2 lines for 3 (crashed)");
  }

  @Test
  void acceptsWarningsBesideTranslationsAndEmptyTranslationsWithoutAny() throws IOException {
    assertThat(script("echo old model >&2; cat").translate(LINES)).isEqualTo(LINES);
    assertThat(script("sed 's/.*//'").translate(LINES)).containsExactly("", "", "");
  }

  @Test
  void stopsAProgramThatHangs() {
    Duration patience = Duration.ofMillis(200);
    assertFails(Translators.command(List.of("sleep", "600"), patience), "was silent for 0.2 s");
    assertFails(
        Translators.command(List.of("sh", "-c", "exec >&-; sleep 600"), patience), "was silent");
  }

  @Test
  @Tag("external")
  void apertiumKeepsLinesApart() throws IOException {
    // Run together, "red" and "car" would change lines, as Spanish puts the noun first.
    List<String> spanish =
        Translators.apertium(Language.ENGLISH, Language.SPANISH)
            .translate(List.of("It is red", "house by the sea", "", "Xyzzy [dog] ^$"));
    assertThat(spanish).hasSize(4);
    assertThat(spanish.get(0)).containsIgnoringCase("roj").doesNotContainIgnoringCase("casa");
    assertThat(spanish.get(1)).containsIgnoringCase("casa");
    assertThat(spanish.get(3)).isEqualToIgnoringCase("Xyzzy [perro] ^$");
  }

  @Test
  @Tag("external")
  void apertiumNamesAMissingPair() {
    assertFails(Translators.apertium(Language.ENGLISH, Language.JAPANESE), "lists eng-jpn");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no-such-stage | cat", "cat | no-such-stage | cat", "cat | no-such-stage"})
  @Tag("external")
  void apertiumNamesAMissingStage(String pipeline, @TempDir Path folder) throws IOException {
    Path modes = Files.createDirectory(folder.resolve("modes"));
    Files.writeString(modes.resolve("broken.mode"), pipeline + "\n");
    Translator apertium =
        Translators.command(List.of("apertium", "-d", folder.toString(), "broken"));
    assertFails(apertium, "no-such-stage");
  }
}
