package dev.clir.dict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final List<String> CAPTIONS =
      List.of("bank money", "bank money", "bank park", "bench park", "bench park", "pew", "garden");

  private static final WordCounts COUNTS =
      new WordCounts() {
        @Override
        public long documents() {
          return CAPTIONS.size();
        }

        @Override
        public long frequency(String english) {
          return together(english, english);
        }

        @Override
        public long together(String a, String b) {
          return CAPTIONS.stream().filter(text -> text.contains(a) && text.contains(b)).count();
        }
      };

  private static final List<List<Translation>> QUERY =
      List.of(
          List.of(
              new Translation("pew", 0.5, List.of("a")),
              new Translation("bank", 0.3, List.of("a", "b")),
              new Translation("bench", 0.2, List.of("b"))),
          List.of(),
          List.of(
              new Translation("garden", 0.6, List.of("a")),
              new Translation("park", 0.4, List.of("a"))));

  /** For CO: n(bench, park) / (n(bench) n(park)) = 2/6, and bank's is 1/9. */
  @ParameterizedTest
  @CsvSource({
    "BAG, pew bank bench||garden park",
    "PIRKOLA, pew bank bench||garden park",
    "WEIGHTED, pew bank bench||garden park",
    "FREQUENT, bank||garden park",
    "FIRST_TWO, bank bench||park garden",
    "CO, bench||park"
  })
  void chooses(Selection selection, String expected) {
    assertThat(
            selection.select(QUERY, COUNTS).stream()
                .map(word -> String.join(" ", word.stream().map(Translation::english).toList()))
                .collect(Collectors.joining("|")))
        .isEqualTo(expected);
  }

  @Test
  void onlyWeightedKeepsTheWeights() {
    assertThat(Selection.WEIGHTED.select(QUERY, COUNTS)).isEqualTo(QUERY);
    assertThat(Selection.PIRKOLA.select(QUERY, COUNTS).get(0)).allMatch(t -> t.weight() == 1);
  }

  @Test
  void aLoneWordTakesItsMostFrequentTranslationUnderCo() {
    assertThat(Selection.CO.select(QUERY.subList(0, 1), COUNTS).get(0))
        .extracting(Translation::english)
        .containsExactly("bank");
  }
}
