package dev.clir.retrieval.internal.lucene;

import dev.clir.retrieval.backend.Scoring;
import java.util.Arrays;

/**
 * Scores a window's candidates, a clause at a time. Sums are always taken in the query's order, so
 * a record's score does not depend on which others were candidates.
 */
final class ExactScores {
  private final ScoreWindow window;
  private final Scoring[] scorings;
  private final ClauseCursor[] members;
  private final byte[] norms;

  // For each candidate: its score, the frequency of the current clause, and whether it is a hit.
  private double[] scores = new double[0];
  private double[] frequencies = new double[0];
  private boolean[] hits = new boolean[0];

  /** The candidates that match the current clause. */
  private int[] matching = new int[0];

  private int matchCount;

  /** One more than the number of the candidate in each slot, and 0 in the other slots. */
  private final char[] candidates;

  /** Takes members that are in the order of their clauses. */
  ExactScores(ScoreWindow window, Scoring[] scorings, ClauseCursor[] members, byte[] norms) {
    this.window = window;
    this.scorings = scorings;
    this.members = members;
    this.norms = norms;
    candidates = new char[window.slots.length];
  }

  void offerTo(TopRecords top) {
    reset();
    for (int m = 0; m < members.length; m++) {
      count(members[m]);
      if (m + 1 == members.length || members[m + 1].clause != members[m].clause) {
        score(scorings[members[m].clause]);
      }
    }
    for (int i = 0; i < window.count; i++) {
      candidates[window.slots[i]] = 0;
      if (hits[i]) {
        top.offer(window.start + window.slots[i], (float) scores[i]);
      }
    }
  }

  private void reset() {
    if (scores.length < window.count) {
      scores = new double[window.count];
      frequencies = new double[window.count];
      hits = new boolean[window.count];
      matching = new int[window.count];
    }
    Arrays.fill(scores, 0, window.count, 0);
    Arrays.fill(hits, 0, window.count, false);
    for (int i = 0; i < window.count; i++) {
      candidates[window.slots[i]] = (char) (i + 1);
    }
  }

  private void count(ClauseCursor member) {
    int[] docs = member.postings.docs;
    int start = window.start;
    int at = member.from(start);
    if (window.isSparse(member)) {
      for (int end = window.end; docs[at] < end; at++) {
        int candidate = candidates[docs[at] - start];
        if (candidate > 0) {
          add(candidate - 1, member, at);
        }
      }
    } else {
      for (int i = 0; i < window.count; i++) {
        at = member.postings.advance(at, start + window.slots[i]);
        if (docs[at] == start + window.slots[i]) {
          add(i, member, at);
        }
      }
    }
    member.next = Math.max(member.next, at);
  }

  private void add(int candidate, ClauseCursor member, int position) {
    double added = member.weight * member.postings.frequency(position);
    if (frequencies[candidate] == 0 && added > 0) {
      matching[matchCount++] = candidate;
    }
    frequencies[candidate] += added;
    hits[candidate] |= !member.supporting;
  }

  private void score(Scoring scoring) {
    while (matchCount > 0) {
      int candidate = matching[--matchCount];
      int length = RecordLengths.decode(norms[window.start + window.slots[candidate]]);
      scores[candidate] += scoring.score(frequencies[candidate], length);
      frequencies[candidate] = 0;
    }
  }
}
