package dev.clir.opensearch;

import static dev.clir.opensearch.Agreement.assertSameHits;
import static dev.clir.opensearch.Agreement.assertSameStatistics;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.retrieval.CaptionIndex;
import dev.clir.retrieval.Ranker;
import dev.clir.retrieval.Searcher;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded changes to a cluster's index, each round checked against a fresh embedded index. */
final class Interleaving {
  private static final int ROUNDS = 8;
  private static final int IDS = 70;

  private final Random random;
  private final List<Caption> texts;
  private final List<String> queries = new ArrayList<>();

  /** The records that the index should hold, in the order in which they were last written. */
  private final Map<String, Caption> records = new LinkedHashMap<>();

  Interleaving(long seed, List<Caption> texts) throws IOException {
    this.random = new Random(seed);
    this.texts = texts;
    for (String language : List.of("zh", "ja", "de", "es", "en")) {
      queries.addAll(Agreement.queries(language));
    }
  }

  /** The writers take turns at random, and the searchers stay open throughout. */
  void check(List<OpenSearchIndexWriter> writers, OpenSearchIndex index) throws IOException {
    Map<Ranker, Searcher> searchers = new LinkedHashMap<>();
    for (Ranker ranker : List.of(Ranker.BM25, Ranker.LM)) {
      searchers.put(ranker, Searcher.builder(index).ranker(ranker).build());
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int commits = 1 + random.nextInt(2); commits > 0; commits--) {
        change(pick(writers), round == 0 ? IDS : 1 + random.nextInt(20));
      }
      assertThat(index.refresh()).isTrue();
      try (CaptionIndex fresh =
          CaptionIndex.inMemory(CaptionSource.of(List.copyOf(records.values())))) {
        for (Map.Entry<Ranker, Searcher> actual : searchers.entrySet()) {
          Searcher expected = Searcher.builder(fresh).ranker(actual.getKey()).build();
          for (int i = 0; i < 4; i++) {
            String query = pick(queries);
            assertSameHits(actual.getValue().search(query, 20), expected.search(query, 20));
          }
        }
        String id = id();
        assertThat(index.find(id)).isEqualTo(fresh.find(id));
        if (round % 4 == 3) {
          assertSameStatistics(index, fresh);
        }
      }
    }
  }

  /** Some records share a text, so that they tie, and some have none. */
  private void change(OpenSearchIndexWriter writer, int changes) throws IOException {
    for (int i = 0; i < changes; i++) {
      String id = id();
      records.remove(id);
      int kind = random.nextInt(10);
      if (kind < 3) {
        writer.delete(id);
        continue;
      }
      Caption.Builder record = Caption.builder(id).image(id + ".jpg");
      if (kind > 3) {
        Caption text = pick(texts);
        record.title(text.title()).description(text.description()).date(text.date());
        record.author(text.author()).location(text.location());
      }
      records.put(id, record.build());
      writer.add(record.build());
    }
    writer.commit();
  }

  private String id() {
    return "r" + random.nextInt(IDS);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
