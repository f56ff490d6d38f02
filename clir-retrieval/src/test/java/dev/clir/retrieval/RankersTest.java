package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.searcher;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Concept.Grouping;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Every score here is worked out from its formula. The collection has 4 records and 8 words: #(dog)
 * = 3, #(ball) = 2, #(hound) = 2, #(cat) = 1; #(dog,ball) = 2, #(dog,dog) = 2, #(dog,hound) = 1,
 * #(hound,ball) = 1.
 */
class RankersTest {
  private CaptionIndex index;

  @BeforeEach
  void index() throws IOException {
    index = Archive.of("dog dog ball", "dog hound", "hound ball", "cat");
  }

  @AfterEach
  void close() throws IOException {
    index.close();
  }

  private static WeightedQuery dogOrHound(Grouping grouping, double dog, double hound) {
    List<Alternative> alternatives =
        List.of(
            Alternative.of("dog", dog, Origin.USER), Alternative.of("hound", hound, Origin.USER));
    return WeightedQuery.of(
        "狗", Language.CHINESE, List.of(Concept.of("狗", 0, 1, alternatives).withGrouping(grouping)));
  }

  private static double bm25(double tf, double df, int length) {
    return log(1 + (4 - df + 0.5) / (df + 0.5)) * tf / (tf + 0.25 + 0.75 * length / 2);
  }

  private static void assertScores(SearchResult result, double... expected) {
    Map<String, Float> scores = new HashMap<>();
    result.hits().forEach(hit -> scores.put(hit.id(), hit.score()));
    for (int i = 0; i < expected.length; i++) {
      assertThat((double) scores.getOrDefault("" + i, 0f)).isCloseTo(expected[i], within(1e-5));
    }
  }

  private SearchResult search(Ranker ranker, WeightedQuery query) throws IOException {
    return searcher(index).ranker(ranker).build().search(query, 10);
  }

  @Test
  void pirkolaSumsFrequenciesAndCountsTheUnion() throws IOException {
    assertScores(
        search(Ranker.BM25, dogOrHound(Grouping.SYNONYMS, 1, 1)),
        bm25(2, 3, 3),
        bm25(2, 3, 2),
        bm25(1, 3, 2),
        0);
  }

  @Test
  void aWeightedConceptWeighsBothStatistics() throws IOException {
    assertScores(
        search(Ranker.BM25, dogOrHound(Grouping.WEIGHTED, 0.5, 0.25)),
        bm25(1, 1.5, 3),
        bm25(0.75, 1.5, 2),
        bm25(0.25, 1.5, 2),
        0);
  }

  @Test
  void aBagScoresEachAlternativeAlone() throws IOException {
    assertScores(
        search(Ranker.BM25, dogOrHound(Grouping.SEPARATE, 1, 1)),
        bm25(2, 2, 3),
        2 * bm25(1, 2, 2),
        bm25(1, 2, 2),
        0);
  }

  @Test
  void aPhraseHasItsOwnStatistics() throws IOException {
    Concept phrase = Concept.of("x", 0, 1, List.of(Alternative.of("dog ball", 1, Origin.USER)));
    assertScores(
        search(Ranker.BM25, WeightedQuery.of("x", Language.ENGLISH, List.of(phrase))),
        bm25(1, 1, 3),
        0,
        0,
        0);
  }

  /** The log of a smoothed probability, less that of a record without the word. */
  private static double gain(double inRecord, double inCollection) {
    return log(0.5 * inRecord + 0.5 * inCollection) - log(0.5 * inCollection);
  }

  @Test
  void lmWeighsTheLogOfEachAlternative() throws IOException {
    assertScores(
        search(Ranker.LM, dogOrHound(Grouping.WEIGHTED, 0.75, 0.25)),
        0.75 * gain(2 / 3., 3 / 8.),
        0.75 * gain(0.5, 3 / 8.) + 0.25 * gain(0.5, 2 / 8.),
        0.25 * gain(0.5, 2 / 8.));
  }

  @Test
  void logLikTakesTheLogOfTheSum() throws IOException {
    double background = (0.75 * 3 + 0.25 * 2) / 8;
    assertScores(
        search(Ranker.LOG_LIK, dogOrHound(Grouping.WEIGHTED, 0.75, 0.25)),
        gain(0.5, background),
        gain(0.5, background),
        gain(0.125, background));
  }

  @Test
  void vtInfoIsFiniteForAOneWordCaption() throws IOException {
    Searcher searcher = searcher(index).ranker(Ranker.VT_INFO).build();
    assertScores(searcher.search("dog", 10), -1 / log(0.999 * 2 / 3), -1 / log(0.999 / 2));
    assertThat(searcher.search("cat", 1).hits().get(0).score()).isCloseTo(999.5f, within(0.01f));
  }

  private Map<String, Double> row(Association model) throws IOException {
    Map<String, Double> row = new HashMap<>();
    concept(searcher(index).association(model).build().search("dog", 1).query(), "dog")
        .alternatives()
        .forEach(alternative -> row.put(alternative.text(), alternative.weight()));
    return row;
  }

  private void assertRow(Association model, double dog, double ball, double hound)
      throws IOException {
    Map<String, Double> row = row(model);
    assertThat(row).containsOnlyKeys("dog", "ball", "hound");
    assertThat(row.get("dog")).isCloseTo(dog, within(1e-9));
    assertThat(row.get("ball")).isCloseTo(ball, within(1e-9));
    assertThat(row.get("hound")).isCloseTo(hound, within(1e-9));
  }

  @Test
  void associationsFollowTheirFormulas() throws IOException {
    assertThat(row(Association.DIAG)).isEqualTo(Map.of("dog", 1.0));
    assertRow(Association.COOC, (2 + 3) / (5 + 3.), 2 / (3 + 2.), 1 / (2 + 2.));
    assertRow(Association.COOCP, 2 / 3., 2 / 2., 1 / 2.);
    assertRow(Association.COOCT, 2 / 9., 2 / 6., 1 / 6.);
  }

  @Test
  void dcKeepsEachRecordsHigherScore() throws IOException {
    Searcher dc = searcher(index).ranker(Ranker.VT_INFO).association(Association.DC).build();
    // Under cooc the first two records have P = .55 and .4375, less than under diag.
    assertScores(
        dc.search("dog", 10),
        -1 / log(0.999 * 2 / 3),
        -1 / log(0.999 / 2),
        -1 / log(0.999 * (0.4 + 0.25) / 2),
        0);
    assertThat(ids(dc.search(dc.translate("dog"), Filter.none(), 1, 5))).containsExactly("1", "2");
  }

  @Test
  void feedbackReachesRecordsWithoutTheQuerysWords() throws IOException {
    SearchResult result = searcher(index).feedback(true).build().search("dog", 10);
    assertThat(ids(result)).containsExactlyInAnyOrder("0", "1", "2").endsWith("2");
    assertThat(concept(result.query(), "ball").alternatives().get(0).origin())
        .isEqualTo(Origin.FEEDBACK);
  }

  @Test
  void companionsReorderHitsAndAddNone() throws IOException {
    try (CaptionIndex sea =
        Archive.of(
            "ocean surfer",
            "ocean surfer",
            "ocean surfer",
            "red car",
            "red surfer",
            "surfer",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree",
            "tree")) {
      assertThat(ids(searcher(sea).association(Association.DIAG), "red ocean"))
          .containsExactlyInAnyOrder("0", "1", "2", "3", "4")
          .containsSubsequence("3", "4");
      assertThat(ids(searcher(sea), "red ocean"))
          .containsExactlyInAnyOrder("0", "1", "2", "3", "4")
          .containsSubsequence("4", "3");
    }
  }
}
