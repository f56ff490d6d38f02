package dev.clir.dict;

import static dev.clir.core.Language.GERMAN;
import static dev.clir.dict.Fixtures.english;
import static dev.clir.dict.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clir.core.InputException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GermanTest {
  private static final String DING =
      """
      # Version :: a sample
      Hund {m} [zool.] | Hunde {pl} | Der Hund bellt. :: dog; mutt [coll.] | dogs | The dog barks.
      etw. tragen {vt} (Kleid; Hut) | er/sie trägt :: to wear sth. {wore; worn} | he/she wears
      auf jdn./etw. warten {vi} :: to wait for sb./sth.
      Straße {f} /Str./ <Strasze> :: street /St/
      Schloss {n}; Burg {f} :: castle
      Reifenheber {m} :: tyre/tire lever
      München [geogr.] :: Munich
      Rotes Meer {n} :: Red Sea
      schon {adv} :: already
      schön {adj} :: beautiful
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          Hund = dog|mutt
          hunde = dogs
          tragen = wear
          trägt = wears
          warten = wait for
          Straße = street
          STRASSE = street
          Burg = castle
          Reifenheber = tyre lever
          Muenchen = Munich
          Munchen = Munich
          rotes  Meer = Red Sea
          schon = already
          schoen = beautiful
          """)
  void cleansBothSides(String word, String expected) throws IOException {
    assertThat(english(read(GERMAN, DING), word)).containsExactly(expected.split("\\|", -1));
  }

  @Test
  void leavesExampleSentencesOut() throws IOException {
    assertThat(Fixtures.ends(read(GERMAN, DING), "Hund bellt.", 0)).containsExactly(4);
  }

  @Test
  void namesTheDamagedLine() {
    assertThatThrownBy(() -> read(GERMAN, DING + "Katze {f} | Kat"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test:12: not a Ding entry");
  }
}
