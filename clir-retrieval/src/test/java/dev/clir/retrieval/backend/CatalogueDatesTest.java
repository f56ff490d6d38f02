package dev.clir.retrieval.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.query.DateRange;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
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
