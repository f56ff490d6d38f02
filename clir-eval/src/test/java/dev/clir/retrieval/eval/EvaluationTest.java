package dev.clir.retrieval.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clir.core.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.gla.terrier.jtreceval.trec_eval;

class EvaluationTest {
  private static Qrels qrels(String text) throws IOException {
    return Qrels.read(TextSource.of("qrels", text));
  }

  private static Run run(String text) throws IOException {
    return Run.read(TextSource.of("run", text));
  }

  @ParameterizedTest
  @CsvSource({"51, 051", "051, 51", "051, 051", "0051, 051", "0, 000", "100, 0100"})
  void matchesTopicNumbersWhateverTheirLeadingZeros(String judged, String ranked)
      throws IOException {
    Evaluation evaluation =
        Evaluation.of(
            qrels(judged + " 0 b 1"), run(ranked + " Q0 a 1 2 t\n" + ranked + " Q0 b 2 1 t"));
    assertThat(evaluation.topics()).containsExactly(judged);
    assertThat(evaluation.value(Measure.MAP, judged)).isEqualTo(0.5);
    assertThat(evaluation.unjudgedTopics()).isEmpty();
  }

  @Test
  void keepsApartTopicsThatOnlyLeadingZerosDistinguish() throws IOException {
    Evaluation evaluation =
        Evaluation.of(
            qrels("1 0 a 1\n01 0 a 1\n2 0 a 1\n3 0 a 1\n4x 0 a 1\n5 0 a 1\n05 0 a 1"),
            run(
                """
                01 Q0 a 1 1 t
                2 Q0 a 1 1 t
                02 Q0 b 1 1 t
                03 Q0 a 1 1 t
                003 Q0 a 1 1 t
                04x Q0 a 1 1 t
                005 Q0 a 1 1 t
                """));
    assertThat(evaluation.unansweredTopics()).containsExactly("05", "1", "3", "4x", "5");
    assertThat(evaluation.unjudgedTopics()).containsExactly("02", "03", "003", "04x", "005");
    assertThat(evaluation.value(Measure.MAP, "2")).isEqualTo(1);
  }

  @Test
  void scoresTopicsInTheFormOfTheFirstTrecs() throws IOException {
    String tipster =
        """
        <top>
        <head> Tipster Topic Description
        <num> Number:  051
        <dom> Domain:  Transport
        <title> Topic:  Paddle steamers

        <desc> Description:
        Document will show a paddle steamer.
        <fac> Factor(s):
        <nat> Nationality: Scotland
        </fac>
        <def> Definition(s):
        </top>
        """;
    List<Topic> topics = Topics.read(TextSource.of("topics", tipster));
    assertThat(topics).containsExactly(new Topic("051", "Paddle steamers"));
    Run run = Run.of("t", Map.of(topics.get(0).id(), List.of(new Ranked("a", 1))));
    assertThat(Evaluation.of(qrels("51 0 a 1"), run).summary(Measure.MAP)).isEqualTo(1);
  }

  @Test
  void agreesWithTrecEvalOnTiesGradesAndATopicWithoutResults(@TempDir Path folder)
      throws IOException {
    assumeTrue(trec_eval.isPlatformSupported());
    Random random = new Random(1);
    StringBuilder judged = new StringBuilder("silent 0 d1 2\nhopeless 0 d1 0\n");
    StringBuilder ranked = new StringBuilder("unjudged Q0 d1 1 1 t\nhopeless Q0 d1 1 1 t\n");
    for (int topic = 1; topic <= 30; topic++) {
      for (int doc = 0; doc < 8 * topic; doc++) {
        if (doc == 0 || random.nextInt(3) == 0) {
          judged.append(topic + " 0 d" + doc + " " + (random.nextInt(5) - 1) + "\n");
        }
        if (random.nextInt(5) > 0) {
          ranked.append(topic + " Q0 d" + doc + " 0 " + random.nextInt(9) / 4.0 + " t\n");
        }
      }
    }
    Path qrels = Files.writeString(folder.resolve("qrels"), judged);
    Path run = Files.writeString(folder.resolve("run"), ranked);
    Map<String, String> expected = new HashMap<>();
    String[] args = {"-c", "-q", "-m", "all_trec", qrels.toString(), run.toString()};
    for (String[] line : new trec_eval().runAndGetOutput(args)) {
      expected.put(line[0] + " " + line[1], line[2]);
    }

    Evaluation evaluation = Evaluation.of(qrels(judged.toString()), run(ranked.toString()));
    StringBuilder out = new StringBuilder();
    for (String names :
        "num_q num_ret num_rel_ret map Rprec recip_rank iprec_at_recall P recall ndcg ndcg_cut map_cut success"
            .split(" ", -1)) {
      evaluation.write(out, Measure.parse(names), true);
    }
    Map<String, String> actual = new HashMap<>();
    out.toString()
        .lines()
        .map(line -> line.split("\\s+", -1))
        .filter(line -> !line[1].equals("silent")) // trec_eval counts it but does not list it
        .forEach(line -> actual.put(line[0] + " " + line[1], line[2]));
    assertThat(actual).hasSizeGreaterThan(1500);
    assertThat(expected).containsAllEntriesOf(actual);
  }

  @Test
  void aTieGoesToTheLaterIdAsInTrecEval() throws IOException {
    Run tied = run("1 Q0 a 1 3.0 t\n1 Q0 b 2 3.0 t\n");
    assertThat(Evaluation.of(qrels("1 0 a 1"), tied).summary(Measure.RECIPROCAL_RANK))
        .isEqualTo(0.5);
  }

  @Test
  void ourRunsKeepTheirOrderWhenSortedAgain() throws IOException {
    StringBuilder out = new StringBuilder();
    new RunWriter(out, "t")
        .write(
            "1",
            List.of(
                new Ranked("a", 3 + 1e-12),
                new Ranked("b", 3),
                new Ranked("c d", 3),
                new Ranked("e", 0),
                new Ranked("f", 0)));
    assertThat(run(out.toString()).ranking("1"))
        .extracting(Ranked::id)
        .containsExactly("a", "b", "c%20d", "e", "f");
    assertThat(Evaluation.of(qrels("1 0 c d 1"), run(out.toString())).summary(Measure.MAP))
        .isEqualTo(1 / 3.0);
  }

  @Test
  void aJudgedTopicWithoutResultsCountsAsZero() throws IOException {
    Evaluation evaluation =
        Evaluation.of(qrels("1 0 a 1\n2 0 a 1\n"), run("1 Q0 a 1 1 t\n3 Q0 a 1 1 t\n"));
    assertThat(evaluation.summary(Measure.MAP)).isEqualTo(0.5);
    assertThat(evaluation.unansweredTopics()).containsExactly("2");
    assertThat(evaluation.unjudgedTopics()).containsExactly("3");
  }

  @Test
  void gradesAreGains() throws IOException {
    Evaluation evaluation =
        Evaluation.of(qrels("1 0 a 1\n1 0 b 3\n"), run("1 Q0 a 1 2 t\n1 Q0 b 2 1 t\n"));
    // (1 + 3 / log2 3) / (3 + 1 / log2 3)
    assertThat(evaluation.summary(Measure.ndcg(10))).isCloseTo(0.79671, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0 007 2\n1  0  b  0",
        "1\t0\t007\t2\r\n\r\n1\t0\tb\t0\r\n",
        "My judgements\n\ntopic;iteration;doc;grade\n1;0;007;2,0\n1;0;b;0\n;;;\n",
        "query-id\tcorpus-id\tscore\n1\t007\t2\n1\tb\t0\n",
        "# made in 2004\n\"1\",\"0\",\"007\",\"2\"\r1,0,b,0\r",
      })
  void judgementsAreReadAsPeopleSaveThem(String text) throws IOException {
    assertThat(qrels(text).topics()).containsExactly("1");
    assertThat(qrels(text).grades("1")).isEqualTo(Map.of("007", 2, "b", 0));
  }

  @Test
  void faultsAreReportedAtTheirLine() {
    assertThatThrownBy(() -> qrels("1 0 a 1\n1 0 b yes")).hasMessageStartingWith("qrels:2: exp");
    assertThatThrownBy(() -> qrels("q1 0 a\nq1 0 b 1")).hasMessageStartingWith("qrels:1: exp");
    assertThatThrownBy(() -> qrels("1 0 a 1\n1 0 a 0")).hasMessageContaining("both 1 and 0");
    assertThatThrownBy(() -> qrels("1 Q0 a 1 0.5 tag")).hasMessageContaining("a judgement");
    assertThatThrownBy(() -> run("1 0 a 1")).hasMessageStartingWith("run:1: expected a result");
    assertThatThrownBy(() -> run("1 Q0 a 1 2 t\n1 Q0 a 2 1 t")).hasMessageContaining("twice");
  }
}
