package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.clir.core.Language;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.pipeline.Adjustment;
import dev.clir.retrieval.pipeline.Candidate;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.pipeline.RescoringContext;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RescoringTest {
  /** Records 0 to 11 mention a boat, and get longer, so that they rank in that order. */
  private static final List<Caption> CAPTIONS =
      IntStream.range(0, 14)
          .mapToObj(
              i ->
                  Archive.record(
                      "" + i,
                      (i < 12 ? "boat" : "mill") + " pier".repeat(i),
                      i % 2 == 0 ? "Even" : "Odd",
                      "",
                      ""))
          .toList();

  /**
   * Applies a function to each of so many hits and some extra records; it drops one by returning
   * null.
   */
  private record Each(int depth, UnaryOperator<Candidate> change, List<Integer> extras)
      implements Rescorer {
    Each(int depth, UnaryOperator<Candidate> change, int... extras) {
      this(depth, change, Arrays.stream(extras).boxed().toList());
    }

    @Override
    public List<Candidate> rescore(
        List<Candidate> hits, WeightedQuery query, RescoringContext context) {
      List<Candidate> more = context.candidates(extras.stream().map(String::valueOf).toList());
      // Returned backwards, since their order must not matter.
      List<Candidate> all =
          Stream.concat(hits.stream(), more.stream())
              .distinct()
              .map(change)
              .filter(Objects::nonNull)
              .toList();
      return Lists.reverse(all);
    }
  }

  private static int number(Candidate candidate) {
    return Integer.parseInt(candidate.caption().id());
  }

  private static Candidate byNumber(Candidate candidate) {
    return candidate.adjust(number(candidate), "number");
  }

  private static Searcher searcher(Rescorer... rescorers) throws IOException {
    Searcher.Builder builder = Archive.searcher(Archive.of(CAPTIONS)).language(Language.ENGLISH);
    List.of(rescorers).forEach(builder::rescorer);
    return builder.build();
  }

  @Test
  void reordersItsDepthAndLeavesTheRest() throws IOException {
    SearchResult result = searcher(new Each(3, RescoringTest::byNumber)).search("boat", 5);

    assertThat(Archive.ids(result)).containsExactly("2", "1", "0", "3", "4");
    assertThat(result.hits().get(3).adjustments()).isEmpty();
  }

  @Test
  void matchesAndAdjustmentsAddUpToTheScore() throws IOException {
    Searcher searcher =
        searcher(
            new Each(2, RescoringTest::byNumber, 9, 12),
            new Each(1, c -> c.adjust(-0.25, "too good")));

    List<Hit> hits = searcher.search("boat", 4).hits();

    assertThat(hits).map(Hit::id).containsExactly("12", "9", "1", "0");
    assertThat(hits.get(0).matches()).isEmpty();
    assertThat(hits.get(0).adjustments())
        .map(Adjustment::reason)
        .containsExactly("number", "too good");
    assertThat(hits.get(0).score()).isEqualTo(11.75f);
    assertThat(hits.get(1).matches()).hasSize(1);
    for (Hit hit : hits) {
      double words = hit.matches().stream().mapToDouble(ConceptMatch::score).sum();
      double added = hit.adjustments().stream().mapToDouble(Adjustment::amount).sum();
      assertThat((double) hit.score()).isCloseTo(words + added, within(1e-5));
    }
  }

  @Test
  void extraCandidatesNeedNoMatchingWordButMustPassTheFilter() throws IOException {
    Searcher searcher = searcher(new Each(3, RescoringTest::byNumber, 12, 13, 12, 99));
    WeightedQuery query = searcher.translate("zeppelin");

    assertThat(Archive.ids(searcher.search(query, 9))).containsExactly("13", "12");
    assertThat(Archive.ids(searcher.search(query, Filter.none().withAuthor("even"), 0, 9)))
        .containsExactly("12");
  }

  @Test
  void aDroppedHitStaysDropped() throws IOException {
    Searcher searcher =
        searcher(
            new Each(2, c -> number(c) == 1 ? null : c),
            new Each(2, RescoringTest::byNumber, 1, 5));

    assertThat(Archive.ids(searcher.search("boat", 4))).containsExactly("5", "0", "2", "3");
  }

  @Test
  void tiesKeepTheirOrder() throws IOException {
    Searcher searcher = searcher(new Each(3, c -> c.withScore(1, "level")));

    assertThat(searcher.search("boat", 3).hits()).hasToString("[0=1.0, 1=1.0, 2=1.0]");
  }

  @Property(seed = "14", tries = 100)
  void everyPageIsASliceOfOneRanking(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Rescorer[] cascade = new Rescorer[1 + random.nextInt(2)];
    for (int i = 0; i < cascade.length; i++) {
      int[] amounts = random.ints(CAPTIONS.size(), -3, 3).toArray();
      UnaryOperator<Candidate> change =
          c -> amounts[number(c)] == 0 ? null : c.adjust(amounts[number(c)], "random");
      cascade[i] =
          new Each(1 + random.nextInt(3), change, random.ints(random.nextInt(3), 0, 14).toArray());
    }
    Searcher searcher = searcher(cascade);
    WeightedQuery query = searcher.translate("boat");
    List<String> all = Archive.ids(searcher.search(query, Integer.MAX_VALUE));
    int skip = random.nextInt(6);
    int top = 1 + random.nextInt(3);

    assertThat(all).doesNotHaveDuplicates();
    assertThat(Archive.ids(searcher.search(query, Filter.none(), skip, top)))
        .isEqualTo(all.stream().skip(skip).limit(top).toList());
    assertThat(searcher.rank(query, Filter.none(), top).stream().map(Ranked::id).toList())
        .isEqualTo(all.stream().limit(top).toList());
  }

  @Test
  void aRescorerThatBreaksItsContractIsNamed() {
    Each stranger = new Each(1, c -> Candidate.of(CAPTIONS.get(13), 1));

    assertThatThrownBy(() -> searcher(stranger).search("boat", 1))
        .hasMessageContaining("'Each' returned 13=");
    Each silent = new Each(1, c -> Candidate.of(c.caption(), 9));
    assertThatThrownBy(() -> searcher(silent).search("boat", 1))
        .hasMessageContaining("'Each' returned 0=9");
    assertThatThrownBy(() -> searcher(new Each(0, c -> c)).search("boat", 1))
        .hasMessageContaining("'Each' has depth 0");
    assertThatThrownBy(() -> searcher(new Each(1, c -> c.adjust(1, " "))).search("boat", 1))
        .hasMessageContaining("needs a reason");
    assertThatThrownBy(
            () -> searcher(new Each(1, c -> c.adjust(Double.NaN, "x"))).search("boat", 1))
        .hasMessageContaining("NaN");
  }
}
