package dev.clir.segment;

import dev.clir.core.Language;
import dev.clir.segment.internal.TextUnits;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Segments Chinese into the fewest words of a lexicon, and breaks ties by the greatest product of
 * frequencies. Only paths of equal length are compared, so the scale of the frequencies does not
 * matter, and they are looked up only where there is a tie.
 */
final class LexiconSegmenter implements Segmenter {
  /** Stands in for log 0, below the logarithm of any real frequency. */
  private static final double UNKNOWN = -50;

  private final Lexicon lexicon;

  LexiconSegmenter(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  @Override
  public List<Token> segment(String text) {
    return new Pass(TextUnits.of(text, Language.CHINESE)).run();
  }

  /**
   * The state for one text, which is segmented a block at a time. A block is a run of units whose
   * boundaries no word crosses.
   */
  private final class Pass implements IntConsumer {
    private final TextUnits units;
    private final TokenList tokens;

    /** The block's candidate words as pairs of from and to, in order of from. */
    private int[] words = new int[32];

    private int size;
    private int position;
    private int reach;
    private boolean overlaps;

    Pass(TextUnits units) {
      this.units = units;
      this.tokens = new TokenList(units, Language.CHINESE);
    }

    List<Token> run() {
      for (int start = 0; start < units.count(); start = reach) {
        size = 0;
        overlaps = false;
        for (position = start; position == start || position < reach; position++) {
          addWord(position + 1);
          if (units.touchesPrevious(position + 1)) {
            lexicon.prefixes(units.folded(), units.foldedStart(position), this);
          }
          if (position == start) {
            overlaps = false;
          }
        }
        if (overlaps) {
          addBestPath(start, reach - start);
        } else {
          tokens.add(start, reach);
        }
      }
      return tokens.build();
    }

    @Override
    public void accept(int foldedEnd) {
      int to = units.spanEndingAt(position, foldedEnd);
      if (to > position + 1) {
        addWord(to);
      }
    }

    private void addWord(int to) {
      if (size == words.length) {
        words = Arrays.copyOf(words, 2 * size);
      }
      words[size++] = position;
      words[size++] = to;
      if (to > reach) {
        reach = to;
        overlaps = true;
      }
    }

    private void addBestPath(int start, int length) {
      int[] fewest = fewestWordsToEnd(start, length);
      boolean tied = keepShortestPaths(start, fewest);
      double[] score = new double[length + 1];
      int[] next = new int[length];
      for (int i = size - 2; i >= 0; i -= 2) {
        int from = words[i] - start;
        int to = words[i + 1] - start;
        double frequency = tied ? lexicon.frequency(units.folded(words[i], words[i + 1])) : 0;
        double total = score[to] + (frequency > 0 ? Math.log(frequency) : UNKNOWN);
        // On a tie the longer word goes last: backward matching errs less than forward.
        if (next[from] == 0 || total > score[from] || (total >= score[from] && to < next[from])) {
          score[from] = total;
          next[from] = to;
        }
      }
      for (int from = 0; from < length; from = next[from]) {
        tokens.add(start + from, start + next[from]);
      }
    }

    /** Drops the words that are on no shortest path. Returns whether several paths remain. */
    private boolean keepShortestPaths(int start, int[] fewest) {
      boolean[] reached = new boolean[fewest.length];
      reached[0] = true;
      int kept = 0;
      for (int i = 0; i < size; i += 2) {
        int from = words[i] - start;
        int to = words[i + 1] - start;
        if (reached[from] && fewest[from] == fewest[to] + 1) {
          reached[to] = true;
          words[kept++] = words[i];
          words[kept++] = words[i + 1];
        }
      }
      size = kept;
      return kept > 2 * fewest[0];
    }

    private int[] fewestWordsToEnd(int start, int length) {
      int[] fewest = new int[length + 1];
      Arrays.fill(fewest, 0, length, length);
      for (int i = size - 2; i >= 0; i -= 2) {
        int from = words[i] - start;
        fewest[from] = Math.min(fewest[from], fewest[words[i + 1] - start] + 1);
      }
      return fewest;
    }
  }
}
