package dev.clir.dict;

import static dev.clir.core.Language.SPANISH;
import static dev.clir.dict.Fixtures.english;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApertiumTest {
  private static final List<String> TAGS = List.of("n", "m", "f", "pl", "vblex", "pri");

  @TempDir Path folder;
  private Path lexicon;

  @BeforeEach
  void writeLexicon() throws IOException {
    lexicon =
        write(
            "spa-eng.autobil.bin",
            "niño<n><m>:boy<n>",
            "niño<n><f>:girl<n>",
            "banco<n><m>:bank<n>",
            "echar# de menos<vblex>:miss<vblex>");
  }

  @Test
  void readsTheLexiconAlone() throws IOException {
    assertThat(english(read(), "echar de menos")).containsExactly("miss");
    assertThat(english(read(), "banco")).containsExactly("bank");
  }

  @Test
  void addsTheOtherDirectionsSynonyms() throws IOException {
    write("eng-spa.autobil.bin", "bench<n>:banco<n><m>", "bank<n>:banco<n><m>");
    assertThat(english(read(), "banco")).containsExactly("bank", "bench");
  }

  @Test
  void translatesEachInflectedFormByItsOwnTags() throws IOException {
    write(
        "spa-eng.automorf.bin",
        "niñas:niño<n><f><pl>",
        "niño:niño<n><m>",
        "echa de menos:echar<vblex><pri># de menos");
    Dictionary dictionary = read();
    assertThat(english(dictionary, "niñas")).containsExactly("girl");
    assertThat(english(dictionary, "niño")).containsExactly("boy");
    assertThat(english(dictionary, "echa de menos")).containsExactly("miss");
  }

  @Test
  void damageGivesAResultOrAMessage() throws IOException {
    byte[] whole = Files.readAllBytes(lexicon);
    Files.write(lexicon, Arrays.copyOf(whole, whole.length - 9));
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
    Random random = new Random(7);
    for (int i = 0; i < 300; i++) {
      byte[] damaged = whole.clone();
      damaged[4 + random.nextInt(whole.length - 4)] = (byte) random.nextInt();
      Files.write(lexicon, damaged);
      try {
        assertThat(read().lookup("zzz")).isEmpty();
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("spa-eng.autobil.bin");
      }
    }
  }

  private Dictionary read() throws IOException {
    return Dictionaries.read(TextSource.of(lexicon), SPANISH);
  }

  private Path write(String name, String... pairs) throws IOException {
    return write(folder.resolve(name), pairs);
  }

  /** Writes a transducer in which each pair is a chain of arcs from state 0; arc n enters n + 1. */
  static Path write(Path path, String... pairs) throws IOException {
    List<Integer> symbols = new ArrayList<>();
    List<Integer> firstArcs = new ArrayList<>();
    List<Integer> finals = new ArrayList<>();
    for (String pair : pairs) {
      int[] in = symbols(pair.substring(0, pair.indexOf(':')));
      int[] out = symbols(pair.substring(pair.indexOf(':') + 1));
      firstArcs.add(symbols.size() / 2);
      for (int i = 0; i < Math.max(in.length, out.length); i++) {
        symbols.add(TAGS.size() + (i < in.length ? in[i] : 0));
        symbols.add(TAGS.size() + (i < out.length ? out[i] : 0));
      }
      finals.add(symbols.size() / 2);
    }
    Out file = new Out().header("LTTB").string("").number(TAGS.size());
    TAGS.forEach(file::string);
    file.number(symbols.size() / 2);
    symbols.forEach(file::number);
    file.number(1).string("main@standard").header("LTTD").number(0).number(finals.size());
    for (int i = 0; i < finals.size(); i++) {
      file.number(finals.get(i) - (i == 0 ? 0 : finals.get(i - 1)));
    }
    file.number(symbols.size() / 2 + 1).number(firstArcs.size());
    for (int i = 0; i < firstArcs.size(); i++) {
      file.number(firstArcs.get(i) - (i == 0 ? 0 : firstArcs.get(i - 1)));
      file.number(firstArcs.get(i) + 1);
    }
    for (int state = 1; state <= symbols.size() / 2; state++) {
      if (finals.contains(state)) {
        file.number(0);
      } else {
        file.number(1).number(state).number(1);
      }
    }
    return Files.write(path, file.toByteArray());
  }

  private static int[] symbols(String text) {
    return Pattern.compile("<\\w+>|.")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .mapToInt(s -> s.length() == 1 ? s.charAt(0) : -1 - TAGS.indexOf(s.replaceAll("[<>]", "")))
        .toArray();
  }

  private static final class Out extends ByteArrayOutputStream {
    Out header(String magic) {
      writeBytes(Arrays.copyOf(magic.getBytes(US_ASCII), 12));
      return this;
    }

    Out number(int value) {
      if (value >= 0x40) {
        write(0x40 | value >> 8);
      }
      write(value);
      return this;
    }

    Out string(String text) {
      number(text.length());
      text.chars().forEach(this::number);
      return this;
    }
  }
}
