package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenericRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "ka; 1908; 1908; 1908",
        "hy; 1920s; 1920; 1929",
        "fr; années 30; 1930; 1939",
        "fr; XVIIe siècle; 1600; 1699",
        "it; anni Venti; 1920; 1929",
        "it; secolo XIX; 1800; 1899",
        "ru; 1930-х годов; 1930; 1939",
        "ru; 1908 года; 1908; 1908",
        "ko; 1970년대; 1970; 1979",
        "tr; 1950'ler; 1950; 1959",
        "id; 1990-an; 1990; 1999",
        "nl; tussen 1900 en 1910; 1900; 1910"
      })
  void readsDates(String code, String text, int first, int last) {
    assertThat(Recognizers.dates(Language.fromCode(code)).recognize(text))
        .singleElement()
        .satisfies(
            date -> {
              assertThat(date.text()).isEqualTo(text);
              assertThat(date.period())
                  .contains(Period.between(YearMonth.of(first, 1), YearMonth.of(last, 12)));
            });
  }

  @Test
  void aWordThatStartsLikeARomanNumeralIsNoDate() {
    assertThat(Recognizers.dates(Language.FRENCH).recognize("vieux siècle, il vit")).isEmpty();
  }

  @Test
  void aCapitalAtTheStartProvesNoName() {
    assertThat(Recognizers.rules(Language.FRENCH).recognize("Bateaux peints par Claude Monet"))
        .map(Entity::text)
        .containsExactly("Claude Monet");
  }
}
