package dev.clir.dict;

import static dev.clir.core.Language.CHINESE;
import static dev.clir.core.Language.SPANISH;
import static dev.clir.dict.Fixtures.english;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledTest {
  private static final String GLOSSARY = "湖\tloch\t3\n湖\tlake\t1\n蒸汽船\tsteamer\n";

  @TempDir Path folder;

  private Path compile(String name) throws IOException {
    Path file = folder.resolve(name);
    assertThat(Dictionaries.compile(TextSource.of("ours", GLOSSARY), CHINESE, file)).isEqualTo(2);
    return file;
  }

  private Dictionary open(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "copy", ".dict"), bytes);
    return Dictionaries.read(TextSource.of(file), CHINESE);
  }

  @Test
  void opensTheFirstFormat() throws IOException {
    try (InputStream in = CompiledTest.class.getResourceAsStream("format-1.bin")) {
      Dictionary dictionary = open(in.readAllBytes());
      assertThat(english(dictionary, "湖")).containsExactly("loch", "lake");
      assertThat(Fixtures.weight(dictionary, "湖", "loch")).isEqualTo(0.75);
      assertThat(Fixtures.ends(dictionary, "蒸汽船上", 0)).containsExactly(3);
    }
  }

  @Test
  void compilesToTheSameBytesEachTime() throws IOException {
    assertThat(compile("a")).hasSameBinaryContentAs(compile("b"));
  }

  @Test
  void refusesADamagedNewerOrForeignFile() throws IOException {
    Path file = compile("ours.dict");
    byte[] bytes = Files.readAllBytes(file);
    assertThatThrownBy(() -> open(Arrays.copyOf(bytes, bytes.length - 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
    String newer = new String(bytes, ISO_8859_1).replace("dictionary 1", "dictionary 9");
    assertThatThrownBy(() -> open(newer.getBytes(ISO_8859_1)))
        .hasMessageContaining("newer release");
    assertThatThrownBy(() -> Dictionaries.read(TextSource.of(file), SPANISH))
        .hasMessageContaining("for zh, not es");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("ours.tsv"), GLOSSARY);
    assertThatThrownBy(() -> Dictionaries.compile(TextSource.of(file), CHINESE, file))
        .hasMessageContaining("is the input too");
    assertThat(Files.readString(file)).isEqualTo(GLOSSARY);
  }

  @Property(seed = "1", tries = 150)
  void findsExactlyItsHeadwords(
      @ForAll @Size(min = 1, max = 60)
          Set<@Chars({'a', 'b', '湖', '船'}) @StringLength(min = 1, max = 6) String> words,
      @ForAll @Chars({'a', 'b', 'c', '湖', '船'}) @StringLength(max = 8) String text)
      throws IOException {
    Dictionary dictionary =
        Fixtures.read(
            CHINESE, words.stream().map(w -> w + "\tx" + w + "\n").collect(Collectors.joining()));
    words.forEach(word -> assertThat(english(dictionary, word)).containsExactly("x" + word));
    assertThat(dictionary.contains(text)).isEqualTo(words.contains(text));
    assertThat(Fixtures.ends(dictionary, text, 0))
        .isEqualTo(
            IntStream.rangeClosed(1, text.length())
                .filter(end -> words.contains(text.substring(0, end)))
                .boxed()
                .toList());
  }
}
