package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.concept;
import static dev.clir.retrieval.Archive.english;
import static dev.clir.retrieval.Archive.ids;
import static dev.clir.retrieval.Archive.searcher;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.query.Concept;
import dev.clir.retrieval.query.Origin;
import dev.clir.retrieval.query.WeightedQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TranslationMethodsTest {
  private CaptionIndex index;

  @BeforeEach
  void index() throws IOException {
    index =
        Archive.of("bench park", "bank money", "bank loan", "bank river", "shoal", "shoal fish");
  }

  @AfterEach
  void close() throws IOException {
    index.close();
  }

  private Searcher.Builder spanish() throws IOException {
    return searcher(
        index, Language.SPANISH, "banco=bank", "banco=bench", "banco=shoal", "parque=park");
  }

  private List<String> banco(Searcher.Builder builder) throws IOException {
    return english(concept(builder.build().translate("banco del parque"), "banco"));
  }

  @Test
  void selectionConsultsTheCollection() throws IOException {
    assertThat(banco(spanish().translation(TranslationMethod.CO))).containsExactly("bench");
    assertThat(banco(spanish().translation(TranslationMethod.FIRST_TWO)))
        .containsExactly("bank", "shoal");
    assertThat(banco(spanish().translation(TranslationMethod.BAG))).hasSize(3);
  }

  @Test
  void coCanCountInAnOutsideCorpus() throws IOException {
    try (CaptionIndex corpus =
        CaptionIndex.ofLines(Archive.source("text", "a shoal in a park", "bank"))) {
      assertThat(banco(spanish().translation(TranslationMethod.CO).corpus(corpus.wordCounts())))
          .containsExactly("shoal");
    }
  }

  @Test
  void aTableIsUsedAsItStands() throws IOException {
    Searcher.Builder builder =
        spanish()
            .table(Archive.source("mine.table", "banco=bank=0.75", "banco=money=0.25"))
            .translation(TranslationMethod.TABLE);
    Concept banco = concept(builder.build().translate("banco"), "banco");
    assertThat(english(banco)).containsExactly("bank", "money");
    assertThat(banco.alternatives().get(0).weight()).isCloseTo(0.75, within(0.01));
    assertThat(banco.alternatives().get(0).origin()).isEqualTo(Origin.TABLE);
  }

  @Test
  void aWordCountsForLessWhenItsLikeliestTranslationIsAbsent() throws IOException {
    WeightedQuery query =
        searcher(index, Language.SPANISH, "pez=fish", "lonja=slice=0.9", "lonja=money=0.1")
            .build()
            .translate("pez lonja");
    assertThat(english(concept(query, "lonja"))).containsExactly("money");
    assertThat(concept(query, "lonja").weight()).isLessThan(concept(query, "pez").weight() / 2);
  }

  @Test
  void methodsArePooled() throws IOException {
    Searcher.Builder builder =
        spanish()
            .translator(lines -> lines.stream().map(line -> "the river").toList())
            .translation(TranslationMethod.PIRKOLA, TranslationMethod.MT);
    assertThat(ids(builder, "parque")).containsExactlyInAnyOrder("0", "3");
    assertThat(concept(builder.build().translate("parque"), "river").alternatives().get(0).origin())
        .isEqualTo(Origin.MT);
  }

  @Test
  void aRunStartsTheTranslatorOnceAndKeepsItsOrder() throws IOException {
    List<Integer> batches = new ArrayList<>();
    Searcher searcher =
        spanish()
            .translator(
                lines -> {
                  batches.add(lines.size());
                  return lines.stream().map(line -> line.endsWith("0") ? "river" : "loan").toList();
                })
            .translation(TranslationMethod.MT)
            .build();
    List<Topic> topics = IntStream.range(0, 60).mapToObj(i -> new Topic("t" + i, "x" + i)).toList();
    List<String> seen = new ArrayList<>();
    TopicRunner.of(searcher)
        .withThreads(3)
        .run(topics, (id, ranking) -> seen.add(id + ":" + ranking.get(0).id()));
    assertThat(batches).containsExactly(60);
    assertThat(seen)
        .isEqualTo(
            IntStream.range(0, 60).mapToObj(i -> "t" + i + (i % 10 == 0 ? ":3" : ":2")).toList());
  }
}
