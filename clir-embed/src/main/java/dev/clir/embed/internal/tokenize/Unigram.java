package dev.clir.embed.internal.tokenize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * SentencePiece's unigram model: the Viterbi algorithm finds the most probable pieces. A run of
 * characters that no piece covers becomes one unknown token.
 *
 * @param lowestScore the score of the least probable piece
 */
record Unigram(PieceTable pieces, int unknown, double lowestScore) implements PieceSplitter {
  private static final double UNKNOWN_PENALTY = 10;

  @Override
  public List<Token> split(AlignedText word) {
    String text = word.text();
    Lattice lattice = new Lattice(text.length());
    for (int at = 0, next; at < text.length(); at = next) {
      int start = at;
      next = text.offsetByCodePoints(at, 1);
      pieces.prefixes(text, start, (end, id, score) -> lattice.offer(start, end, id, score));
      // This loses to the character's own piece, if there is one.
      lattice.offer(start, next, unknown, lowestScore - UNKNOWN_PENALTY);
    }
    List<Token> tokens = new ArrayList<>();
    for (int end = text.length(), start; end > 0; end = start) {
      start = lattice.starts[end];
      while (start > 0 && lattice.ids[end] == unknown && lattice.ids[start] == unknown) {
        start = lattice.starts[start];
      }
      tokens.add(word.token(lattice.ids[end], start, end));
    }
    Collections.reverse(tokens);
    return tokens;
  }

  /** For each offset, the score and the last piece of the best path that ends there. */
  private static final class Lattice {
    final double[] scores;
    final int[] starts;
    final int[] ids;

    Lattice(int length) {
      scores = new double[length + 1];
      starts = new int[length + 1];
      ids = new int[length + 1];
      Arrays.fill(scores, 1, length + 1, Double.NEGATIVE_INFINITY);
    }

    void offer(int start, int end, int id, double score) {
      if (scores[start] + score > scores[end]) {
        scores[end] = scores[start] + score;
        starts[end] = start;
        ids[end] = id;
      }
    }
  }
}
