package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Clause.Member;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.RecordMatcher;
import dev.clir.retrieval.backend.Scoring;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScoringTest {
  private static final Scoring BM25 = new Scoring.Bm25(2, 1, 0.75, 4);
  private static final List<Caption> RECORDS =
      List.of(
          Caption.builder("a").title("hot dog, hot dog").build(),
          Caption.builder("b").title("dog").author("Turner, William").date("1830").build(),
          Caption.builder("c").title("cur hot").categories(List.of("dog", "cat")).build());

  private CaptionIndex index;
  private Snapshot snapshot;

  @BeforeEach
  void open() throws IOException {
    index = CaptionIndex.inMemory(CaptionSource.of(RECORDS));
    snapshot = index.snapshot();
  }

  @AfterEach
  void close() throws IOException {
    snapshot.close();
    index.close();
  }

  private static Member member(double weight, String... terms) {
    return new Member(new Feature.Phrase(Field.TEXT, List.of(terms)), weight, 0);
  }

  private Approximation approximation() {
    return new Approximation(
        4, term -> Scoring.Bm25.idf((double) snapshot.documents(term), RECORDS.size()), 1);
  }

  @Test
  void aBoostCancelsTheTermsOwnIdf() {
    Clause dog = new Clause(0, List.of(member(1, "dog"), member(1, "cur")), BM25);

    JsonNode best = approximation().query(List.of(dog), 9).at("/bool/should/0/dis_max");

    // Either scores 2 / (1 + 1) = 1 alone, and both score 4 / (2 + 1).
    assertThat(best.at("/queries/0/bool/boost").asDouble())
        .isCloseTo(2 / Math.log(1 + 0.5 / 3.5), within(1e-4));
    assertThat(best.at("/queries/1/bool/boost").asDouble())
        .isCloseTo(2 / Math.log(1 + 2.5 / 1.5), within(1e-4));
    assertThat(best.path("tie_breaker").asDouble()).isCloseTo(1 / 3.0, within(1e-6));
  }

  @Test
  void theWeakestMembersGiveWayToTheClauseLimit() {
    List<Clause> clauses =
        List.of(
            new Clause(0, List.of(member(0.1, "cur"), member(0.9, "dog")), BM25),
            new Clause(1, List.of(member(1, "cat")), BM25));

    JsonNode query = approximation().query(clauses, 2);

    assertThat(query.findValuesAsText("text")).containsExactly("dog", "cat");
  }

  @Test
  void aPhraseIsOneClause() {
    Clause clause = new Clause(0, List.of(member(1, "hot", "dog"), member(0.1, "cat")), BM25);

    JsonNode query = approximation().query(List.of(clause), 2);

    assertThat(query.findValuesAsText("text")).containsExactly("hot dog", "cat");
  }

  @Test
  void supportAloneMakesNoHit() {
    Member cat = Member.supporting(Feature.Phrase.term(Field.TEXT, "cat"), 0.2);
    Clause dog = new Clause(0, List.of(member(1, "dog"), cat), BM25);

    JsonNode query = approximation().query(List.of(dog), 9);

    assertThat(query.at("/bool/should").findValuesAsText("text")).containsExactly("dog", "cat");
    assertThat(query.at("/bool/filter").findValuesAsText("text")).containsExactly("dog");
  }

  @Test
  void theExactScoreIsTheEmbeddedIndexs() {
    Feature turner = new Feature.AllOf(Field.AUTHOR, List.of("william", "turner"));
    Feature dated = new Feature.Dated(DateRange.years(1820, 1839), true);
    List<Clause> clauses =
        List.of(
            new Clause(0, List.of(member(0.7, "hot", "dog"), member(0.3, "dog")), BM25),
            new Clause(1, List.of(new Member(turner, 1, 0)), new Scoring.Flat(3)),
            new Clause(2, List.of(new Member(dated, 0.6, -1)), new Scoring.Flat(2)));

    assertThat(snapshot.search(clauses, List.of(), 0, 9).records())
        .hasSize(3)
        .allSatisfy(
            hit -> {
              AnalyzedCaption record = snapshot.analyzer().analyze(hit.caption());
              assertThat(new RecordMatcher(record).score(clauses))
                  .isCloseTo(hit.score(), within(1e-5f));
            });
  }
}
