package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Relevance judgements: for each topic, the grade of each judged record. A grade of 1 or more is
 * relevant. Ids are held as {@link RunWriter} writes them. Immutable.
 */
public final class Qrels {
  private final Map<String, Map<String, Integer>> grades = new TreeMap<>(TrecIds::compare);

  private Qrels() {}

  /** Returns judgements from a map of topic to record id to grade. */
  public static Qrels of(Map<String, Map<String, Integer>> grades) {
    Qrels qrels = new Qrels();
    grades.forEach(
        (topic, judged) -> {
          Map<String, Integer> copy = qrels.topic(topic);
          judged.forEach((id, grade) -> copy.put(TrecIds.escape(id), grade));
        });
    return qrels;
  }

  /**
   * Reads lines of {@code topic 0 id grade}, or of {@code topic id grade}.
   *
   * @throws InputException if a line is malformed, a record has two grades, or there are none
   */
  public static Qrels read(TextSource source) throws IOException {
    Qrels qrels = new Qrels();
    int[] idColumn = {0};
    TrecRows.read(
        source,
        cells -> isJudgement(cells) && (idColumn[0] != 2 || cells.size() > 3),
        "a judgement (topic, 0, id, grade)",
        (line, cells) -> {
          int last = cells.size() - 1;
          if (idColumn[0] == 0) {
            idColumn[0] = last == 2 ? 1 : 2;
          } else if (idColumn[0] == 1 && last != 2) {
            throw InputException.at(
                source.name(),
                line,
                "found " + cells.size() + " columns, where the first judgement has 3",
                "write each as topic, 0, id, grade");
          }
          String id = TrecRows.id(cells, idColumn[0], last);
          int grade = (int) TrecRows.number(cells.get(last));
          Integer earlier = qrels.topic(cells.get(0)).put(id, grade);
          if (earlier != null && earlier != grade) {
            throw InputException.at(
                source.name(),
                line,
                Cells.quote(id) + " is judged both " + earlier + " and " + grade,
                "keep one judgement for each topic and record");
          }
        });
    if (qrels.grades.isEmpty()) {
      throw InputException.in(
          source.name(), "holds no judgements", "write lines of topic, 0, id, grade");
    }
    return qrels;
  }

  private static boolean isJudgement(List<String> cells) {
    int size = cells.size();
    return size >= 3
        && TrecRows.isWholeNumber(cells.get(size - 1))
        && (size == 3
            || cells.get(1).equals("0")
            || (size == 4
                && (cells.get(1).equalsIgnoreCase("Q0")
                    || !Double.isNaN(TrecRows.number(cells.get(1))))));
  }

  private Map<String, Integer> topic(String topic) {
    return grades.computeIfAbsent(TrecIds.escape(topic), unused -> new HashMap<>());
  }

  /** Returns the judged topics, in trec_eval's order. */
  public List<String> topics() {
    return List.copyOf(grades.keySet());
  }

  /** Returns the grade of each record judged for a topic; none if the topic is unknown. */
  public Map<String, Integer> grades(String topic) {
    return Collections.unmodifiableMap(grades.getOrDefault(TrecIds.escape(topic), Map.of()));
  }
}
