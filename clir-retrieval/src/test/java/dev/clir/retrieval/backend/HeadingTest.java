package dev.clir.retrieval.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.backend.AnalyzedCaption.Passage;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
  private static List<String> terms(String name, String text, Field field) {
    return new Passage(name, 0, text, EnglishAnalysis.of(true).words(text)).terms(field);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          categories = boat, sailing                  = SUBJECT     = boat sail|boat|sail
          categories = Sailing boats                  = SUBJECT     = boat sail
          categories = ship - non-specific            = SUBJECT     = non ship specif|ship|non specif
          categories = Dogs--Japan                    = SUBJECT     = dog japan|dog|japan
          location   = Lake of Como; Italy            = PLACE       = como itali lake|como lake|itali
          title      = Carnation, Lily, Lily, Rose    = WHOLE_TITLE = carnat lili rose
          title      = The Bride (The Large Glass)    = SUBTITLE    = bride|glass larg
          author     = Joseph Mallord William Turner  = SURNAME     = turner
          author     = Turner, William                = SURNAME     = turner
          author     = Henry Moore OM, CH             = SURNAME     = moore
          author     = Hans Holbein the Younger       = SURNAME     = holbein
          author     = Vincent van Gogh (1853–1890)   = SURNAME     = gogh
          author     = Gilbert & George               = SURNAME     = gilbert|george
          author     = Adams, Ansel; Joan Miró        = SURNAME     = adams|miro
          """)
  void valuesBecomeTerms(String name, String text, Field field, String expected) {
    assertThat(String.join("|", terms(name, text, field))).isEqualTo(expected);
  }

  @Test
  void aSentenceIsNoHeading() {
    assertThat(terms("title", "one long day ".repeat(5), Field.WHOLE_TITLE)).isEmpty();
  }

  @Test
  void anyTextGivesHeadingsThatLieWithinIt() {
    List<String> pieces =
        List.of(
            "Ab", "the", "and", "OM", " ", " ", ",", "-", "–", "(", ";", "&", "/", "é", "𠮷", "1");
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      for (String name : List.of("title", "author", "location", "categories")) {
        Passage passage = new Passage(name, 0, text, EnglishAnalysis.of(true).words(text));
        for (Field field : Field.values()) {
          for (Heading heading : Heading.of(passage, field)) {
            assertThat(text.substring(heading.start(), heading.end())).as(text).isNotBlank();
            assertThat(heading.term()).as(text).isNotBlank();
          }
        }
      }
    }
  }
}
