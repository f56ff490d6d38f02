package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.record;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.retrieval.query.Note;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries in the languages that have no code of their own, on the built-in resources. */
class GenericLanguagesTest {
  private static CaptionIndex index;

  @BeforeAll
  static void index() throws IOException {
    index =
        Archive.of(
            List.of(
                record("horse", "A horse on the beach", "Ada Raeburn", "", "1925"),
                record("horses", "Horses in a field", "Ivan Petrov", "", "1965"),
                record("cat", "A cat asleep", "Ada Raeburn", "", "1908"),
                record("snail", "A snail", "Ivan Petrov", "Germany", "1908"),
                record("revolution", "The revolution", "Ivan Petrov", "", "1917"),
                record("lock", "A canal lock", "Ada Raeburn", "", "1930")));
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  private static WeightedQuery read(String query) throws IOException {
    return searcher(index).build().translate(query);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "fr; Un homme promène son chien dans la neige pendant que les enfants jouent.",
        "it; Un uomo porta a spasso il cane nella neve mentre i bambini giocano.",
        "pt; Um homem passeia com o cachorro na neve enquanto as crianças brincam.",
        "nl; Een man laat zijn hond uit in de sneeuw terwijl de kinderen spelen.",
        "pl; Mężczyzna wyprowadza psa na śniegu, a dzieci bawią się obok.",
        "tr; Çocuklar oynarken bir adam karda köpeğini gezdiriyor.",
        "id; Seorang pria berjalan dengan anjingnya di atas salju.",
        "ru; Мужчина выгуливает собаку по снегу, пока дети играют.",
        "uk; Чоловік вигулює собаку по снігу, поки діти граються.",
        "fa; مردی با سگش در برف راه می‌رود",
        "ko; Raeburn 고양이",
        "es; Un hombre pasea a su perro por la nieve mientras los niños juegan.",
        "de; Ein Mann führt seinen Hund im Schnee aus, während die Kinder spielen.",
        "en; A horse on the beech with α rays",
        "en; Raeburn"
      })
  void detectsTheLanguage(String code, String query) throws IOException {
    assertThat(read(query).language().code()).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "l'escargot; snail",
        "chevaux de Raeburn; horse",
        "chevaux des années 60; horses",
        "cavalli sulla spiaggia; horse",
        "rivoluzione; revolution",
        "революция; revolution",
        "лошади Петрова; horses",
        "kediler; cat",
        "고양이가; cat",
        "γάτα; cat",
        "Németország; snail"
      })
  void findsByWordsNamesCognatesAndDates(String query, String id) throws IOException {
    assertThat(ids(searcher(index), query)).startsWith(id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chevaux sans Raeburn", "лошади без Raeburn"})
  void withoutExcludes(String query) throws IOException {
    assertThat(ids(searcher(index), query)).containsExactly("horses");
  }

  @ParameterizedTest
  @EnumSource
  void everyLanguageFindsANameAsTypedAndAYear(Language language) throws IOException {
    assertThat(ids(searcher(index).language(language), "Raeburn 1908")).startsWith("cat");
  }

  @Test
  void anUnknownWordIsUntranslatedAndNoTypo() throws IOException {
    WeightedQuery query = searcher(index).build().translate("chevak", Language.FRENCH);

    assertThat(query.concepts()).isEmpty();
    assertThat(query.untranslated()).containsExactly("chevak");
    assertThat(query.notes()).map(Note::kind).containsExactly(Note.Kind.LANGUAGE);
    assertThat(query.notes().get(0).toString()).contains("clir resources install meaning");
  }

  @Test
  void aQueryThatIsUnderstoodHasNoNote() throws IOException {
    assertThat(read("cavalli sulla spiaggia").notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zzkqv prtxw", "sdfghj", "ывапрол"})
  void gibberishHasNoConcepts(String text) throws IOException {
    assertThat(read(text).concepts()).isEmpty();
    assertThat(read(text).untranslated()).containsExactly(text.split(" ", -1));
  }

  @Test
  void aGlossaryServesInflectedForms() throws IOException {
    assertThat(ids(searcher(index, Language.FRENCH, "écluse=lock"), "les écluses"))
        .containsExactly("lock");
  }

  @Test
  void thePreferredLanguageSettlesAWordThatSeveralHave() throws IOException {
    assertThat(ids(searcher(index).preferredLanguage(Language.FRENCH), "chat"))
        .containsExactly("cat");
  }
}
