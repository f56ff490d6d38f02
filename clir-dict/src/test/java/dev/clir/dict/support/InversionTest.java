package dev.clir.dict.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.dict.Dictionaries;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.support.Inversion.Headword;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InversionTest {
  @Test
  void spellsEveryHeadwordThatGivesTheEnglish(@TempDir Path folder) throws IOException {
    String glossary = "船\tboat\n船\tship\n船只\tship\n船只修理厂\tshipyard\n𠮷舟\tboat\n咖啡馆\tcafé\n";
    Path file = folder.resolve("glossary.bin");
    Dictionaries.compile(TextSource.of("glossary", glossary), Language.CHINESE, file);
    Inversion inversion = new Inversion(DictionaryFile.open(file, Language.CHINESE), false);

    assertThat(inversion.headwords("Ship"))
        .extracting(Headword::text)
        .containsExactlyInAnyOrder("船", "船只");
    assertThat(inversion.headwords("boat"))
        .extracting(Headword::text)
        .containsExactlyInAnyOrder("船", "𠮷舟");
    assertThat(inversion.headwords("shipyard")).containsExactly(new Headword("船只修理厂", 1));
    assertThat(inversion.headwords("café")).containsExactly(new Headword("咖啡馆", 1));
    assertThat(inversion.headwords("caf")).isEmpty();
    assertThat(inversion.headwords("")).isEmpty();
  }
}
