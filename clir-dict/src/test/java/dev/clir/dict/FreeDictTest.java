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
import java.util.List;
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
  void leavesOutThePronunciationsAndDefinitionsOfWikDict() throws IOException {
    Path index =
        dictd(
            folder,
            "words",
            "English-español FreeDict+WikDict dictionary\n",
            "tower //ˈtaʊ.ɚ// //taʊə// <n>\ntorre\ntall building\n",
            "mill /mɪl/ <n>\n1. molino, aceña 2.\ngrinder\n 3.\nits house\n2. taller\n3. fábrica\nworks\n",
            "quay //kiː// <n>\nmuelle 2.\nwharf\n 3.\npier\n",
            "ness /nəs/ <suffix>\n \nquality\n");
    Dictionary dictionary = Dictionaries.read(TextSource.of(index), SPANISH);
    assertThat(english(dictionary, "torre")).containsExactly("tower");
    assertThat(english(dictionary, "muelle")).containsExactly("quay");
    assertThat(List.of("molino", "aceña", "taller", "fábrica"))
        .allSatisfy(word -> assertThat(english(dictionary, word)).containsExactly("mill"));
    assertThat(List.of("tall building", "grinder", "its house", "works", "pier", "quality"))
        .noneMatch(dictionary::contains);
  }

  @Test
  void takesNoOrdinalInADefinitionForASense() throws IOException {
    Path index =
        dictd(
            folder,
            "deu-eng",
            "Deutsch-English FreeDict+WikDict dictionary\n",
            "Mai /maɪ̯/ <n, masc>\nMay\n5. Monat\n",
            "Sekunde /zeˈkʊndə/ <n, fem>\n1. interval\n2. Stufe\n2. second\nkurze Zeit\n");
    Dictionary dictionary = Dictionaries.read(TextSource.of(index), GERMAN);
    assertThat(english(dictionary, "Mai")).containsExactly("May");
    assertThat(english(dictionary, "Sekunde")).containsExactlyInAnyOrder("interval", "second");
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
