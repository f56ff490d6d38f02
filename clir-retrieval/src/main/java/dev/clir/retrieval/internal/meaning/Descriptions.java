package dev.clir.retrieval.internal.meaning;

import dev.clir.retrieval.backend.Snapshot;
import java.util.List;

/**
 * Whether a collection describes its pictures in sentences. An encoder compares several words with
 * those far better than with titles and tags.
 */
record Descriptions(boolean areUsual) {
  private static final int SAMPLE = 100;

  static boolean areUsualIn(Snapshot snapshot) {
    return snapshot.derived(Descriptions.class, Descriptions::sample).areUsual;
  }

  private static Descriptions sample(Snapshot snapshot) {
    List<Snapshot.Scored> records = snapshot.search(List.of(), List.of(), 0, SAMPLE).records();
    long described =
        records.stream().filter(each -> !each.caption().description().isBlank()).count();
    return new Descriptions(!snapshot.analyzer().titlesOnly() && 2 * described > records.size());
  }
}
