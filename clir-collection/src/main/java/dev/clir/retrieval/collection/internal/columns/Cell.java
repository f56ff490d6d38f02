package dev.clir.retrieval.collection.internal.columns;

import java.util.ArrayList;
import java.util.List;

/** The values that a row has in a column: trimmed, and not empty. */
final class Cell {
  final Column column;

  /** The place in the row of the outermost value that this came from. */
  final int position;

  final List<String> values = new ArrayList<>(1);

  /** Whether the values came as a list, and so need no splitting. */
  boolean listed;

  Cell(Column column, int position) {
    this.column = column;
    this.position = position;
  }

  /** Returns the values that fit a meaning. */
  List<String> accepted(Meaning meaning) {
    int fitting = 0;
    while (fitting < values.size() && meaning.check().accepts(values.get(fitting))) {
      fitting++;
    }
    return fitting == values.size() ? values : values.size() == 1 ? List.of() : fitting(meaning);
  }

  private List<String> fitting(Meaning meaning) {
    List<String> accepted = new ArrayList<>(values);
    accepted.removeIf(value -> !meaning.check().accepts(value));
    return accepted;
  }
}
