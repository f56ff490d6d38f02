package dev.clir.retrieval.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class ComparisonTest {
  /** Returns a run that has each topic's one relevant record at the given rank. */
  private static Evaluation foundAt(int... ranks) {
    Map<String, Map<String, Integer>> grades = new HashMap<>();
    Map<String, List<Ranked>> rankings = new HashMap<>();
    for (int topic = 0; topic < ranks.length; topic++) {
      grades.put("t" + topic, Map.of("d" + ranks[topic], 1));
      List<Ranked> ranking = new ArrayList<>();
      IntStream.rangeClosed(1, 9).forEach(rank -> ranking.add(new Ranked("d" + rank, -rank)));
      rankings.put("t" + topic, ranking);
    }
    return Evaluation.of(Qrels.of(grades), Run.of("run", rankings));
  }

  private static Comparison comparison() {
    return Comparison.builder(List.of(Measure.RECIPROCAL_RANK, Measure.precision(1)))
        .monolingual(foundAt(1, 1))
        .add("-a|<b>", foundAt(1, 1, 1, 2))
        .add("bag", foundAt(2, 2, 4, 2))
        .baseline("bag")
        .build();
  }

  @Test
  void theTableHasSharesAndTests() throws IOException {
    StringBuilder tsv = new StringBuilder();
    comparison().writeTsv(tsv);
    // Three topics differ, all one way: p = 2 / 2³.
    assertThat(tsv.toString().lines())
        .containsExactly(
            "run\trecip_rank\tP_1\tof_monolingual\tbetter\tworse\tp",
            "monolingual\t1.0000\t1.0000\t100.0%\t\t\t",
            "'-a|<b>\t0.8750\t0.7500\t87.5%\t3\t0\t0.2500",
            "bag\t0.4375\t0.0000\t43.8%\t\t\tbaseline");
    StringBuilder markdown = new StringBuilder();
    comparison().writeMarkdown(markdown);
    assertThat(markdown.toString().lines())
        .contains(
            "|---|---:|---:|---:|---:|---:|---:|",
            "| -a\\|\\<b> | 0.8750 | 0.7500 | 87.5% | 3 | 0 | 0.2500 |");
  }

  @Test
  void thePlotIsWellFormedWithACurveForEachRun() throws Exception {
    StringBuilder svg = new StringBuilder();
    comparison().writePlot(svg);
    Document plot =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg.toString())));
    assertThat(plot.getElementsByTagName("polyline").getLength()).isEqualTo(3);
    // Precision 0.875 lies an eighth of the way down 360 pixels that start at 20.
    assertThat(((Element) plot.getElementsByTagName("polyline").item(1)).getAttribute("points"))
        .startsWith("60.0,65.0 108.0,65.0");
    assertThat(plot.getDocumentElement().getTextContent()).contains("-a|<b>");
  }

  @Test
  void runsOnOtherTopicsCannotBePaired() {
    Comparison.Builder builder = Comparison.builder(List.of(Measure.MAP)).add("a", foundAt(1));
    assertThatThrownBy(() -> builder.add("b", foundAt(1, 1))).hasMessageContaining("other topics");
  }

  @Property(seed = "1")
  void theExactTestAgreesWithTryingEverySign(
      @ForAll @Size(max = 9) List<@IntRange(min = -4, max = 4) Integer> differences) {
    int[] d = differences.stream().mapToInt(Integer::intValue).filter(x -> x != 0).toArray();
    double[] ranks = new double[d.length];
    double observed = 0;
    for (int i = 0; i < d.length; i++) {
      ranks[i] = 0.5;
      for (int other : d) {
        ranks[i] += (1 + Integer.signum(Math.abs(d[i]) - Math.abs(other))) / 2.0;
      }
      observed += Math.signum(d[i]) * ranks[i];
    }
    int extreme = 0;
    for (int signs = 0; signs < 1 << d.length; signs++) {
      double sum = 0;
      for (int i = 0; i < d.length; i++) {
        sum += (signs >> i & 1) == 0 ? ranks[i] : -ranks[i];
      }
      extreme += Math.abs(sum) >= Math.abs(observed) ? 1 : 0;
    }
    assertThat(Wilcoxon.pValue(differences.stream().mapToDouble(x -> x / 7.0).toArray()))
        .isCloseTo((double) extreme / (1 << d.length), within(1e-12));
  }

  @Test
  void manyTopicsUseTheNormalDistribution() {
    // With all sizes tied, z = (220 - 180) / √400 = 2.
    double[] differences = new double[400];
    Arrays.setAll(differences, i -> i < 220 ? 0.5 : -0.5);
    assertThat(Wilcoxon.pValue(differences)).isCloseTo(0.0455003, within(1e-7));
  }
}
