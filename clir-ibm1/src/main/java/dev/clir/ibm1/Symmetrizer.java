package dev.clir.ibm1;

import dev.clir.ibm1.Alignment.Link;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Combines the two directions' links for one pair. Link (i, j) is bit {@code i * columns + j}. */
final class Symmetrizer {
  private final int columns;
  private final BitSet chosen = new BitSet();
  private final boolean[] foreignLinked;
  private final boolean[] englishLinked;

  private Symmetrizer(int rows, int columns) {
    this.columns = columns;
    foreignLinked = new boolean[rows];
    englishLinked = new boolean[columns];
  }

  /**
   * Returns the links in order.
   *
   * @param foreignOf for each English word, its foreign word's position, or a negative number
   * @param englishOf the same for each foreign word
   */
  static List<Link> combine(int[] foreignOf, int[] englishOf, Symmetrization how) {
    int columns = foreignOf.length;
    BitSet forward = new BitSet();
    BitSet reverse = new BitSet();
    for (int j = 0; j < columns; j++) {
      if (foreignOf[j] >= 0) {
        forward.set(foreignOf[j] * columns + j);
      }
    }
    for (int i = 0; i < englishOf.length; i++) {
      if (englishOf[i] >= 0) {
        reverse.set(i * columns + englishOf[i]);
      }
    }
    BitSet cells = new Symmetrizer(englishOf.length, columns).choose(forward, reverse, how);
    List<Link> links = new ArrayList<>();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      links.add(new Link(cell / columns, cell % columns));
    }
    return links;
  }

  private BitSet choose(BitSet forward, BitSet reverse, Symmetrization how) {
    BitSet union = (BitSet) forward.clone();
    union.or(reverse);
    return switch (how) {
      case FORWARD -> forward;
      case REVERSE -> reverse;
      case UNION -> union;
      case INTERSECT, GROW_DIAG, GROW_DIAG_FINAL, GROW_DIAG_FINAL_AND -> {
        for (int cell = forward.nextSetBit(0); cell >= 0; cell = forward.nextSetBit(cell + 1)) {
          if (reverse.get(cell)) {
            add(cell);
          }
        }
        if (how != Symmetrization.INTERSECT) {
          grow(union);
        }
        if (how == Symmetrization.GROW_DIAG_FINAL || how == Symmetrization.GROW_DIAG_FINAL_AND) {
          int unlinkedWords = how == Symmetrization.GROW_DIAG_FINAL ? 1 : 2;
          finish(forward, unlinkedWords);
          finish(reverse, unlinkedWords);
        }
        yield chosen;
      }
    };
  }

  private void grow(BitSet union) {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (int cell = union.nextSetBit(0); cell >= 0; cell = union.nextSetBit(cell + 1)) {
        if (unlinkedWords(cell) > 0 && hasNeighbour(cell / columns, cell % columns)) {
          add(cell);
          grew = true;
        }
      }
    }
  }

  private void finish(BitSet links, int unlinkedWords) {
    for (int cell = links.nextSetBit(0); cell >= 0; cell = links.nextSetBit(cell + 1)) {
      if (unlinkedWords(cell) >= unlinkedWords) {
        add(cell);
      }
    }
  }

  private boolean hasNeighbour(int row, int column) {
    for (int i = Math.max(0, row - 1); i <= row + 1; i++) {
      for (int j = Math.max(0, column - 1); j <= Math.min(columns - 1, column + 1); j++) {
        if (chosen.get(i * columns + j)) {
          return true;
        }
      }
    }
    return false;
  }

  private int unlinkedWords(int cell) {
    return (foreignLinked[cell / columns] ? 0 : 1) + (englishLinked[cell % columns] ? 0 : 1);
  }

  private void add(int cell) {
    chosen.set(cell);
    foreignLinked[cell / columns] = true;
    englishLinked[cell % columns] = true;
  }
}
