package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.internal.tuning.Limit;
import dev.clir.retrieval.internal.tuning.Parameter;
import dev.clir.retrieval.internal.tuning.Parameters;
import dev.clir.retrieval.pipeline.QueryContext;
import dev.clir.retrieval.pipeline.QueryStage;
import dev.clir.retrieval.pipeline.Reading;
import dev.clir.retrieval.pipeline.Reading.Kind;
import dev.clir.retrieval.pipeline.ReadingSource;
import dev.clir.retrieval.pipeline.Rescorer;
import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PipelineTest {
  /** Reads "K9" as "dog", more cheaply than any word. */
  private static final ReadingSource K9 =
      (context, earlier) ->
          context.tokens().stream()
              .filter(token -> token.text().equals("K9"))
              .map(
                  t ->
                      Reading.of(
                          t.start(),
                          t.end(),
                          Kind.WORD,
                          -10,
                          List.of(Alternative.of("dog", 1, Origin.USER))))
              .toList();

  private static final class Snow implements QueryStage {
    @Override
    public WeightedQuery rewrite(WeightedQuery query, QueryContext context) {
      List<Concept> concepts = new ArrayList<>(query.concepts());
      concepts.add(Concept.of("snow", 0, 0, List.of(Alternative.of("snow", 1, Origin.USER))));
      return query.withConcepts(concepts);
    }
  }

  private final CaptionIndex index = Archive.of("a dog", "a dog in snow", "a mill");

  PipelineTest() throws IOException {}

  private Searcher.Builder german() throws IOException {
    return Archive.searcher(index, Language.GERMAN, "Hund=dog", "Mühle=mill", "Foto=photo");
  }

  @Test
  void listsItsStagesInOrder() throws IOException {
    assertThat(german().build().pipeline())
        .hasToString(
            "[words, headwords, compounds, quantities, typos, phonetic, cognates, names, headings,"
                + " fields, ids, framing, name-focus, variety]");
    Searcher.Builder changed =
        german()
            .readingSource(K9)
            .queryStage(new Snow())
            .rescorer((hits, query, context) -> hits)
            .names(NameMatching.OFF)
            .fields(false)
            .phrases(Phrases.ALL)
            .feedback(true)
            .association(Association.COOC);
    assertThat(changed.build().pipeline())
        .hasToString(
            "[words, headwords, compounds, quantities, unnamed, typos, phonetic, framing, phrases,"
                + " Snow, feedback, associations, unnamed]");
  }

  @Test
  void aReadingOfTheFoldedTextBecomesAConceptOfTheTypedText() throws IOException {
    // The ligature folds to two letters and the full-width word to ASCII.
    WeightedQuery query = german().readingSource(K9).build().translate("ﬁ Ｋ９");

    Concept concept = Archive.concept(query, "Ｋ９");
    assertThat(List.of(concept.start(), concept.end())).containsExactly(2, 4);
    assertThat(Archive.english(concept)).containsExactly("dog");
    assertThat(query.untranslated()).doesNotContain("Ｋ９");
  }

  @Test
  void readingsOfOneSpanShareItByTheirCosts() throws IOException {
    ReadingSource rivals =
        (context, earlier) ->
            List.of(
                Reading.of(0, 4, Kind.WORD, 1, List.of(Alternative.of("dog", 1, Origin.USER))),
                Reading.of(
                    0,
                    4,
                    Kind.WORD,
                    1 + Math.log(3),
                    List.of(Alternative.of("mill", 1, Origin.USER))));
    // With neither exponent in play, the weights are in the ratio of the probabilities.
    Parameters plain =
        Parameters.STANDARD
            .with(Parameter.PROBABILITY_EXPONENT, 1)
            .with(Parameter.FREQUENCY_EXPONENT, 1e-12);
    Searcher searcher =
        german().parameters(plain).pipeline(p -> p.withReadingSources(List.of(rivals))).build();

    List<Alternative> found = searcher.translate("Hund").concepts().get(0).alternatives();

    assertThat(found).map(Alternative::text).containsExactly("dog", "mill");
    assertThat(found.get(0).weight() / found.get(1).weight()).isCloseTo(3, within(1e-6));
  }

  @Test
  void aSourceSeesEarlierReadingsAndCannotChangeItsInput() throws IOException {
    List<String> seen = new ArrayList<>();
    ReadingSource spy =
        (context, earlier) -> {
          earlier.forEach(reading -> reading.alternatives().forEach(a -> seen.add(a.text())));
          assertThatThrownBy(earlier::clear).isInstanceOf(UnsupportedOperationException.class);
          assertThatThrownBy(context.tokens()::clear)
              .isInstanceOf(UnsupportedOperationException.class);
          assertThat(context.wordCounts().frequency("dogs")).isEqualTo(2);
          return List.of();
        };

    german().readingSource(spy).build().translate("Hund");

    assertThat(seen).containsExactly("dog");
  }

  @Test
  void aSourceThatReadsPastTheEndIsNamed() throws IOException {
    class Greedy implements ReadingSource {
      @Override
      public List<Reading> read(QueryContext context, List<Reading> earlier) {
        return List.of(Reading.of(0, 5, Kind.WORD, 1, List.of()));
      }
    }
    Searcher searcher = german().readingSource(new Greedy()).build();

    assertThatThrownBy(() -> searcher.translate("Hund"))
        .hasMessageContaining("'Greedy' read past the end");
  }

  @Test
  void aQueryStageRunsInTranslationAndAnExpansionInSearch() throws IOException {
    Searcher staged = german().queryStage(new Snow()).build();
    Searcher expanded = german().pipeline(p -> p.withExpansions(List.of(new Snow()))).build();

    assertThat(Archive.ids(german(), "Hund")).containsExactly("0", "1");
    assertThat(staged.translate("Hund").concepts())
        .map(Concept::text)
        .containsExactly("Hund", "snow");
    assertThat(expanded.translate("Hund").concepts()).map(Concept::text).containsExactly("Hund");
    assertThat(Archive.ids(staged.search("Hund", 9))).containsExactly("1", "0");
    assertThat(Archive.ids(expanded.search("Hund", 9))).containsExactly("1", "0");
  }

  @Test
  void aBuiltInStageCanBeRemoved() throws IOException {
    CaptionIndex photos = Archive.of("a dog", "a photo");
    Searcher.Builder searcher = Archive.searcher(photos, Language.GERMAN, "Hund=dog", "Foto=photo");

    assertThat(Archive.ids(searcher, "Foto von Hund")).containsExactly("0");
    assertThat(Archive.ids(searcher.pipeline(p -> p.without("framing")), "Foto von Hund"))
        .containsExactlyInAnyOrder("0", "1");
    assertThatThrownBy(searcher.pipeline(p -> p.without("frames"))::build)
        .hasMessageContaining("no stage is named 'frames' in [words,");
  }

  @Test
  void aStageThatCannotReadFailsTheSearchWithItsCause() throws IOException {
    IOException cause = new IOException("the thesaurus is gone");
    Searcher searcher =
        german()
            .queryStage(
                (query, context) -> {
                  throw new UncheckedIOException(cause);
                })
            .build();

    assertThatThrownBy(() -> searcher.search("Hund", 1)).isSameAs(cause);
  }

  @Test
  void aVeryLongQueryGetsNoCooccurringTerms() throws IOException {
    CaptionIndex beach =
        Archive.of(
            "ocean surfer",
            "ocean surfer",
            "ocean surfer",
            "dog surfer",
            "dog mill",
            "mill",
            "mill",
            "mill",
            "mill",
            "mill",
            "mill",
            "mill");
    for (int limit : List.of(1, 2)) {
      Parameters params = Parameters.STANDARD.with(Limit.COOCCURRENCE_CONCEPTS, limit);
      List<Hit> hits =
          Archive.searcher(beach)
              .language(Language.ENGLISH)
              .parameters(params)
              .build()
              .search("ocean dog", 9)
              .hits();

      assertThat(
              hits.stream()
                  .flatMap(hit -> hit.matches().stream())
                  .flatMap(match -> match.spans().stream())
                  .anyMatch(ConceptMatch.Span::isAssociated))
          .isEqualTo(limit == 2);
    }
  }

  @Test
  void stagesReachTheTopicRunner() throws IOException {
    Rescorer mills =
        (hits, query, context) ->
            hits.stream()
                .map(h -> h.caption().id().equals("2") ? h.adjust(50, "mill") : h)
                .toList();
    Searcher searcher = german().readingSource(K9).queryStage(new Snow()).rescorer(mills).build();
    List<Ranked> ranking = new ArrayList<>();

    TopicRunner.of(searcher)
        .run(List.of(new Topic("1", "K9 Mühle")), (id, ranked) -> ranking.addAll(ranked));

    assertThat(ranking).map(Ranked::id).containsExactly("2", "1", "0");
  }
}
