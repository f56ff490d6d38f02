package dev.clir.segment;

import static dev.clir.segment.Words.content;
import static dev.clir.segment.Words.cut;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseFormsTest {
  private static Segmenter engine(String code) {
    return Segmenters.forLanguage(Language.fromCode(code));
  }

  private static List<String> forms(String code, String word) {
    return engine(code).segment(word).get(0).baseForms();
  }

  @ParameterizedTest
  @CsvSource({
    "es, perros>perro luces>luz canciones>canción jóvenes>joven árboles>árbol calles>calle",
    "es, país>país lunes>lunes casa>casa niñas>niña blancas>blanco sentada>sentado",
    "es, juega>jugar sostuvo>sostener conozco>conocer busqué>buscar vuelan>volar hizo>hacer",
    "es, durmiendo>dormir leyendo>leer mirándose>mirar dárselo>dar surfeando>surfear",
    "es, avion>avión montanas>montaña camiones>camión deforestacion>deforestación",
    "de, Hunde>hund Kindern>kind Häuser>haus Äpfel>apfel Frauen>frau Museen>museum",
    "de, Garten>garten Musiker>musiker Kirche>kirche Eisbären>eisbär Lehrerinnen>lehrerin",
    "de, roten>rot weißem>weiß dunkles>dunkel älterer>alt größten>groß besten>gut",
    "de, läuft>laufen saßen>sitzen spielte>spielen gesungen>singen aufgehängt>aufhängen",
    "de, abgeschnitten>abschneiden aufzustehen>aufstehen schlafende>schlafen",
    "de, Muenchen>münchen Baeume>baum Strasse>straße Madchen>mädchen Feuer>feuer",
    "en, dogs>dog children>child boxes>box ladies>lady dog’s>dog running>run making>make",
    "en, sat>sit carried>carry building>building glass>glass news>news",
    "ja, 走った>走る 白く>白い ｶﾀｶﾅ>カタカナ Ｔシャツ>tシャツ Tシャツ>tシャツ"
  })
  void theFirstFormIsTheDictionaryForm(String code, String pairs) {
    SoftAssertions softly = new SoftAssertions();
    for (String pair : pairs.split(" ", -1)) {
      String[] sides = pair.split(">", -1);
      softly.assertThat(forms(code, sides[0])).as(pair).startsWith(sides[1]);
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource({
    "es, perritos>perro vaquilla>vaca grandísimo>grande rápidamente>rápido pintadas>pintar",
    "es, cocina>cocinar gran>grande mírame>mirar albornoces>albornoz chapotean>chapotear",
    "de, Gaensebluemchen>gänseblümchen gekleideter>kleiden Pfähle>pfahl Zikaden>zikade",
    "en, bigger>big saw>see",
    "ja, 走った>はしる 林檎>りんご りんご>リンゴ 大きな>大きい コンピューター>コンピュータ"
  })
  void otherReadingsFollow(String code, String pairs) {
    SoftAssertions softly = new SoftAssertions();
    for (String pair : pairs.split(" ", -1)) {
      String[] sides = pair.split(">", -1);
      softly.assertThat(forms(code, sides[0])).as(pair).contains(sides[1]);
    }
    softly.assertAll();
  }

  @Test
  void caseTellsNounsAndNamesFromOtherWords() {
    assertThat(engine("de").segment("die jungen Jungen"))
        .extracting(token -> token.baseForms().get(0))
        .containsExactly("die", "jung", "junge");
    assertThat(engine("es").segment("calle de Cervantes").get(2).baseForms())
        .startsWith("cervantes");
  }

  @ParameterizedTest
  @CsvSource({
    "es, ¿El perro esta en la playa?, perro playa",
    "de, Ein Hund ist ueber dem Zaun., Hund Zaun",
    "en, It’s a dog on the beach, dog beach",
    "ja, 2匹の犬が公園を走っている。, 2 犬 公園 走っ",
    "ja, 1908年の人たち, 1908 年 人"
  })
  void functionWordsAreMarked(String code, String text, String content) {
    assertThat(content(engine(code), text)).isEqualTo(content);
  }

  @ParameterizedTest
  @CsvSource({
    "es, La mujer quiere comer en un lugar y mirando el mar, quiere comer mirando",
    "de, Die Kinder laufen und das Essen steht im Garten, laufen steht",
    "en, The brown dog sits by water and children ran holding rings, sits ran holding"
  })
  void likelyVerbsAreMarked(String code, String text, String verbs) {
    List<Token> tokens = engine(code).segment(text);
    assertThat(
            Words.spaced(
                tokens.stream().filter(t -> t.partOfSpeech() == PartOfSpeech.VERB).toList()))
        .isEqualTo(verbs);
  }

  @Test
  void hyphensPartWordsExceptAfterALetter() {
    assertThat(cut(engine("de"), "rot-weißes T-Shirt, O'Brien"))
        .isEqualTo("rot - weißes T-Shirt , O'Brien");
  }

  @Test
  void japaneseHasWordClasses() {
    assertThat(engine("ja").segment("京都の古い寺を見る"))
        .extracting(Token::partOfSpeech)
        .containsExactly(
            PartOfSpeech.PROPER_NOUN,
            PartOfSpeech.PARTICLE,
            PartOfSpeech.ADJECTIVE,
            PartOfSpeech.NOUN,
            PartOfSpeech.PARTICLE,
            PartOfSpeech.VERB);
  }
}
