package dev.clir.retrieval.eval;

import dev.clir.core.Progress;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A run scored against judgements. As with {@code trec_eval -c}, every judged topic counts, and one
 * without results scores 0; topics that are not judged are left out. Immutable, and does not keep
 * the run in memory.
 *
 * <p>Unlike in trec_eval, a topic number that has no exact match may match one with other leading
 * zeros: TREC's topic 051 is judged as 51. Topics are named as the judgements name them.
 */
public final class Evaluation {
  private static final int TOPICS_LISTED = 5;

  private final String tag;
  private final Map<String, JudgedRanking> topics = new LinkedHashMap<>();
  private final List<String> unjudged;

  private Evaluation(Qrels qrels, Run run) {
    tag = run.tag();
    Map<String, String> inRun = TrecIds.match(qrels.topics(), run.topics());
    for (String topic : qrels.topics()) {
      List<Ranked> ranking = run.ranking(inRun.getOrDefault(topic, topic));
      topics.put(topic, new JudgedRanking(ranking, qrels.grades(topic)));
    }
    Set<String> judged = Set.copyOf(inRun.values());
    unjudged = run.topics().stream().filter(topic -> !judged.contains(topic)).toList();
  }

  /** Scores a run. */
  public static Evaluation of(Qrels qrels, Run run) {
    return new Evaluation(qrels, run);
  }

  /** Returns the judged topics, in trec_eval's order. */
  public List<String> topics() {
    return List.copyOf(topics.keySet());
  }

  /** Returns the judged topics for which the run has no results. */
  public List<String> unansweredTopics() {
    return topics.keySet().stream().filter(topic -> ranking(topic).retrieved() == 0).toList();
  }

  /** Returns the run's topics that have no judgements. */
  public List<String> unjudgedTopics() {
    return unjudged;
  }

  /** Warns of any unanswered topics and of any unjudged ones, listing the first few of each. */
  public void warnOfMissingTopics(String runName, Progress progress) {
    warn(runName + ": judged topics without results count as 0", unansweredTopics(), progress);
    warn(runName + ": topics without judgements are left out", unjudged, progress);
  }

  private static void warn(String problem, List<String> topics, Progress progress) {
    if (!topics.isEmpty()) {
      int listed = Math.min(TOPICS_LISTED, topics.size());
      String more = listed < topics.size() ? " and " + (topics.size() - listed) + " more" : "";
      progress.warn(problem + ": " + String.join(", ", topics.subList(0, listed)) + more);
    }
  }

  /** Returns a measure's mean over the judged topics, or the sum of a count such as num_rel. */
  public double summary(Measure measure) {
    double sum = 0;
    for (JudgedRanking ranking : topics.values()) {
      sum += measure.of(ranking);
    }
    return measure.isCount() || topics.isEmpty() ? sum : sum / topics.size();
  }

  /**
   * Returns a measure for one topic.
   *
   * @throws IllegalArgumentException if the topic is not judged
   */
  public double value(Measure measure, String topic) {
    return measure.of(ranking(topic));
  }

  private JudgedRanking ranking(String topic) {
    JudgedRanking ranking = topics.get(TrecIds.escape(topic));
    if (ranking == null) {
      throw new IllegalArgumentException("topic '" + topic + "' is not judged");
    }
    return ranking;
  }

  /** Writes trec_eval's three columns: each topic's lines if asked for, then those of "all". */
  public void write(Appendable out, List<Measure> measures, boolean perTopic) throws IOException {
    for (String topic : perTopic ? topics() : List.<String>of()) {
      for (Measure measure : measures) {
        if (!measure.name().equals("num_q")) {
          line(out, measure.name(), topic, measure.format(value(measure, topic)));
        }
      }
    }
    for (Measure measure : measures) {
      line(out, measure.name(), "all", measure.format(summary(measure)));
    }
  }

  /** Writes trec_eval's line that names the run. */
  public void writeRunId(Appendable out) throws IOException {
    line(out, "runid", "all", TrecIds.escape(tag));
  }

  private static void line(Appendable out, String name, String topic, String value)
      throws IOException {
    out.append(name).append(" ".repeat(Math.max(0, 22 - name.length())));
    out.append('\t').append(topic).append('\t').append(value).append('\n');
  }
}
