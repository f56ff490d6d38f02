package dev.clir.dict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.dict.internal.DictionaryProfile;
import dev.clir.dict.internal.compiled.CompiledLexicon;
import dev.clir.dict.internal.compiled.DictionaryFile;
import dev.clir.dict.internal.compiled.ReverseIndex;
import dev.clir.dict.support.TatoebaTables;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DictionaryProfileTest {
  @ParameterizedTest
  @EnumSource
  void everyLanguageHasItsBuiltInDictionaries(Language language) {
    DictionaryProfile profile = DictionaryProfile.of(language);
    assertThat(profile.builtIn().isEmpty()).isEqualTo(language == Language.ENGLISH);
    for (DictionaryProfile.Weighted builtIn : profile.builtIn()) {
      DictionaryFile file = DictionaryFile.builtIn(builtIn.source(), language);
      assertThat(file.source()).isEqualTo(builtIn.source().label());
      // Every source has the name of a large country, or an everyday noun.
      ReverseIndex english = new ReverseIndex(new CompiledLexicon(file));
      assertThat(
              Stream.of("Italy", "Spain", "house", "dog", "water")
                  .flatMap(word -> english.candidates(word).stream()))
          .as("%s for %s", builtIn.source(), language)
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = "ENGLISH", mode = EnumSource.Mode.EXCLUDE)
  void aGlossaryMayBeHeadedWithTheLanguagesCode(Language language) throws IOException {
    Dictionary glossary = Fixtures.read(language, "en," + language.code() + "\nlake,x\n");
    assertThat(Fixtures.english(glossary, "x")).containsExactly("lake");
  }

  @Test
  void aColumnCalledIdIsNotTakenForIndonesian() throws IOException {
    for (Language language : List.of(Language.GERMAN, Language.INDONESIAN)) {
      Dictionary glossary = Fixtures.read(language, "id,term,english\nA1,x,lake\n");
      assertThat(Fixtures.english(glossary, "x")).containsExactly("lake");
    }
  }

  @Test
  void accentsMayBeLeftOffAGenericLanguageButNotChanged() throws IOException {
    Dictionary glossary = Fixtures.read(Language.VIETNAMESE, "cá\tfish\n");
    assertThat(Fixtures.english(glossary, "ca")).containsExactly("fish");
    assertThat(glossary.contains("cà")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"fr, Allemagne, Germany", "it, tre, three", "ru, мая, May", "tr, Almanca, German"})
  void aGenericLanguageHasCldrsNames(String code, String word, String english) {
    assertThat(Fixtures.english(Dictionaries.builtIn(Language.fromCode(code)), word))
        .startsWith(english);
  }

  @Test
  void opensATatoebaTableAlone() {
    assertThat(TatoebaTables.open(Language.ENGLISH)).isEmpty();
    Translation dog = TatoebaTables.open(Language.GERMAN).orElseThrow().lookup("Hund").get(0);
    assertThat(dog.english()).isEqualTo("dog");
    assertThat(dog.sources()).containsExactly("tatoeba");
  }
}
