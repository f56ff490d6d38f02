package dev.clir.retrieval.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.core.TextSource;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Filter;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggesterTest {
  /** The entropies of a quarter and an eighth, in bits. */
  private static final double QUARTER = 0.811278;

  private static final double EIGHTH = 0.543564;

  private static final WeightedQuery SOFA = english("sofa");

  private static CaptionIndex index;
  private static Searcher searcher;

  /**
   * A hundred records of one length, of which the first twenty have "sofa" twice and so are the top
   * set. Padding is numbers, which are never offered.
   */
  @BeforeAll
  static void index() throws IOException {
    index =
        CaptionIndex.inMemory(
            sink -> {
              for (int i = 0; i < 100; i++) {
                String text =
                    String.join(
                        " ",
                        "sofa",
                        i < 20 ? "sofa" : "1",
                        i < 5 || (i >= 20 && i < 60) ? "cats" : "2",
                        i >= 20 && i < 40 ? "lamp" : "3",
                        i >= 20 && i < 40 ? "cushion" : "4",
                        i >= 60 && i < 80 ? "substantial" : "5",
                        i >= 90 ? "couch" : "6",
                        i < 10 ? "window" : "7",
                        i % 2 == 0 ? "under" : "8");
                sink.accept(
                    Caption.builder("r" + i)
                        .description(text)
                        .author(i < 90 ? "A1" : "B2")
                        .build());
              }
              sink.accept(Caption.builder("road").title("A road").build());
              sink.accept(Caption.builder("street").title("A street").build());
            });
    searcher = Searcher.builder(index).build();
  }

  @AfterAll
  static void close() throws IOException {
    index.close();
  }

  private static WeightedQuery english(String word) {
    List<Alternative> alone = List.of(Alternative.of(word, 1, Origin.QUERY));
    return WeightedQuery.of(
        word, Language.ENGLISH, List.of(Concept.of(word, 0, word.length(), alone)));
  }

  private static Suggester.Builder with(Strategy strategy) {
    return Suggester.builder(searcher).strategy(strategy);
  }

  private static Map<String, Double> scores(Suggester.Builder builder) throws IOException {
    return builder.build().suggest(SOFA, 10).stream()
        .collect(Collectors.toMap(Suggestion::term, Suggestion::score));
  }

  @Test
  void strategyTwoIsEntropyInTheBottomSet() throws IOException {
    Map<String, Double> scores = scores(with(Strategy.BOTTOM));
    assertThat(scores).containsOnlyKeys("cats", "lamp", "cushion", "substantial", "couch");
    assertThat(scores.get("cats")).isCloseTo(1, within(1e-6));
    assertThat(scores.get("lamp")).isCloseTo(QUARTER, within(1e-6));
    assertThat(scores.get("couch")).isCloseTo(EIGHTH, within(1e-6));
  }

  @Test
  void strategyOneLowersWhatTheTopSetShows() throws IOException {
    Map<String, Double> scores = scores(with(Strategy.BOTTOM_NOT_TOP));
    assertThat(scores.get("cats")).isCloseTo(0.75, within(1e-6));
    assertThat(scores.get("lamp")).isCloseTo(QUARTER, within(1e-6));
  }

  @Test
  void strategyThreeIsEntropyInTheTopSet() throws IOException {
    Map<String, Double> scores = scores(with(Strategy.TOP));
    assertThat(scores).containsOnlyKeys("window", "cats");
    assertThat(scores.get("window")).isCloseTo(1, within(1e-6));
    assertThat(scores.get("cats")).isCloseTo(QUARTER, within(1e-6));
  }

  @Test
  void theVariantsLowerCorrelatedTermsAndRaiseSynonyms() throws IOException {
    // The cosine of 20 hits with all 100 is 20 / sqrt(20 * 100).
    assertThat(scores(with(Strategy.BOTTOM).lowerCorrelated(true)).get("lamp"))
        .isCloseTo(QUARTER * (1 - 0.447214), within(1e-5));
    Map<String, Double> raised = scores(with(Strategy.BOTTOM).raiseSynonyms(true));
    assertThat(raised.get("couch")).isCloseTo(2 * EIGHTH, within(1e-5));
    assertThat(raised.get("lamp")).isCloseTo(QUARTER, within(1e-6));
  }

  @Test
  void coverageReachesNewRecordsBeforeTheSameOnesAgain() throws IOException {
    assertThat(with(Strategy.COVERAGE).build().suggest(SOFA, 10))
        .extracting(Suggestion::term)
        .containsSubsequence("substantial", "lamp");
  }

  @Test
  void theDefaultOffersNothingAbstract() throws IOException {
    assertThat(scores(Suggester.builder(searcher)))
        .containsOnlyKeys("cats", "lamp", "cushion", "couch", "window");
  }

  @Test
  void aNameIsNotTakenForTheWordThatItLooksLike() throws IOException {
    try (CaptionIndex small =
        CaptionIndex.ofLines(
            TextSource.of("x", "A sofa for Mrs Fox\nSofa. Ladder behind it\nA sofa"))) {
      assertThat(scores(Suggester.builder(Searcher.builder(small).build())))
          .containsOnlyKeys("ladder");
    }
  }

  @Test
  void leavesOutDeclinedAndTickedTermsAndObeysAFilter() throws IOException {
    Suggester suggester = Suggester.builder(searcher).build();
    Filter filter = Filter.none().withAuthor("A1");
    assertThat(suggester.suggest(suggester.tick(SOFA, "lamps"), filter, List.of("Cat"), 10))
        .extracting(Suggestion::term)
        .containsExactlyInAnyOrder("cushion", "window");
  }

  @Test
  void offersNothingWhereThereIsNothingToTellApart() throws IOException {
    for (Strategy strategy : Strategy.values()) {
      assertThat(with(strategy).build().suggest(english("zebra"), 10)).isEmpty();
      assertThat(with(strategy).build().suggest(english("street"), 10)).isEmpty();
    }
  }

  @Test
  void aTickedTermAlsoMatchesItsSynonymsBelowItself() throws IOException {
    WeightedQuery ticked = Suggester.builder(searcher).build().tick(english("zebra"), "road");
    assertThat(searcher.search(ticked, 10).hits())
        .extracting(Hit::id)
        .containsExactly("road", "street");
  }

  @ParameterizedTest
  @CsvSource({
    "bridges, zh, 湖, 桥",
    "bridges, zh, 蒸汽機, 橋",
    "dog, ja, 湖, 犬",
    "dog, es, lago, perro",
    "bridge, de, See, Brücke",
    "red, de, See, rot",
    "xyzzy, de, See,",
    "dog, en, lake,"
  })
  void translatesBackWithNothingInstalled(String term, String code, String text, String expected)
      throws IOException {
    WeightedQuery query = WeightedQuery.of(text, Language.fromCode(code), List.of());
    assertThat(Suggester.builder(searcher).build().translate(term, query).orElse(null))
        .isEqualTo(expected);
  }

  @Test
  void rejectsNonsense() {
    Suggester suggester = Suggester.builder(searcher).build();
    assertThatIllegalArgumentException().isThrownBy(() -> suggester.suggest(SOFA, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> suggester.tick(SOFA, " "));
  }
}
