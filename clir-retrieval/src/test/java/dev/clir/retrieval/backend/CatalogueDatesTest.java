package dev.clir.retrieval.backend;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.clir.retrieval.query.DateRange;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueDatesTest {
  @ParameterizedTest
  @CsvSource({
    "c.1830–41, 1830 to 1841", "?1828, 1828", "1796–7, 1796 to 1797", "published 1810, 1810",
    "1920s, 1920 to 1929", "17 July 1934, 1934-07", "April 2002, 2002-04", "2002-04-17, 2002-04",
    "1799–1801, 1799 to 1801", "date not known, null", "'', null"
  })
  void readsWhatCataloguersWrite(String text, String range) {
    assertThat(String.valueOf(CatalogueDates.parse(text))).isEqualTo(range);
  }

  /** 1 BC is the ISO year 0, so 1479 BC is -1478. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ca. 1479–1458 B.C.                 | -1478 to -1457
          Dynasty 18, ca. 1479–58 B.C.E.     | -1478 to -1457
          332–30 BC                          | -331 to -29
          44 BCE                             | -43
          15 March 44 BC                     | -0043-03
          B.C. 500-400                       | -499 to -399
          c. 2,500 BC                        | -2499
          30,000 BC                          | until -9999
          27 B.C.–A.D. 14                    | -26 to 14
          100 BCE - 100 CE                   | -99 to 100
          A.D. 98–117                        | 98 to 117
          50–100 CE                          | 50 to 100
          AD 79                              | 79
          618–907                            | 618 to 907
          ca. 850                            | 850
          960–1279                           | 960 to 1279
          430s BC                            | -438 to -429
          5th century B.C.                   | -499 to -400
          late 5th–early 4th century BC      | -433 to -366
          50 BC–20 AD                        | -49 to 20
          1900/1910                          | 1900 to 1910
          1st century BC–1st century AD      | -99 to 99
          3rd millennium B.C.                | -2999 to -2000
          late 19th century                  | 1866 to 1899
          late 18th C                        | 1766 to 1799
          Nineteenth century                 | 1800 to 1899
          mid-to-late 19th century           | 1833 to 1899
          late 18th/early 19th century       | 1766 to 1833
          18th and 19th centuries            | 1700 to 1899
          first half of the 19th century     | 1800 to 1849
          third quarter 19th century         | 1850 to 1874
          last third of the 19th century     | 1866 to 1899
          late 19th century–1920             | 1866 to 1920
          1890s–early 20th century           | 1890 to 1933
          19th century, c.1850               | 1850
          19th century, cast 1970            | 1800 to 1899
          186-                               | 1860 to 1869
          [187-?]                            | 1870 to 1879
          18--                               | 1800 to 1899
          [18--?]                            | 1800 to 1899
          18uu                               | 1800 to 1899
          189?                               | 1890 to 1899
          [186-]-[187-]                      | 1860 to 1879
          [18]94                             | 1894
          c1894                              | 1894
          q18501860                          | 1850 to 1860
          1003 [1594-1595]                   | 1594 to 1595
          5654 [1893 or 1894]                | 1893 to 1894
          1893 [i.e. 1894]                   | 1894
          1912 [printed 1970]                | 1912
          [between 1906 and 1912]            | 1906 to 1912
          A.H. 1003/A.D. 1594–95             | 1594 to 1595
          1003 AH                            | 1594 to 1595
          189X                               | 1890 to 1899
          18XX                               | 1800 to 1899
          1985-XX-XX                         | 1985
          1985-04-XX                         | 1985-04
          2004-06~                           | 2004-06
          ?2004-06-~11                       | 2004-06
          1950-21                            | 1950
          -0499                              | -499
          -1479/-1458                        | -1479 to -1458
          0850                               | 850
          2004-06/2006-08                    | 2004-06 to 2006-08
          2004-02-01/2005                    | 2004-02 to 2005-12
          186X/187X                          | 1860 to 1879
          [1667,1668,1670..1672]             | 1667 to 1672
          {1960,1961-12}                     | 1960 to 1961
          [..1760-12-03]                     | until 1760
          ../1884                            | until 1884
          /1884                              | until 1884
          1985-04-12/..                      | from 1985-04
          before 1900                        | until 1899
          pre-1900                           | until 1899
          before 500 BC                      | until -500
          before 17 July 1934                | until 1934-07
          [not after 1900]                   | until 1900
          c.1793 or earlier                  | until 1793
          after 1900                         | from 1901
          after c.1830                       | from 1830
          [not before 1900]                  | from 1900
          1596 or after                      | from 1596
          1884-                              | from 1884
          1990–present                       | from 1990
          after 1850, before 1900            | 1851 to 1899
          1939–40, cast before 1949          | 1939 to 1940
          1932, printed later                | 1932
          After Rubens, 1850                 | 1850
          1908-10                            | 1908 to 1910
          17th July 1934                     | 1934-07
          Box 123                            | null
          0000                               | null
          9999                               | null
          ../..                              | null
          """)
  void readsErasCenturiesMarcEdtfAndOpenRanges(String text, String range) {
    assertThat(String.valueOf(CatalogueDates.parse(text))).isEqualTo(range);
  }

  @Property(seed = "5")
  void aRangeBeforeChristComesBack(
      @ForAll @IntRange(min = 100, max = 9000) int last, @ForAll @IntRange(max = 900) int more) {
    assertThat(CatalogueDates.parse("ca. " + (last + more) + "–" + last + " B.C."))
        .isEqualTo(DateRange.years(1 - last - more, 1 - last));
  }

  @Test
  void anyMixtureOfDateWordsGivesARangeOrNothing() {
    String[] words =
        ("1|19|186|1900|0|99999|-|--|/|..|x|?|[|]|,|.| | |s|th| century| millennium| BC|AD |AH "
                + "|before |after |late |last half |i.e. | or later|May |-04")
            .split("\\|", -1);
    Random random = new Random(6);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random.ints(1 + i % 8, 0, words.length).mapToObj(n -> words[n]).collect(joining());
      assertThatCode(() -> CatalogueDates.parse(text)).as(text).doesNotThrowAnyException();
    }
  }

  @Property(seed = "3")
  void aWrittenRangeComesBack(
      @ForAll @IntRange(min = 1200, max = 2000) int first, @ForAll @IntRange(max = 60) int more) {
    assertThat(CatalogueDates.parse("c." + first + "–" + (first + more)))
        .isEqualTo(DateRange.years(first, first + more));
  }

  @Property(seed = "4", tries = 2000)
  void aDateNeedsADigit(
      @ForAll @NumericChars @Chars({'-', '–', '/', '.', ' ', 's', 'c'}) String text) {
    assertThat(CatalogueDates.parse(text) == null || text.chars().anyMatch(Character::isDigit))
        .isTrue();
  }
}
