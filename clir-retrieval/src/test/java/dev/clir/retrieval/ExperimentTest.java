package dev.clir.retrieval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clir.core.Language;
import dev.clir.core.Progress;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.eval.Measure;
import dev.clir.retrieval.eval.Qrels;
import dev.clir.retrieval.eval.Topic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExperimentTest {
  private final List<String> warnings = new ArrayList<>();
  private final Progress progress =
      new Progress() {
        @Override
        public void update(String task, long done, long total) {}

        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  /** "half" finds one of the two judged records, so its MAP is (1 + 0) / 2. */
  @Test
  void scoresEachRunAgainstTheBaselineAndTheMonolingualRun() throws IOException {
    List<Caption> records =
        List.of(
            Caption.builder("a").title("boat").build(),
            Caption.builder("b").title("castle").build());
    Qrels qrels = Qrels.of(Map.of("1", Map.of("a", 1), "2", Map.of("b", 1)));
    List<Topic> both = List.of(new Topic("1", "boat"), new Topic("2", "castle"));
    List<Topic> half = List.of(new Topic("1", "boat"), new Topic("3", "castle"));
    StringBuilder table = new StringBuilder();
    try (CaptionIndex index = CaptionIndex.inMemory(CaptionSource.of(records))) {
      Searcher searcher = Searcher.builder(index).language(Language.ENGLISH).build();
      Experiment.of(List.of(Measure.MAP))
          .top(1)
          .progress(progress)
          .baseline("both")
          .runMonolingual(searcher, both, qrels)
          .run("half", searcher, half, qrels)
          .run("both", searcher, both, qrels)
          .compare()
          .writeTsv(table);
    }
    assertThat(table.toString().lines())
        .containsExactly(
            "run\tmap\tof_monolingual\tbetter\tworse\tp",
            "monolingual\t1.0000\t100.0%\t\t\t",
            "half\t0.5000\t50.0%\t0\t1\t1.0000",
            "both\t1.0000\t100.0%\t\t\tbaseline");
    assertThat(warnings)
        .containsExactly(
            "half: judged topics without results count as 0: 2",
            "half: topics without judgements are left out: 3");
  }
}
