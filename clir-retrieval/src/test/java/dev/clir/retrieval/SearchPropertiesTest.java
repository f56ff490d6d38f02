package dev.clir.retrieval;

import static dev.clir.retrieval.Archive.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.Language;
import dev.clir.retrieval.query.Concept;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class SearchPropertiesTest {
  @Provide
  Arbitrary<String> queries() {
    Arbitrary<String> words =
        Arbitraries.of(
            "狗",
            "熱狗",
            "兩隻",
            "的照片",
            "倫敦",
            "1908年",
            "以前",
            "犬",
            "ｲﾇ",
            "ロンドン",
            "の写真",
            "fotos de ",
            "perro ",
            "Londres ",
            "antes de 1900",
            "Hundeleine ",
            "İ",
            "ß",
            "ﬁ",
            "dog ",
            "hot dog",
            "Glen Studio ",
            "🐶",
            "𨨏",
            "/",
            "/n ",
            "\u3000",
            "\u200b",
            "e\u0301",
            "·",
            "㍻",
            "\ud800",
            "2");
    return Arbitraries.frequencyOf(
            Tuple.of(6, words), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)))
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "7", tries = 400)
  void offsetsCutTheTextAndMatchesAddUpToTheScore(
      @ForAll("queries") String text, @ForAll Language language, @ForAll Ranker ranker)
      throws IOException {
    try (CaptionIndex index =
        Archive.of(
            List.of(
                record("a", "Two dogs on a leash", "Glen Studio", "London", "1908"),
                record("b", "A hot dog, and a dog on a leash", "", "Leeds", "1890s"),
                record("c", "London café", "Harbour Studio", "", "")))) {
      Searcher searcher = Archive.searcher(index).ranker(ranker).build();
      searcher.translate(text);
      SearchResult result = searcher.search(searcher.translate(text, language), 10);
      for (Concept concept : result.query().concepts()) {
        assertThat(result.query().text().substring(concept.start(), concept.end()))
            .isEqualTo(concept.text());
      }
      for (Hit hit : result.hits()) {
        assertThat(hit.matches().stream().mapToDouble(ConceptMatch::score).sum())
            .isCloseTo(hit.score(), within(1e-3));
        for (ConceptMatch match : hit.matches()) {
          for (ConceptMatch.Span span : match.spans()) {
            if (span.field().equals("title")) {
              assertThat(hit.caption().title().substring(span.start(), span.end()))
                  .isEqualTo(span.text());
            }
          }
        }
      }
    }
  }
}
