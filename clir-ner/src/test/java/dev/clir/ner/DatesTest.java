package dev.clir.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  /** Brackets mark the one date of each text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | works from [1988]                        | 1988-01/1988-12
          en | published [1810]                         | 1810-01/1810-12
          en | Rome [before 1900]                       | ../1899-12
          en | Rome [after 1900]                        | 1901-01/..
          en | [until 1900]                             | ../1900-12
          en | [since April 1908]                       | 1908-04/..
          en | [from 1950 onwards]                      | 1950-01/..
          en | [pre-1914] ships                         | ../1913-12
          en | [between 1900 and 1910]                  | 1900-01/1910-12
          en | [from 1900 to 1910]                      | 1900-01/1910-12
          en | [c.1830–41]                              | 1830-01/1841-12
          en | [?1828]                                  | 1823-01/1833-12
          en | [1796–7]                                 | 1796-01/1797-12
          en | [1899-01]                                | 1899-01/1899-01
          en | [1901-02]                                | 1901-01/1902-12
          en | [circa 1900]                             | 1895-01/1905-12
          en | the [1920s]                              | 1920-01/1929-12
          en | the [1800s]                              | 1800-01/1899-12
          en | the [late 1920s]                         | 1926-01/1929-12
          en | the [sixties]                            | 1960-01/1969-12
          en | the ['60s]                               | 1960-01/1969-12
          en | [before the 1920s]                       | ../1919-12
          en | [17 July 1934]                           | 1934-07/1934-07
          en | [July 17th, 1934]                        | 1934-07/1934-07
          en | [before 17 July 1934]                    | ../1934-07
          en | [1934-07-17]                             | 1934-07/1934-07
          en | [4/7/1934]                               | 1934-01/1934-12
          en | [April 2002]                             | 2002-04/2002-04
          en | [between April and June 1908]            | 1908-04/1908-06
          en | [mid-19th-century] ships                 | 1833-01/1866-12
          en | the [first half of the nineteenth century] | 1800-01/1849-12
          en | the [18th and 19th centuries]            | 1700-01/1899-12
          en | [44 BC]                                  | -0043-01/-0043-12
          en | in [2000] people came                    | 2000-01/2000-12
          es | Roma [antes de 1900]                     | ../1899-12
          es | Roma [despues de 1900]                   | 1901-01/..
          es | fotos [anteriores al año 1900]           | ../1899-12
          es | Obras de [1988]                          | 1988-01/1988-12
          es | [entre 1900 y 1910]                      | 1900-01/1910-12
          es | [entre los años 1900 y 1910]             | 1900-01/1910-12
          es | [desde 1900 hasta 1910]                  | 1900-01/1910-12
          es | [a partir de 1950]                       | 1950-01/..
          es | [hacia 1900]                             | 1895-01/1905-12
          es | el [siglo XIX]                           | 1800-01/1899-12
          es | a [finales del siglo XIX]                | 1866-01/1899-12
          es | [entre los siglos XVIII y XIX]           | 1700-01/1899-12
          es | los [años sesenta]                       | 1960-01/1969-12
          es | los [años 60 del siglo XIX]              | 1860-01/1869-12
          es | la [década de 1920]                      | 1920-01/1929-12
          es | [17 de julio de 1934]                    | 1934-07/1934-07
          es | [4/7/1934]                               | 1934-07/1934-07
          de | Rom [vor 1900]                           | ../1899-12
          de | Rom [nach dem Jahr 1900]                 | 1901-01/..
          de | Werke [aus dem Jahr 1988]                | 1988-01/1988-12
          de | [von 1900 bis 1910]                      | 1900-01/1910-12
          de | [zwischen 1900 und 1910]                 | 1900-01/1910-12
          de | [um 1900]                                | 1895-01/1905-12
          de | [ab Maerz 1950]                          | 1950-03/..
          de | [1920er]                                 | 1920-01/1929-12
          de | in den [60er Jahren]                     | 1960-01/1969-12
          de | [Anfang des 19. Jahrhunderts]            | 1800-01/1833-12
          de | am [17. Juli 1934]                       | 1934-07/1934-07
          de | [17.07.1934]                             | 1934-07/1934-07
          zh | [1908年4月]的羅馬                        | 1908-04/1908-04
          zh | [一九〇八年]                             | 1908-01/1908-12
          zh | [１９０８年四月五日]                     | 1908-04/1908-04
          zh | [民國38年]                               | 1949-01/1949-12
          zh | [光緒二十年]                             | 1894-01/1894-12
          zh | [乾隆年間]                               | 1736-01/1795-12
          zh | [19世紀]                                 | 1800-01/1899-12
          zh | [十九世纪末]                             | 1866-01/1899-12
          zh | [19世紀60年代]                           | 1860-01/1869-12
          zh | [上世纪六十年代初]                       | 1960-01/1963-12
          zh | [1900年以前]的羅馬                       | ../1899-12
          zh | [1900年之後]的羅馬                       | 1901-01/..
          zh | [自1900年以來]                           | 1900-01/..
          zh | [從1900年到1910年]                       | 1900-01/1910-12
          zh | [1900至1910年間]                         | 1900-01/1910-12
          zh | [1900年和1910年之間]                     | 1900-01/1910-12
          zh | [1908年4月至6月]                         | 1908-04/1908-06
          zh | [1820年代至30年代]                       | 1820-01/1839-12
          zh | [1900年前後]                             | 1895-01/1905-12
          zh | 紐約[1900年]                             | 1900-01/1900-12
          zh | [1900年]前往                             | 1900-01/1900-12
          zh | [公元前221年]                            | -0220-01/-0220-12
          zh | NBA球员 [2016]                           | 2016-01/2016-12
          ja | [昭和20年]                               | 1945-01/1945-12
          ja | [令和元年5月]                            | 2019-05/2019-05
          ja | [昭和30年代]                             | 1955-01/1964-12
          ja | [昭和20年から30年まで]                   | 1945-01/1955-12
          ja | [明治時代]の写真                         | 1868-01/1912-12
          ja | [19世紀後半]                             | 1850-01/1899-12
          ja | [1900年以前]のローマ                     | ../1900-12
          ja | [1900年より前]のローマ                   | ../1899-12
          ja | [1900年以降]のローマ                     | 1900-01/..
          ja | [1900年から1910年にかけて]               | 1900-01/1910-12
          ja | [1900年頃]                               | 1895-01/1905-12
          ja | [千九百八年]                             | 1908-01/1908-12
          en | statues [1479–1458 B.C.]                 | -1478-01/-1457-12
          en | [ca. 500-400 BCE]                        | -0499-01/-0399-12
          en | [between 500 and 400 BC]                 | -0499-01/-0399-12
          en | [from 500 BC to 400 BC]                  | -0499-01/-0399-12
          en | [27 BC to AD 14]                         | -0026-01/0014-12
          en | [AD 98–117]                              | 0098-01/0117-12
          en | [50–100 AD]                              | 0050-01/0100-12
          en | [2,500 B.C]                              | -2499-01/-2499-12
          en | the [430s BC]                            | -0438-01/-0429-12
          en | [late 5th century B.C.E.]                | -0433-01/-0400-12
          en | the [5th to 4th centuries BC]            | -0499-01/-0300-12
          en | [1st century BC to 1st century AD]       | -0099-01/0099-12
          en | the [3rd millennium BC]                  | -2999-01/-2000-12
          en | [late 19th century]                      | 1866-01/1899-12
          en | [late 18th to early 19th century]        | 1766-01/1833-12
          en | [late 18th and early 19th centuries]     | 1766-01/1833-12
          en | [mid-to-late 19th century]               | 1833-01/1899-12
          en | [2nd half of the 19th c.]                | 1850-01/1899-12
          en | piers [186X]                             | 1860-01/1869-12
          en | piers [187-?]                            | 1870-01/1879-12
          en | [18--] piers                             | 1800-01/1899-12
          en | [1850/1860]                              | 1850-01/1860-12
          de | [1479–1458 v. Chr.]                      | -1478-01/-1457-12
          de | [zwischen 500 und 400 v. Chr]            | -0499-01/-0399-12
          de | [um 2.500 v. u. Z.]                      | -2504-01/-2494-12
          de | [5. Jh. v. Chr.]                         | -0499-01/-0400-12
          de | [3. Jahrtausend v. Chr.]                 | -2999-01/-2000-12
          de | [spätes 19. Jahrhundert]                 | 1866-01/1899-12
          de | [2. Viertel des 19. Jahrhunderts]        | 1825-01/1849-12
          de | [Ende des 18. bis Anfang des 19. Jahrhunderts] | 1766-01/1833-12
          es | [1479-1458 a. C.]                        | -1478-01/-1457-12
          es | [entre 500 y 400 a. C]                   | -0499-01/-0399-12
          es | el [siglo V a. n. e.]                    | -0499-01/-0400-12
          es | [siglos V-IV a. C.]                      | -0499-01/-0300-12
          es | el [tercer milenio a. C.]                | -2999-01/-2000-12
          es | [finales del siglo XVIII y principios del XIX] | 1766-01/1833-12
          zh | [公元前1479年至1458年]                         | -1478-01/-1457-12
          zh | [公元前500-400年]                            | -0499-01/-0399-12
          zh | [公元前500年至前400年]                          | -0499-01/-0399-12
          zh | [公元前27年至公元14年]                           | -0026-01/0014-12
          zh | [前221年]                                  | -0220-01/-0220-12
          zh | [西元前五世紀末]                                | -0433-01/-0400-12
          zh | [公元前5世纪至3世纪]                             | -0499-01/-0200-12
          zh | [公元前三千纪]                                 | -2999-01/-2000-12
          zh | [19世纪末]                                  | 1866-01/1899-12
          zh | [18世纪末19世纪初]                             | 1766-01/1833-12
          ja | [紀元前1479年から1458年まで]                      | -1478-01/-1457-12
          ja | [紀元前3000年頃]                              | -3004-01/-2994-12
          ja | [前5世紀]の壺                                 | -0499-01/-0400-12
          ja | [BC500年]                                 | -0499-01/-0499-12
          ja | [紀元前3千年紀]                                | -2999-01/-2000-12
          en | piers [../1884]                          | ../1884-12
          en | [1884/..]                                | 1884-01/..
          en | [before 500 BC]                          | ../-0500-12
          de | [vor 500 v. Chr.]                        | ../-0500-12
          zh | [公元前500年以前]                              | ../-0500-12
          """)
  void readsADateWithItsRelationWords(String language, String marked, String period) {
    List<Entity> found = recognize(language, marked.replace("[", "").replace("]", ""));
    assertThat(found).hasSize(1);
    assertThat(found.get(0).start()).isEqualTo(marked.indexOf('['));
    assertThat(found.get(0).end()).isEqualTo(marked.indexOf(']') - 1);
    assertThat(found.get(0).period().orElseThrow()).hasToString(period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | 1,234.5 tons                  | 1234.5
          en | two hundred and twenty-one    | 221
          en | 1.5 million                   | 1500000
          en | a 120-foot mast               | 120
          zh | 前10年                        | 10
          zh | 目前200年                     | 200
          en | 1200 metres                   | 1200
          en | about 2000 sheep              | 2000
          es | 1.234,5 kilos                 | 1234.5
          es | treinta y dos perros          | 32
          es | un millón doscientos mil      | 1200000
          de | einundzwanzig Hunde           | 21
          de | zweitausenddreihundertfünf    | 2305
          de | vor 100 Jahren                | 100
          zh | 兩隻狗                        | 2
          zh | 三百零五                      | 305
          zh | 两万五                        | 25000
          zh | 一亿二千万                    | 120000000
          zh | 1.5萬人                       | 15000
          zh | 三点一四                      | 3.14
          zh | 廿五                          | 25
          zh | 两千年的历史                  | 2000
          zh | 100年前                       | 100
          ja | 3万2千円                      | 32000
          ja | 二百五人                      | 205
          """)
  void readsANumber(String language, String text, BigDecimal value) {
    assertThat(recognize(language, text))
        .map(entity -> entity.value().orElseThrow())
        .containsExactly(value);
  }

  @ParameterizedTest
  @CsvSource({
    "en, date not known",
    "en, they may march",
    "en, a man in his sixties",
    "en, someone often tense",
    "es, un perro y una gata",
    "de, ein Hund und August Macke achten darauf",
    "zh, 四川的十字路口有人一起吃三明治",
    "ja, 九州で一緒に"
  })
  void leavesWordsAlone(String language, String text) {
    assertThat(recognize(language, text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"en, 4 July", "es, mayo", "de, Montag", "zh, 四月五日"})
  void aDateWithoutAYearHasNoPeriod(String language, String text) {
    assertThat(recognize(language, text)).containsExactly(Entity.of(Entity.Type.DATE, text, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "en, 1900 and 1910, 2",
    "en, one and two, 2",
    "es, dos tres, 2",
    "zh, 1900年和1910年, 2"
  })
  void keepsAListApart(String language, String text, int count) {
    assertThat(recognize(language, text)).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource({"en, a 100x lens", "en, 150x200 cm", "de, 150- und 200-Meter-Lauf"})
  void aQuantityIsNoYearWithUnknownDigits(String language, String text) {
    assertThat(recognize(language, text)).noneMatch(entity -> entity.period().isPresent());
  }

  private static List<Entity> recognize(String language, String text) {
    return Recognizers.dates(Language.fromCode(language)).recognize(text);
  }
}
