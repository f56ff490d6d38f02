package dev.clir.translit.internal.spelling;

import dev.clir.translit.internal.SortedNames;
import dev.clir.translit.internal.script.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A beam search over the network's spellings of a name, constrained to prefixes of the candidates.
 * After each symbol it keeps the best few prefixes, so the work hardly grows with the number of
 * candidates. An instance runs one search.
 */
final class BeamSearch {
  /**
   * The weight of {@code -log P(prefix)} in its priority: a rare prefix that fits is strong
   * evidence.
   */
  private static final float RARITY_WEIGHT = 0.6f;

  /** The most expansions for one symbol, as a multiple of the beam's size. */
  private static final int EXPANSION_BUDGET = 6;

  /** More letters than any name's symbols can write. */
  private static final long MAX_LENGTH = 1021;

  /** The letters written so far, and the range of the candidates that start with them. */
  static final class Prefix implements Comparable<Prefix> {
    final int from;
    final int to;
    final int length;
    final int history;

    /** The letters that the current symbol has written, or -1 once it has finished. */
    final int run;

    /** {@code log P(prefix)}. */
    final float background;

    /** The prefix as the previous symbol left it. */
    final @Nullable Prefix previous;

    /** {@code log P(prefix | symbols)}, summed over alignments. */
    float logProbability;

    private Prefix(
        int from,
        int to,
        int length,
        int history,
        int run,
        float logProbability,
        float background,
        @Nullable Prefix previous) {
      this.from = from;
      this.to = to;
      this.length = length;
      this.history = history;
      this.run = run;
      this.logProbability = logProbability;
      this.background = background;
      this.previous = previous;
    }

    float priority() {
      return logProbability - RARITY_WEIGHT * background;
    }

    /** Returns how many letters had been written after each symbol, on the best alignment. */
    int[] ends(int symbols) {
      int[] ends = new int[symbols];
      int at = symbols;
      for (Prefix prefix = this; prefix != null && at > 0; prefix = prefix.previous) {
        ends[--at] = prefix.length;
      }
      return ends;
    }

    @Override
    public int compareTo(Prefix other) {
      return Float.compare(other.priority(), priority());
    }
  }

  private final SpellingNetwork network;
  private final LetterTrigrams trigrams;
  private final SortedNames candidates;
  private final int size;
  private final float margin;
  private final OutputLayer layer;
  private final PriorityQueue<Prefix> queue = new PriorityQueue<>(256);

  /**
   * The network's cached outputs for this symbol. It sees only two letters, so many prefixes share
   * one.
   */
  private final float[][] cachedOutputs =
      new float[NetworkInputs.OUTPUTS * NetworkInputs.OUTPUTS * (NetworkInputs.MAX_RUN + 1)][];

  private float floor;

  /** Keeps at most {@code size} prefixes, none more than {@code margin} below the best. */
  BeamSearch(
      SpellingNetwork network,
      LetterTrigrams trigrams,
      SortedNames candidates,
      int size,
      float margin) {
    this.network = network;
    this.trigrams = trigrams;
    this.candidates = candidates;
    this.size = size;
    this.margin = margin;
    this.layer = network.newOutputLayer();
  }

  /** Returns whole spellings. Each one's range is the candidates that have just those letters. */
  List<Prefix> search(List<Symbol> name) {
    List<Prefix> beam = List.of(new Prefix(0, candidates.size(), 0, 0, -1, 0, 0, null));
    for (int at = 0; at < name.size() && !beam.isEmpty(); at++) {
      queue.clear();
      Arrays.fill(cachedOutputs, null);
      for (Prefix p : beam) {
        int history = name.get(at).first() ? 0 : p.history;
        queue.add(
            new Prefix(p.from, p.to, p.length, history, 0, p.logProbability, p.background, p));
      }
      floor = beam.get(0).priority() - 2 * margin;
      beam = advance(network.context(name, at), at == name.size() - 1);
    }
    return beam;
  }

  /** Takes prefixes best first, until enough of them have finished this symbol. */
  private List<Prefix> advance(float[] context, boolean last) {
    Map<Long, Prefix> finished = new LinkedHashMap<>();
    int budget = EXPANSION_BUDGET * size;
    while (finished.size() < size && !queue.isEmpty() && queue.element().priority() >= floor) {
      Prefix prefix = queue.remove();
      if (prefix.run < 0) {
        merge(prefix, finished);
      } else if (budget-- > 0) {
        expand(prefix, context, last);
      }
    }
    return new ArrayList<>(finished.values());
  }

  private static void merge(Prefix prefix, Map<Long, Prefix> finished) {
    Prefix same = finished.putIfAbsent(prefix.from * MAX_LENGTH + prefix.length, prefix);
    if (same != null) {
      same.logProbability +=
          (float) Math.log1p(Math.exp(prefix.logProbability - same.logProbability));
    }
  }

  private void expand(Prefix p, float[] context, boolean last) {
    float[] next = choices(p, context);
    if (!last) {
      finish(p, p.to, next, p.background);
    }
    for (int from = p.from, to; from < p.to; from = to) {
      to = candidates.branchEnd(from, p.to, p.length);
      int letter = candidates.code(from, p.length);
      float background = p.background + trigrams.logProbability(p.history, letter);
      float score = p.logProbability + next[letter];
      if (letter == NetworkInputs.END) {
        if (last) {
          finish(p, to, next, background);
        }
      } else if (p.run < NetworkInputs.MAX_RUN && score - RARITY_WEIGHT * background >= floor) {
        int history = NetworkInputs.push(p.history, letter);
        queue.add(
            new Prefix(from, to, p.length + 1, history, p.run + 1, score, background, p.previous));
      }
    }
  }

  /** Returns the log probability of each letter, and of the end of the symbol's run. */
  private float[] choices(Prefix p, float[] context) {
    int state = NetworkInputs.pairRow(p.history) * (NetworkInputs.MAX_RUN + 1) + p.run;
    if (cachedOutputs[state] == null) {
      layer.forward(
          context,
          network.row(NetworkInputs.runRow(p.history, p.run)),
          network.row(NetworkInputs.pairRow(p.history)));
      cachedOutputs[state] = layer.logProbabilities.clone();
    }
    return cachedOutputs[state];
  }

  private void finish(Prefix p, int to, float[] next, float background) {
    float score = p.logProbability + next[NetworkInputs.END];
    float priority = score - RARITY_WEIGHT * background;
    if (priority >= floor) {
      queue.add(new Prefix(p.from, to, p.length, p.history, -1, score, background, p.previous));
      floor = Math.max(floor, priority - margin);
    }
  }
}
