package dev.clir.retrieval.eval;

import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A system's ranking for each topic. Ids are held as {@link RunWriter} writes them. Immutable. */
public final class Run {
  private final String tag;
  private final Map<String, List<Ranked>> rankings;

  private Run(String tag, Map<String, List<Ranked>> rankings) {
    this.tag = tag;
    this.rankings = rankings;
  }

  /**
   * Returns a run of rankings that are each best first. Their order is kept whatever the scores, as
   * it is when they are written by {@link RunWriter} and read again.
   *
   * @throws IllegalArgumentException if a ranking holds an id twice
   */
  public static Run of(String tag, Map<String, List<Ranked>> rankings) {
    Map<String, List<Ranked>> copy = new LinkedHashMap<>();
    rankings.forEach(
        (topic, ranking) -> {
          Set<String> seen = new HashSet<>();
          List<Ranked> escaped = new ArrayList<>(ranking.size());
          for (Ranked hit : ranking) {
            String id = TrecIds.escape(hit.id());
            if (!seen.add(id)) {
              throw new IllegalArgumentException(rankedTwice(id, topic));
            }
            escaped.add(id.equals(hit.id()) ? hit : new Ranked(id, hit.score()));
          }
          copy.put(TrecIds.escape(topic), List.copyOf(escaped));
        });
    return new Run(tag, copy);
  }

  /**
   * Reads lines of {@code topic Q0 id rank score tag}. As in trec_eval, the rank is ignored:
   * records are ordered by score, compared as floats, and then by id, both descending. An empty
   * file is a run that found nothing.
   *
   * @throws InputException if a line is malformed, or ranks a record again for the same topic
   */
  public static Run read(TextSource source) throws IOException {
    Map<String, Map<String, Ranked>> hits = new LinkedHashMap<>();
    Map<String, String> ids = new HashMap<>(); // one copy of an id, for all topics
    String[] tag = {source.name()};
    TrecRows.read(
        source,
        Run::isResult,
        "a result (topic, Q0, id, rank, score, tag)",
        (line, cells) -> {
          int size = cells.size();
          String id = ids.computeIfAbsent(TrecRows.id(cells, 2, size - 3), same -> same);
          Ranked hit = new Ranked(id, TrecRows.number(cells.get(size - 2)));
          tag[0] = cells.get(size - 1);
          if (hits.computeIfAbsent(TrecIds.escape(cells.get(0)), topic -> new LinkedHashMap<>())
                  .put(id, hit)
              != null) {
            throw InputException.at(
                source.name(), line, rankedTwice(id, cells.get(0)), "remove one of the lines");
          }
        });
    Map<String, List<Ranked>> rankings = new LinkedHashMap<>();
    hits.forEach(
        (topic, byId) -> rankings.put(topic, byId.values().stream().sorted(Run::order).toList()));
    return new Run(tag[0], rankings);
  }

  private static boolean isResult(List<String> cells) {
    int size = cells.size();
    return size >= 6
        && !Double.isNaN(TrecRows.number(cells.get(size - 2)))
        && TrecRows.isWholeNumber(cells.get(size - 3));
  }

  private static int order(Ranked a, Ranked b) {
    float x = (float) a.score();
    float y = (float) b.score();
    return x == y ? TrecIds.compare(b.id(), a.id()) : Float.compare(y, x);
  }

  private static String rankedTwice(String id, String topic) {
    return Cells.quote(id) + " is ranked twice for topic " + Cells.quote(topic);
  }

  /** Returns the run's name: the tag of a file's last line, or the name of an empty file. */
  public String tag() {
    return tag;
  }

  /** Returns the topics that have a ranking, in order of first occurrence. */
  public List<String> topics() {
    return List.copyOf(rankings.keySet());
  }

  /** Returns a topic's ranking, best first; empty if the topic is unknown. */
  public List<Ranked> ranking(String topic) {
    return rankings.getOrDefault(TrecIds.escape(topic), List.of());
  }
}
