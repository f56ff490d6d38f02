package dev.clir.retrieval.internal.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.internal.lucene.RandomCollection.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.lucene.search.ScoreDoc;

class SkippingTest {
  private static final RandomCollection SMALL = new RandomCollection(1, 700, 1, 130, 64);
  private static final RandomCollection LARGE = new RandomCollection(2, 9000, 3, 30_000, 500);

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void skippingChangesNeitherTheTopHitsNorTheirScores(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Clause> clauses = RandomCollection.clauses(random);
    List<Feature> filter = filter(random);
    int top = (int) Math.pow(300, random.nextDouble());

    assertThat(describe(LARGE.snapshot.best(clauses, filter, top, true)))
        .isEqualTo(describe(LARGE.snapshot.best(clauses, filter, top, false)));
  }

  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void theHitsAreThoseOfScoringEveryRecordFromItsText(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Clause> clauses = RandomCollection.clauses(random);
    List<Feature> filter = filter(random);
    int top = (int) Math.pow(2000, random.nextDouble());

    List<Double> expected =
        SMALL.rows.stream()
            .filter(row -> !row.deleted() && filter.stream().allMatch(f -> row.count(f) > 0))
            .map(row -> row.score(clauses))
            .filter(score -> score >= 0)
            .sorted(Comparator.reverseOrder())
            .limit(top)
            .toList();

    ScoreDoc[] hits = SMALL.snapshot.best(clauses, filter, top, true);

    assertThat(hits).hasSameSizeAs(expected);
    for (int i = 0; i < hits.length; i++) {
      Row row = SMALL.rows.get(hits[i].doc);
      double error = 1e-6 * expected.get(i);
      assertThat(row.deleted()).isFalse();
      assertThat((double) hits[i].score)
          .isCloseTo(expected.get(i), within(error))
          .isCloseTo(row.score(clauses), within(error))
          .isCloseTo(matcher(row).score(clauses), within(error));
      assertThat(matcher(row).hasAll(filter)).isTrue();
      if (i > 0 && hits[i].score == hits[i - 1].score) {
        assertThat(hits[i].doc)
            .as("of two equals, the first indexed")
            .isGreaterThan(hits[i - 1].doc);
      }
    }
  }

  @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
  void statisticsAreThoseOfTheLiveRecordsText(@ForAll long seed) {
    Random random = new Random(seed);
    Feature a = RandomCollection.feature(random);
    Feature b = RandomCollection.feature(random);
    List<Row> rows = SMALL.rows.stream().filter(row -> !row.deleted()).toList();

    assertThat(SMALL.snapshot.documents(a))
        .isEqualTo(rows.stream().filter(row -> row.count(a) > 0).count());
    assertThat(SMALL.snapshot.occurrences(a))
        .isEqualTo(rows.stream().mapToLong(row -> row.count(a)).sum());
    assertThat(SMALL.snapshot.documentsWithAny(List.of(a, b)))
        .isEqualTo(rows.stream().filter(row -> row.count(a) + row.count(b) > 0).count());
    assertThat(SMALL.snapshot.documentsWithBoth(a, b))
        .isEqualTo(rows.stream().filter(row -> row.count(a) * row.count(b) > 0).count());
  }

  private static List<Feature> filter(Random random) {
    List<Feature> filter = new ArrayList<>();
    if (random.nextInt(6) == 0) {
      String author = RandomCollection.word(random);
      filter.add(
          new Feature.AllOf(Field.AUTHOR, SMALL.snapshot.analyzer().english().terms(author)));
    }
    if (random.nextInt(6) == 0) {
      filter.add(new Feature.Dated(RandomCollection.dates(random), false));
    }
    return filter;
  }

  private static RecordMatcher matcher(Row row) {
    return new RecordMatcher(SMALL.snapshot.analyzer().analyze(RandomCollection.caption(row)));
  }

  private static List<String> describe(ScoreDoc[] hits) {
    return Arrays.stream(hits).map(hit -> hit.doc + "=" + hit.score).toList();
  }
}
