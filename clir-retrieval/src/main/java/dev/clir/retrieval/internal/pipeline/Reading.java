package dev.clir.retrieval.internal.pipeline;

import dev.clir.retrieval.query.Alternative;
import dev.clir.retrieval.query.DateRange;
import dev.clir.retrieval.query.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a span of a query.
 *
 * @param cost minus the log of its odds. A word that the segmenter found and the dictionary knows
 *     costs {@link #WORD_COST}, and more as the collection lacks its translations
 * @param alternatives the English, with probabilities that sum to about 1
 * @param dates present for a {@link Kind#DATE}, if the collection has dates
 */
public record Reading(
    int start,
    int end,
    Kind kind,
    double cost,
    List<Alternative> alternatives,
    @Nullable DateRange dates) {
  public static final double WORD_COST = 3;

  /** What a span is taken for. */
  public enum Kind {
    /** A content word. The words within it count for a little, too. */
    WORD,
    /** A name. It means nothing of what its parts would mean alone. */
    NAME,
    /** A preposition, which counts for less than a content word. */
    RELATION,
    /** A word that does only grammatical work. */
    FUNCTION,
    NUMBER,
    DATE,
    /** A word for which there is no English. */
    UNKNOWN
  }

  public Reading(int start, int end, Kind kind, double cost, List<Alternative> alternatives) {
    this(start, end, kind, cost, alternatives, null);
  }

  /** Returns false if all the translations come from one source, and it is not the user. */
  boolean isAttested() {
    String only = null;
    for (Alternative alternative : alternatives) {
      if (alternative.origin() == Origin.USER || alternative.sources().size() != 1) {
        return true;
      }
      if (only != null && !only.equals(alternative.sources().get(0))) {
        return true;
      }
      only = alternative.sources().get(0);
    }
    return false;
  }

  public Reading withCost(double cost) {
    return new Reading(start, end, kind, cost, alternatives, dates);
  }
}
