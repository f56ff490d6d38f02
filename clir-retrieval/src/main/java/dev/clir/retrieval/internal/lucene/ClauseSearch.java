package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Scoring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One search for the best records by a list of clauses: MaxScore (Turtle and Flood 1995) over the
 * clauses' members, a {@link ScoreWindow} of records at a time.
 *
 * <p>A clause's score is subadditive, so a member adds at most what it could score alone. Members
 * are sorted so that those with a low bound and long postings come first. Those at the front whose
 * bounds together stay under the threshold are optional (non-essential). The others are read in
 * full and propose candidates; the optional ones are then consulted for the candidates alone, and
 * not at all once none is left. Only the survivors are scored exactly, so skipping changes no
 * score.
 */
final class ClauseSearch {
  /** Keeps the bounds' rounding errors from excluding a record that belongs in the top. */
  private static final double SLACK = 1 + 1e-3;

  /**
   * The share of the threshold that optional members may add up to. At 1, nearly every record that
   * the others hold is a candidate, which costs more than reading another member does.
   */
  private static final double OPTIONAL_SHARE = 0.7;

  /** Windows start small and double, since nothing is skipped until there is a threshold. */
  private static final int FIRST_WINDOW = 256;

  private final byte[] norms;
  private final Scoring[] scorings;
  private final ClauseCursor[] byClause;
  private final ClauseCursor[] byWorth;

  /** The most that the first i of {@link #byWorth} can add to a score. */
  private final double[] bounds;

  private final boolean skipping;
  private final TopRecords top;
  private final ScoreWindow window;

  /** With {@code skipping} off, every matching record is scored in full. */
  ClauseSearch(
      List<Clause> clauses, PostingsFinder index, byte[] norms, TopRecords top, boolean skipping)
      throws IOException {
    this.norms = norms;
    this.top = top;
    scorings = new Scoring[clauses.size()];
    boolean subadditive = true;
    List<ClauseCursor> members = new ArrayList<>();
    for (int c = 0; c < scorings.length; c++) {
      scorings[c] = clauses.get(c).scoring();
      subadditive &= scorings[c].subadditive();
      for (Clause.Member member : clauses.get(c).members()) {
        Postings postings = index.postings(member.feature());
        if (postings.size() > 0) {
          members.add(new ClauseCursor(c, scorings[c], member, postings, norms.length));
        }
      }
    }
    this.skipping = skipping && subadditive;
    byClause = members.toArray(new ClauseCursor[0]);
    byWorth = byClause.clone();
    Arrays.sort(byWorth, (a, b) -> Double.compare(a.maxScore / a.density, b.maxScore / b.density));
    bounds = bounds();
    window = new ScoreWindow(Math.min(ScoreWindow.MAX_SIZE, norms.length));
  }

  /** A clause is bounded by the sum of its members' bounds, and by its own saturation. */
  private double[] bounds() {
    double[] bounds = new double[byWorth.length + 1];
    double[] sums = new double[scorings.length];
    double[] maxFrequencies = new double[scorings.length];
    double[] clauseBounds = new double[scorings.length];
    for (int i = 0; i < byWorth.length; i++) {
      ClauseCursor member = byWorth[i];
      int c = member.clause;
      sums[c] += member.maxScore;
      maxFrequencies[c] += member.weight * member.postings.maxFrequency();
      double bound = Math.min(sums[c], scorings[c].maxScore(maxFrequencies[c], 0));
      bounds[i + 1] = bounds[i] + bound - clauseBounds[c];
      clauseBounds[c] = bound;
    }
    return bounds;
  }

  /** Collects every allowed record that could be among the best. */
  void run(IntPredicate allowed) {
    ExactScores exact = new ExactScores(window, scorings, byClause, norms);
    int optional = 0;
    for (int size = FIRST_WINDOW; ; size = Math.min(2 * size, ScoreWindow.MAX_SIZE)) {
      double threshold = skipping ? top.threshold() / SLACK : 0;
      while (optional < byWorth.length && bounds[optional + 1] < OPTIONAL_SHARE * threshold) {
        optional++;
      }
      int start = Integer.MAX_VALUE;
      for (int i = optional; i < byWorth.length; i++) {
        start = Math.min(start, byWorth[i].postings.docs[byWorth[i].from(window.end)]);
      }
      if (start == Integer.MAX_VALUE) {
        return;
      }
      window.moveTo(start, (int) Math.min(norms.length, (long) start + size));
      for (int i = optional; i < byWorth.length; i++) {
        window.propose(byWorth[i], (float) (threshold - bounds[optional]));
      }
      window.admit(allowed);
      for (int i = optional - 1; i >= 0 && window.count > 0; i--) {
        window.narrow(byWorth[i], (float) (threshold - bounds[i]));
      }
      if (window.count > 0) {
        exact.offerTo(top);
      }
    }
  }
}
