package dev.clir.translit.internal.phoneme;

import static dev.clir.translit.internal.phoneme.Phonemes.GAP;
import static dev.clir.translit.internal.phoneme.Phonemes.SIZE;

import java.util.Arrays;

/**
 * Global alignment of two names by dynamic programming (Needleman-Wunsch):
 *
 * <pre>T(i,j) = max(T(i-1,j-1) + s(a,b), T(i-1,j) + s(a,_), T(i,j-1) + s(_,b))</pre>
 *
 * <p>It keeps its last alignment, so it is not thread-safe.
 */
final class GlobalAligner {
  /** {@code s(a, b)} is at {@code a * SIZE + b}, with the foreign unit first. */
  private final float[] scores;

  private float[] table = new float[0];

  /** The last alignment's pairs, each as its index in the scores, in reverse order. */
  private int[] pairs = new int[0];

  private int length;

  GlobalAligner(float[] scores) {
    this.scores = scores;
  }

  /** Returns the best alignment's score divided by its length, or 0 for two empty names. */
  float align(byte[] foreign, byte[] english) {
    int columns = english.length + 1;
    if (table.length < (foreign.length + 1) * columns) {
      table = new float[2 * (foreign.length + 1) * columns];
      pairs = new int[table.length];
    }
    float[] t = table;
    for (int j = 1; j < columns; j++) {
      t[j] = t[j - 1] + scores[english[j - 1]];
    }
    for (int i = 1; i <= foreign.length; i++) {
      int row = foreign[i - 1] * SIZE;
      int at = i * columns;
      t[at] = t[at - columns] + scores[row + GAP];
      for (int j = 1; j < columns; j++) {
        float paired = t[at + j - columns - 1] + scores[row + english[j - 1]];
        float dropped = t[at + j - columns] + scores[row + GAP];
        float added = t[at + j - 1] + scores[english[j - 1]];
        t[at + j] = Math.max(Math.max(paired, dropped), added);
      }
    }
    traceBack(foreign, english);
    return t[foreign.length * columns + english.length] / Math.max(1, length);
  }

  private void traceBack(byte[] foreign, byte[] english) {
    int columns = english.length + 1;
    length = 0;
    for (int i = foreign.length, j = english.length; i > 0 || j > 0; ) {
      int at = i * columns + j;
      int row = i > 0 ? foreign[i - 1] * SIZE : GAP;
      if (i > 0 && j > 0 && table[at] == table[at - columns - 1] + scores[row + english[j - 1]]) {
        pairs[length++] = row + english[--j];
        i--;
      } else if (i > 0 && (j == 0 || table[at] == table[at - columns] + scores[row + GAP])) {
        pairs[length++] = row + GAP;
        i--;
      } else {
        pairs[length++] = english[--j];
      }
    }
  }

  /** Returns the last alignment in order, each pair as {@code foreign * SIZE + english}. */
  int[] pairs() {
    int[] inOrder = new int[length];
    Arrays.setAll(inOrder, i -> pairs[length - 1 - i]);
    return inOrder;
  }
}
