package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.clir.retrieval.internal.index.Clause;
import dev.clir.retrieval.internal.index.Scoring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * One search for the best records by a list of clauses: MaxScore (Turtle and Flood 1995) over the
 * clauses' members.
 *
 * <p>A clause's score is subadditive, so a member adds at most what it could score alone. Members
 * are ordered with the cheapest to leave out first. Once those at the front cannot together lift a
 * record into the top, they stop proposing records: they are only advanced, over whole blocks, to
 * the records that the others propose. The others are read a window at a time.
 */
final class ClauseSearch {
  private static final int WINDOW = 2048;

  /** Keeps rounding errors from excluding a record that belongs in the top. */
  private static final double SLACK = 1 + 1e-6;

  /** A clause's member, as the search reads it. */
  private static final class Cursor {
    final int clause;
    final double weight;
    final Postings postings;
    final double maxScore;
    final double maxFrequency;
    @Nullable PostingsEnum docs;
    int doc;

    Cursor(int clause, double weight, Postings postings, double maxScore, double maxFrequency) {
      this.clause = clause;
      this.weight = weight;
      this.postings = postings;
      this.maxScore = maxScore;
      this.maxFrequency = maxFrequency;
    }
  }

  private final Lengths lengths;
  private final Scoring[] scorings;
  private final Cursor[] cursors;

  /** The most that the first i cursors can add to a score. */
  private final double[] bounds;

  private final TopRecords top;

  /** Cursors before this one propose no records. */
  private int firstEssential;

  // The window's postings, as a linked list for each record, and the records that have any.
  private final int[] heads = new int[WINDOW];
  private final long[] proposed = new long[WINDOW / Long.SIZE];
  private int[] entries = new int[3 * 256];

  // The record in hand: the clauses that it matches, with their frequencies and scores.
  private final int[] matched;
  private final double[] frequencies;
  private final double[] scores;
  private int matchCount;

  /** With {@code skipping} off, every matching record is scored in full. */
  ClauseSearch(
      List<Clause> clauses, PostingsCache index, Lengths lengths, int size, boolean skipping)
      throws IOException {
    this.lengths = lengths;
    top = new TopRecords(size);
    scorings = clauses.stream().map(Clause::scoring).toArray(Scoring[]::new);
    matched = new int[scorings.length];
    frequencies = new double[scorings.length];
    scores = new double[scorings.length];
    List<Cursor> members = new ArrayList<>();
    List<Cursor> supporting = new ArrayList<>();
    for (int c = 0; c < scorings.length; c++) {
      for (Clause.Member member : clauses.get(c).members()) {
        Postings postings = index.get(member.feature());
        if (postings.documents() > 0) {
          Peaks peaks = postings.peaks(lengths);
          double weight = member.weight();
          double max = peaks.maxScore(scorings[c], weight);
          (member.isSupporting() ? supporting : members)
              .add(new Cursor(c, weight, postings, max, weight * peaks.maxFrequency()));
        }
      }
    }
    members.sort(Comparator.comparingDouble(c -> c.maxScore / (double) c.postings.documents()));
    members.addAll(0, supporting);
    firstEssential = supporting.size();
    cursors = members.toArray(new Cursor[0]);
    bounds = bounds(skipping && Arrays.stream(scorings).allMatch(Scoring::subadditive));
  }

  /** A clause is bounded by the sum of its members' bounds, and by its own saturation. */
  private double[] bounds(boolean skipping) {
    double[] bounds = new double[cursors.length + 1];
    double[] sums = new double[scorings.length];
    double[] maxFrequencies = new double[scorings.length];
    double[] clauseBounds = new double[scorings.length];
    double total = 0;
    for (int i = 0; i < cursors.length; i++) {
      int c = cursors[i].clause;
      sums[c] += cursors[i].maxScore;
      maxFrequencies[c] += cursors[i].maxFrequency;
      double bound = Math.min(sums[c], scorings[c].score(maxFrequencies[c], 0));
      total += bound - clauseBounds[c];
      clauseBounds[c] = bound;
      bounds[i + 1] = skipping ? total * SLACK : Double.POSITIVE_INFINITY;
    }
    return bounds;
  }

  /** Searches a segment, in which only the records in {@code allowed} count if it is given. */
  void search(LeafReaderContext leaf, @Nullable Bits allowed) throws IOException {
    for (Cursor cursor : cursors) {
      cursor.docs = cursor.postings.in(leaf);
      cursor.doc = cursor.docs == null ? NO_MORE_DOCS : cursor.docs.nextDoc();
    }
    byte[] norms = lengths.norms(leaf);
    for (int base = nextWindow(); base != NO_MORE_DOCS; base = nextWindow()) {
      readWindow(base);
      for (int word = 0; word < proposed.length; word++) {
        for (long bits = proposed[word]; bits != 0; bits &= bits - 1) {
          int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
          int doc = base + slot;
          if (allowed == null || allowed.get(doc)) {
            consider(doc, leaf.docBase, heads[slot], Lengths.decode(norms[doc]));
          }
          heads[slot] = 0;
        }
        proposed[word] = 0;
      }
    }
  }

  TopRecords top() {
    return top;
  }

  /** Retires the cursors that can no longer matter, and returns the next record proposed. */
  private int nextWindow() {
    while (firstEssential < cursors.length && bounds[firstEssential + 1] < top.threshold()) {
      firstEssential++;
    }
    int next = NO_MORE_DOCS;
    for (int i = firstEssential; i < cursors.length; i++) {
      next = Math.min(next, cursors[i].doc);
    }
    return next;
  }

  /** Lists are built from the front, so a record's entries come out last cursor first. */
  private void readWindow(int base) throws IOException {
    int end = (int) Math.min(NO_MORE_DOCS, (long) base + WINDOW);
    int size = 3; // Entry 0 ends a list.
    for (int i = firstEssential; i < cursors.length; i++) {
      Cursor cursor = cursors[i];
      PostingsEnum docs = cursor.docs;
      int doc = cursor.doc;
      for (; docs != null && doc < end; doc = docs.nextDoc()) {
        if (size + 3 > entries.length) {
          entries = ArrayUtil.grow(entries, 2 * size);
        }
        int slot = doc - base;
        entries[size] = i;
        entries[size + 1] = docs.freq();
        entries[size + 2] = heads[slot];
        heads[slot] = size;
        size += 3;
        proposed[slot / Long.SIZE] |= 1L << slot;
      }
      cursor.doc = doc;
    }
  }

  /** Frequencies are summed in the same order whatever is skipped, so scores are too. */
  private void consider(int doc, int docBase, int head, int length) throws IOException {
    double score = 0;
    for (int entry = head; entry != 0; entry = entries[entry + 2]) {
      score += add(cursors[entries[entry]], entries[entry + 1], length);
    }
    double needed = top.threshold() / SLACK;
    int remaining = firstEssential;
    for (; remaining > 0 && score + bounds[remaining] >= needed; remaining--) {
      Cursor cursor = cursors[remaining - 1];
      PostingsEnum docs = cursor.docs;
      if (docs != null && cursor.doc <= doc) {
        cursor.doc = cursor.doc == doc ? doc : docs.advance(doc);
        score += cursor.doc == doc ? add(cursor, docs.freq(), length) : 0;
      }
    }
    if (remaining == 0) {
      top.offer(docBase + doc, (float) score);
    }
    while (matchCount > 0) {
      int clause = matched[--matchCount];
      frequencies[clause] = 0;
      scores[clause] = 0;
    }
  }

  /** Counts a member's occurrences in the record in hand, and returns what that adds. */
  private double add(Cursor cursor, int occurrences, int length) {
    int clause = cursor.clause;
    if (frequencies[clause] == 0) {
      matched[matchCount++] = clause;
    }
    frequencies[clause] += cursor.weight * occurrences;
    double before = scores[clause];
    scores[clause] = scorings[clause].score(frequencies[clause], length);
    return scores[clause] - before;
  }
}
