package dev.clir.segment.internal.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lattice of all tag sequences for one text, with their scores. A segmentation is given as the
 * ends of its words.
 *
 * <p>A tag has two bits: whether the unit joins the previous one, and whether it joins the next. So
 * tag {@code b} may follow tag {@code a} only if b's first bit equals a's second.
 */
public final class TagLattice {
  static final int SINGLE = 0;
  static final int BEGIN = 1;
  static final int END = 2;
  static final int MIDDLE = 3;
  static final int TAGS = 4;

  private static final float JOIN_BONUS = 40;
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  /** A segmentation and its probability. */
  public interface PathConsumer {
    /** Takes the unit after each word, in order. */
    void accept(int[] ends, double probability);
  }

  /** A span of units, and the probability that it is a word. */
  public interface WordConsumer {
    /** Takes the units from {@code from} up to {@code to}. */
    void accept(int from, int to, double probability);
  }

  private final int length;
  private final float[] scores;
  private final float[] transitions;

  /**
   * Takes a score for each unit and tag, and one for each transition. There must be at least one
   * unit.
   */
  TagLattice(float[] scores, float[] transitions) {
    this.length = scores.length / TAGS;
    this.scores = scores;
    this.transitions = transitions;
    splitBefore(0);
    splitBefore(length);
  }

  static int tag(boolean joinsPrevious, boolean joinsNext) {
    return (joinsPrevious ? END : 0) | (joinsNext ? BEGIN : 0);
  }

  /** Returns the lower of the two tags that may come before a tag; the other is that plus END. */
  static int firstBefore(int tag) {
    return tag >> 1;
  }

  /** Returns the lower of the two tags that may come after a tag; the other is that plus 1. */
  static int firstAfter(int tag) {
    return (tag & BEGIN) << 1;
  }

  /** Rules out the paths that join a unit to the one before it. */
  public void splitBefore(int unit) {
    if (unit < length) {
      scores[unit * TAGS + END] = NEVER;
      scores[unit * TAGS + MIDDLE] = NEVER;
    }
    if (unit > 0) {
      scores[(unit - 1) * TAGS + BEGIN] = NEVER;
      scores[(unit - 1) * TAGS + MIDDLE] = NEVER;
    }
  }

  /**
   * Makes it all but certain that a unit is joined to the one before it, unless that is ruled out.
   */
  public void joinBefore(int unit) {
    scores[unit * TAGS + END] += JOIN_BONUS;
    scores[unit * TAGS + MIDDLE] += JOIN_BONUS;
  }

  /** Rules out the paths on which the units from {@code from} up to {@code to} are not a word. */
  public void force(int from, int to) {
    for (int unit = from; unit < to; unit++) {
      for (int tag = 0; tag < TAGS; tag++) {
        scores[unit * TAGS + tag] = tag == tag(unit > from, unit + 1 < to) ? 0 : NEVER;
      }
    }
  }

  /** Returns the best segmentation (Viterbi). */
  public int[] best() {
    double[] rest = bestToEnd();
    int[] ends = new int[length];
    int count = 0;
    for (int unit = 0, tag = SINGLE; unit < length; unit++) {
      int next = firstAfter(tag);
      tag = step(rest, unit, tag, next + 1) > step(rest, unit, tag, next) ? next + 1 : next;
      if ((tag & BEGIN) == 0) {
        ends[count++] = unit + 1;
      }
    }
    return Arrays.copyOf(ends, count);
  }

  /** The best score from a unit on, given its tag and the tag before. */
  private double step(double[] rest, int unit, int previous, int tag) {
    return (unit == 0 ? 0 : transitions[previous * TAGS + tag]) + rest[unit * TAGS + tag];
  }

  /** For each unit and tag, the best score of it and all after it. */
  private double[] bestToEnd() {
    double[] rest = new double[scores.length];
    for (int unit = length - 1; unit >= 0; unit--) {
      for (int tag = 0; tag < TAGS; tag++) {
        double after = 0;
        if (unit + 1 < length) {
          double split = step(rest, unit + 1, tag, firstAfter(tag));
          double joined = step(rest, unit + 1, tag, firstAfter(tag) + 1);
          after = split > joined ? split : joined;
        }
        rest[unit * TAGS + tag] = scores[unit * TAGS + tag] + after;
      }
    }
    return rest;
  }

  /**
   * A path that follows {@code parent} up to a unit, takes another tag there, and then continues
   * optimally.
   */
  @SuppressWarnings("ArrayRecordComponent") // Detours share their parent, and are never compared.
  private record Detour(int @Nullable [] parent, int unit, int tag, double score) {}

  /** Reports the best segmentations, best first. */
  public void best(int most, PathConsumer out) {
    double[] rest = bestToEnd();
    double logTotal = new TagMarginals(scores, transitions).logTotal();
    PriorityQueue<Detour> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Detour::score).reversed());
    int first = rest[BEGIN] > rest[SINGLE] ? BEGIN : SINGLE;
    queue.add(new Detour(null, 0, first, rest[first]));
    for (int found = 0; found < most && !queue.isEmpty(); found++) {
      Detour path = queue.remove();
      int[] tags = path.parent() == null ? new int[length] : path.parent().clone();
      tags[path.unit()] = path.tag();
      for (int unit = path.parent() == null ? 0 : path.unit() + 1; unit < length; unit++) {
        int previous = unit == 0 ? SINGLE : tags[unit - 1];
        int next = firstAfter(previous);
        double gain = step(rest, unit, previous, next + 1) - step(rest, unit, previous, next);
        tags[unit] = gain > 0 ? next + 1 : next;
        if (Double.isFinite(gain)) {
          queue.add(new Detour(tags, unit, tags[unit] ^ 1, path.score() - Math.abs(gain)));
        }
      }
      out.accept(ends(tags), Math.min(1, Math.exp(path.score() - logTotal)));
      keepBest(queue, most - found);
    }
  }

  private static void keepBest(PriorityQueue<Detour> queue, int most) {
    if (queue.size() / 4 > most) {
      List<Detour> kept = new ArrayList<>();
      while (kept.size() < most) {
        kept.add(queue.remove());
      }
      queue.clear();
      queue.addAll(kept);
    }
  }

  private static int[] ends(int[] tags) {
    return IntStream.rangeClosed(1, tags.length)
        .filter(end -> (tags[end - 1] & BEGIN) == 0)
        .toArray();
  }

  /**
   * Reports, in order, the spans that are words with at least the given probability, which must be
   * positive.
   */
  public void words(double minProbability, WordConsumer out) {
    TagMarginals marginals = new TagMarginals(scores, transitions);
    for (int from = 0; from < length; from++) {
      if (marginals.of(from, SINGLE) >= minProbability) {
        out.accept(from, from + 1, Math.min(1, marginals.of(from, SINGLE)));
      }
      // The probability that a word starts here and is still open.
      double open = marginals.of(from, BEGIN);
      for (int last = from + 1, tag = BEGIN; open >= minProbability && last < length; last++) {
        double word = open * marginals.given(last, tag, END);
        if (word >= minProbability) {
          out.accept(from, last + 1, Math.min(1, word));
        }
        open *= marginals.given(last, tag, MIDDLE);
        tag = MIDDLE;
      }
    }
  }
}
