package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | Views of [St. Andrews LOC] by [J. M. W. Turner PER]
          en | Dogs near the [Tower of London LOC]
          en | [Great Yarmouth LOC] beach in April 1908
          en | A French boy with Mr. [O'Brien PER]
          en | [Vincent van Gogh PER]'s chair at the [University of Glasgow ORG]
          en | boats in [scotland LOC]
          en | BOATS IN [SCOTLAND LOC]
          es | Fotos de [Irlanda del Norte LOC] antes de 1900
          es | Perros en la playa. Barcos en [St. Andrews LOC]
          es | Obras de [Miguel de Cervantes PER] del siglo XVII
          es | Vistas de [Londres LOC] de [Thomas Rodger PER]
          de | Ein Hund und zwei Kinder am Strand in [St. Andrews LOC]
          de | Werke von [Allen Jones PER] aus dem Jahr 1976
          de | Ein Mann mit einem Skateboard vor der Backsteinmauer
          de | Häuser in [Frankfurt am Main LOC]
          de | Kanzler [Otto von Bismarck PER] beim Spielen
          de | [Helmut Kohl PER] in der Stadt [Hamburg LOC]
          zh | [克萊德河 LOC]上的船
          zh | [米歇爾·奥巴馬 PER]的照片
          zh | [NBA ORG]球员
          zh | 一只狗在草地上跑
          ja | [クライド川 LOC]のボートと[トーマス・ロジャー PER]
          """)
  void findsNames(String language, String marked) {
    Recognizer rules = Recognizers.rules(Language.fromCode(language));
    assertThat(Marked.by(rules, Marked.plain(marked))).isEqualTo(marked);
  }

  @Test
  void saysWhenATypeIsAGuess() {
    assertThat(Recognizers.rules(Language.ENGLISH).recognize("with Zorbik on Loch Zorbik"))
        .map(Entity::isTypeGuessed)
        .containsExactly(true, false);
  }

  @Test
  void aNumberInANameIsPartOfTheName() {
    assertThat(Recognizers.rules(Language.SPANISH).recognize("dos casas en Tres Cantos"))
        .map(Entity::text)
        .containsExactly("dos", "Tres Cantos");
  }
}
