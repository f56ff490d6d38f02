package dev.clir.dict;

import static dev.clir.core.Language.GERMAN;
import static dev.clir.core.Language.SPANISH;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreeDictTest {
  private static final String TEI =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE TEI SYSTEM "freedict-P5.dtd">
      <TEI xmlns="http://www.tei-c.org/ns/1.0">
      <teiHeader><title>Spanish-English Dictionary</title></teiHeader>
      <text><body>
      <entry><form><orth>puente</orth><pron>pwente</pron></form>
        <sense><cit type="trans"><quote>bridge</quote></cit>
          <cit type="example"><quote>un puente alto</quote>
            <cit type="trans"><quote>a high bridge</quote></cit></cit></sense>
        <sense><cit type="trans"><quote>long weekend</quote></cit></sense></entry>
      <entry><form><orth>río</orth></form><trans><tr>river</tr></trans></entry>
      </body></text></TEI>
      """;

  @TempDir Path folder;

  /** Writes a database and returns its index. */
  static Path dictd(Path folder, String name, String title, String... articles) throws IOException {
    StringBuilder index = new StringBuilder("00databaseshort\tA\t" + numeral(title) + "\n");
    String text = title;
    for (String article : articles) {
      index.append("key\t" + numeral(text) + "\t" + numeral(article) + "\n");
      text += article;
    }
    Files.writeString(folder.resolve(name + ".dict"), text);
    return Files.writeString(folder.resolve(name + ".index"), index);
  }

  private static String numeral(String text) {
    String digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    int length = text.getBytes(UTF_8).length;
    return "" + digits.charAt(length / 64) + digits.charAt(length % 64);
  }

  @Test
  void readsDictd() throws IOException {
    Path index =
        dictd(
            folder,
            "words",
            "Spanish-English Dictionary\n",
            "avión /aˈβjon/ <n, masc>\naeroplane\n   \"un avión grande\" - a big one\n",
            "alambre /aˈlambɾe/\n1. wire\n2. ironwire\n see: {cable}\n",
            "a bordo /a ˈβorðo/\naboard\n");
    Dictionary dictionary = Dictionaries.read(TextSource.of(index), SPANISH);
    assertThat(english(dictionary, "avion")).containsExactly("aeroplane");
    assertThat(english(dictionary, "alambre")).containsExactly("wire", "iron wire");
    assertThat(english(dictionary, "a bordo")).containsExactly("aboard");
  }

  @Test
  void invertsADictionaryFromEnglish() throws IOException {
    Path index = dictd(folder, "eng-spa", "Words\n", "Wales /weilz/\nGales, País de Gales\n");
    Dictionary dictionary = Dictionaries.read(TextSource.of(index), SPANISH);
    assertThat(english(dictionary, "pais de gales")).containsExactly("Wales");
    assertThat(dictionary.contains("Wales")).isFalse();
  }

  @Test
  void reportsADamagedDatabase() throws IOException {
    Path index = dictd(folder, "words", "Words\n", "río\nriver\n");
    Files.writeString(index, "mar\tA\tZZ\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> Dictionaries.read(TextSource.of(index), SPANISH))
        .hasMessageContaining("words.index:3: the article lies beyond");
    Files.delete(folder.resolve("words.dict"));
    assertThatThrownBy(() -> Dictionaries.read(TextSource.of(index), SPANISH))
        .hasMessageContaining("words.dict.dz beside it");
  }

  @Test
  void readsTeiWithoutItsExamples() throws IOException {
    Dictionary dictionary = read(SPANISH, TEI);
    assertThat(english(dictionary, "puente")).containsExactly("bridge", "long weekend");
    assertThat(english(dictionary, "río")).containsExactly("river");
  }

  @Test
  void reportsDamagedTeiAndTheWrongLanguage() {
    assertThatThrownBy(() -> read(SPANISH, TEI.replace("</tr>", "")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:11: malformed XML");
    assertThatThrownBy(() -> read(GERMAN, TEI)).hasMessageContaining("for es, not de");
  }

  @Test
  void readsNoOtherFileThatTeiNames() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String entity = "[<!ENTITY x SYSTEM \"" + other.toUri() + "\">]";
    String tei = TEI.replace("SYSTEM \"freedict-P5.dtd\"", entity).replace("river", "river &x;");
    assertThat(english(read(SPANISH, tei), "río")).containsExactly("river");
  }
}
