package dev.clir.dict;

import static dev.clir.core.Language.JAPANESE;
import static dev.clir.core.Language.SPANISH;
import static dev.clir.dict.FreeDictTest.dictd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.core.ResourceStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packages that are made from several dictionaries. */
class CombinedPackagesTest {
  private static final String WIKDICT = "FreeDict+WikDict dictionary\n";

  @TempDir Path folder;
  private ResourceStore store;

  @BeforeEach
  void makeStore() {
    store = ResourceStore.at(folder.resolve("home"));
  }

  @Test
  void pivotsThroughGerman() throws IOException {
    Path index =
        dictd(
            folder,
            "freedict-deu-spa",
            WIKDICT,
            "Stillleben /x/ <n, neut>\nbodegón, naturaleza muerta\nein Bild\n",
            "Windmühle <n, fem>\nel molino de viento\neine Mühle\n",
            "Schloss <n>\nalcázar\nein Bau\n",
            "hölzern <adj>\nde madera\naus Holz\n",
            "Madrid <pn>\nMadrid\neine Stadt\n");
    dictd(folder, "freedict-spa-deu", "Spanish-German\n", "alcázar /x/ <n, m>\nBurg <n, f>\n");
    Files.writeString(
        folder.resolve("de-en"),
        """
        Stillleben {n} :: still life
        Windmühle {f} | Windmühlen {pl} :: windmill | windmills
        Schloss {n} :: lock
        Schloss {n} :: castle
        Burg {f} :: castle
        hölzern {adj} :: wooden
        Madrid [geogr.] :: Madrid
        """);
    assertThat(install(index, SPANISH)).isEqualTo("spa-via-deu");
    assertThat(english(SPANISH, "naturaleza muerta", "spa-via-deu")).containsExactly("still life");
    assertThat(english(SPANISH, "molino de viento", "spa-via-deu")).containsExactly("windmill");
    assertThat(english(SPANISH, "alcazar", "spa-via-deu")).startsWith("castle");
    assertThat(english(SPANISH, "de madera", "spa-via-deu")).isEmpty();
    assertThat(english(SPANISH, "Madrid", "spa-via-deu")).isEmpty();
  }

  @Test
  void pivotsAGenericLanguageThroughGermanInOneDirection() throws IOException {
    Path index = dictd(folder, "freedict-deu-fra", WIKDICT, "Schleuse <n, fem>\nécluse\nein Bau\n");
    Files.writeString(folder.resolve("de-en"), "Schleuse {f} :: sluice\n");
    assertThat(install(index, Language.FRENCH)).isEqualTo("fra-via-deu");
    assertThat(english(Language.FRENCH, "ecluse", "fra-via-deu")).containsExactly("sluice");
  }

  @Test
  void pivotsThroughOneSenseOfAPolishWord() throws IOException {
    dictd(
        folder,
        "freedict-pol-spa",
        WIKDICT,
        "zamek <n>\n1. alcázar\nbudowla\n2. cerrojo\nzasuwa\n");
    Path second =
        dictd(
            folder,
            "freedict-pol-eng",
            WIKDICT,
            "zamek <n>\n1. zip\nsuwak\n2. castle\nbudowla\n3. bolt\nzasuwa\n");
    assertThat(install(second, SPANISH)).isEqualTo("spa-via-pol");
    assertThat(english(SPANISH, "alcázar", "spa-via-pol")).containsExactly("castle");
    assertThat(english(SPANISH, "cerrojo", "spa-via-pol")).containsExactly("bolt");
  }

  @Test
  void pivotsThroughACatalanLemmaAndItsPartOfSpeech() throws IOException {
    Path lexicon = ApertiumTest.write(folder.resolve("spa-cat.autobil.bin"), "cena<n>:sopar<n>");
    ApertiumTest.write(
        folder.resolve("cat-eng.autobil.bin"), "sopar<n><m>:supper<n>", "sopar<vblex>:dine<vblex>");
    ApertiumTest.write(folder.resolve("eng-cat.autobil.bin"), "dinner<n>:sopar<n><m>");
    assertThat(install(lexicon, SPANISH)).isEqualTo("spa-via-cat");
    assertThat(english(SPANISH, "cena", "spa-via-cat"))
        .containsExactlyInAnyOrder("supper", "dinner");
  }

  @Test
  void givesAReadingTheTranslationsOfItsKanji() throws IOException {
    Path index =
        dictd(
            folder,
            "freedict-eng-jpn",
            "English-日本語 " + WIKDICT,
            "sunset <n>\n夕焼け\nthe evening sky\n");
    Files.writeString(folder.resolve("edict"), "夕焼け [ゆうやけ] /(n) afterglow/(P)/\n");
    assertThat(install(index, JAPANESE)).isEqualTo("freedict-eng-jpn");
    assertThat(english(JAPANESE, "ゆうやけ", "freedict-eng-jpn")).containsExactly("sunset");
  }

  @Test
  void namesThePartThatIsMissingOrUseless() throws IOException {
    Path index = dictd(folder, "freedict-pol-spa", WIKDICT, "kot <n>\ngato\nzwierzę\n");
    assertThatThrownBy(() -> install(index, SPANISH))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("also needs dict-freedict-pol-eng", "same folder");
    dictd(folder, "freedict-pol-eng", WIKDICT, "pies <n>\ndog\nzwierzę\n");
    assertThatThrownBy(() -> install(index, SPANISH))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("has no entries");
    assertThat(store.list()).isEmpty();
  }

  private String install(Path file, Language language) throws IOException {
    return DictionaryPackage.installFrom(file, language, store, Progress.NONE).name();
  }

  private List<String> english(Language language, String word, String source) throws IOException {
    return Dictionaries.standard(language, store).lookup(word).stream()
        .filter(t -> t.sources().contains(source))
        .map(Translation::english)
        .toList();
  }
}
