package dev.clir.opensearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clir.core.TextSource;
import dev.clir.retrieval.Hit;
import dev.clir.retrieval.SearchIndex;
import dev.clir.retrieval.SearchResult;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.eval.Topic;
import dev.clir.retrieval.eval.Topics;
import dev.clir.retrieval.query.DateRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Assertions that a cluster answers as an embedded index does. */
final class Agreement {
  private Agreement() {}

  static List<String> queries(String language) throws IOException {
    Path file = Path.of("..", "samples", "topics." + language + ".tsv");
    return Topics.read(TextSource.of(file)).stream().map(Topic::text).toList();
  }

  /** Compares the translations, the hits, their scores and what their explanations say matched. */
  static void assertSameHits(SearchResult actual, SearchResult expected) {
    assertThat(actual.warnings()).isEmpty();
    assertThat(actual.query()).usingRecursiveComparison().isEqualTo(expected.query());
    assertThat(actual.hits().stream().map(Hit::caption).toList())
        .as(expected.query().text())
        .isEqualTo(expected.hits().stream().map(Hit::caption).toList());
    for (int i = 0; i < actual.hits().size(); i++) {
      Hit hit = actual.hits().get(i);
      assertThat(hit.score()).isCloseTo(expected.hits().get(i).score(), within(1e-4f));
      assertThat(hit.matches())
          .usingRecursiveComparison()
          .isEqualTo(expected.hits().get(i).matches());
    }
  }

  static void assertSameStatistics(SearchIndex remote, SearchIndex embedded) throws IOException {
    assertThat(remote.size()).isEqualTo(embedded.size());
    try (Snapshot expected = embedded.snapshot();
        Snapshot actual = remote.snapshot()) {
      assertThat(actual.documents()).isEqualTo(expected.documents());
      assertThat(actual.length()).isEqualTo(expected.length());
      for (Field field : Field.values()) {
        assertThat(actual.has(field)).isEqualTo(expected.has(field));
        if (field.holdsHeadings()) {
          assertSameCounts(actual, expected, field);
        } else {
          assertThat(terms(actual, field)).isNotEmpty().isEqualTo(terms(expected, field));
        }
      }
      Feature loch = Feature.Phrase.term(Field.TEXT, "loch");
      Feature lomond = new Feature.Phrase(Field.TEXT, List.of("loch", "lomond"));
      Feature dated = new Feature.Dated(DateRange.years(1890, 1909), true);
      for (Feature feature : List.of(loch, lomond, dated)) {
        assertThat(actual.documents(feature)).isEqualTo(expected.documents(feature));
        assertThat(actual.occurrences(feature)).isEqualTo(expected.occurrences(feature));
      }
      assertThat(actual.documentsWithBoth(loch, dated))
          .isEqualTo(expected.documentsWithBoth(loch, dated));
      assertThat(actual.documentsWithAny(List.of(loch, dated)))
          .isEqualTo(expected.documentsWithAny(List.of(loch, dated)));
    }
  }

  /** A cluster cannot list headings, so it is asked for some of the embedded index's. */
  private static void assertSameCounts(Snapshot actual, Snapshot expected, Field field) {
    List<Feature.Phrase> headings =
        terms(expected, field).keySet().stream()
            .limit(30)
            .map(term -> Feature.Phrase.term(field, term))
            .toList();
    actual.prefetch(headings);
    assertThat(headings.stream().map(actual::documents))
        .isEqualTo(headings.stream().map(expected::documents).toList());
  }

  private static Map<String, Long> terms(Snapshot snapshot, Field field) {
    Map<String, Long> terms = new LinkedHashMap<>();
    snapshot.forEachTerm(field, terms::put);
    return terms;
  }
}
