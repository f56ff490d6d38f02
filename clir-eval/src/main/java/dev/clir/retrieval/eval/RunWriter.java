package dev.clir.retrieval.eval;

import java.io.IOException;
import java.util.List;

/**
 * Writes rankings as a TREC run: {@code topic Q0 id rank score tag}.
 *
 * <p>trec_eval ignores the ranks, compares scores as floats and breaks ties by id. So that it sees
 * the order given, a score that is not below the one before it is lowered to the next float. A
 * space in an id is written {@code %20}, which {@link Qrels} matches with either spelling. Not
 * thread-safe.
 */
public final class RunWriter {
  /** The lowest score written, which leaves enough smaller floats to break any ties. */
  private static final float LOWEST = -1e30f;

  private final Appendable out;
  private final String tag;
  private final StringBuilder lines = new StringBuilder();

  /**
   * Starts a run. The caller flushes and closes {@code out}.
   *
   * @throws IllegalArgumentException if the tag is blank
   */
  public RunWriter(Appendable out, String tag) {
    if (tag.isBlank()) {
      throw new IllegalArgumentException("a run's tag may not be blank");
    }
    this.out = out;
    this.tag = TrecIds.escape(tag);
  }

  /**
   * Writes a topic's ranking, best first. An empty one writes nothing.
   *
   * @throws IllegalArgumentException if a score is NaN
   */
  public void write(String topicId, List<Ranked> ranking) throws IOException {
    String topic = TrecIds.escape(topicId);
    lines.setLength(0);
    float previous = Float.POSITIVE_INFINITY;
    int rank = 0;
    for (Ranked hit : ranking) {
      if (Double.isNaN(hit.score())) {
        throw new IllegalArgumentException("the score of '" + hit.id() + "' is NaN");
      }
      previous = Math.min(Math.max((float) hit.score(), LOWEST), Math.nextDown(previous));
      lines.append(topic).append(" Q0 ").append(TrecIds.escape(hit.id())).append(' ');
      lines.append(++rank).append(' ').append(previous).append(' ').append(tag).append('\n');
    }
    out.append(lines);
  }
}
