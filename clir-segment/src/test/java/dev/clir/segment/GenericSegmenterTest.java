package dev.clir.segment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericSegmenterTest {
  private static List<Token> segment(String code, String text) {
    return Segmenters.forLanguage(Language.fromCode(code)).segment(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "fr; L’arbre d'O'Brien; L’|arbre|d'|O'Brien",
        "fr; aujourd'hui; aujourd'hui",
        "it; torre dell'acqua; torre|dell'|acqua",
        "tr; İzmir'de vapur; İzmir|'de|vapur",
        "hi; लाल नाव; लाल|नाव",
        "th; แมวบนเรือ; แมว|บน|เรือ"
      })
  void findsWords(String code, String text, String words) {
    assertThat(segment(code, text)).map(Token::text).containsExactly(words.split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "fr, journaux, journal",
    "it, barche, barca",
    "pt, leões, leão",
    "ru, лодками, лодка",
    "tr, KAPILARDA, kapı",
    "tr, köpeği, köpek",
    "ko, 배들이, 배",
    "ar, والقمر, قمر",
    "id, rumahnya, rumah"
  })
  void proposesTheBaseForm(String code, String word, String base) {
    assertThat(segment(code, word).get(0).baseForms()).contains(base);
  }

  @ParameterizedTest
  @CsvSource({"fr, avec, true", "ru, под, true", "id, yang, true", "id, orang, false"})
  void marksFunctionWords(String code, String word, boolean function) {
    assertThat(segment(code, word).get(0).partOfSpeech().isFunctionWord()).isEqualTo(function);
  }
}
