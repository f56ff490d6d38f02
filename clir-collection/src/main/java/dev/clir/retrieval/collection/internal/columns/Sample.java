package dev.clir.retrieval.collection.internal.columns;

import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnTree.FlatRow;
import dev.clir.retrieval.collection.internal.columns.Meaning.Certainty;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The first rows of a source, whose values settle what the columns' names leave open. */
final class Sample {
  private static final int MAX_ROWS = 5_000;

  /** Fewer rows do if they have a column called "id", or mapped to it: there is no id to choose. */
  private static final int MAX_ROWS_WITH_ID = 500;

  private static final int MAX_LENGTH = 2_000_000;

  /** What a cell's objects cost, in characters. */
  private static final int CELL_LENGTH = 10;

  /** An id may be missing from one row in this many. */
  private static final int ROWS_PER_MISSING_ID = 10;

  /** A column is no id at all, rather than one with mistakes, if one value in this many repeats. */
  private static final int ROWS_PER_REPEAT = 5;

  /** What the sample has in a column that may fill a field. */
  private static final class Evidence {
    final Column column;
    final Meaning meaning;
    final BitSet rows = new BitSet();
    final Set<List<String>> distinct = new HashSet<>();
    long length;

    Evidence(Column column, Meaning meaning) {
      this.column = column;
      this.meaning = meaning;
    }

    int repeats() {
      return rows.cardinality() - distinct.size();
    }
  }

  private final List<FlatRow> rows = new ArrayList<>();
  private long length;
  private boolean hasId;

  /** Returns whether a meaning holds only if a sample confirms it. */
  static boolean needsConfirming(Meaning meaning) {
    return meaning.field() == StandardField.ID
        ? meaning.certainty() != Certainty.EXACT
        : meaning.isDoubtful() && !meaning.isCustomary();
  }

  void add(FlatRow row) {
    rows.add(row);
    length += row.source().values().size();
    for (Cell cell : row.cells()) {
      Meaning id = cell.column.meaning(StandardField.ID);
      // Pictures' names may be those of a caption file, with its rows in any order.
      hasId |= id != null && id.rank() <= 0 && !Values.hasPictureExtension(cell.values.get(0));
      for (String value : cell.values) {
        length += CELL_LENGTH + value.length();
      }
    }
  }

  /** Returns whether there are enough rows, given how many have been read, bad ones included. */
  boolean isFull(int read) {
    return read >= (hasId ? MAX_ROWS_WITH_ID : MAX_ROWS) || length >= MAX_LENGTH;
  }

  /**
   * Removes the meanings that the rows do not bear out, and leaves one column of ids.
   *
   * @return the merger of rows, if several describe one picture
   */
  @Nullable RowMerger settle(List<Column> columns, Consumer<String> warnings) {
    boolean captioned =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> cell.column.meanings.stream())
            .anyMatch(m -> m.field().isCaption() && m.certainty() != Certainty.LAST_RESORT);
    for (StandardField field : StandardField.FILLED) {
      if (field != StandardField.ID) {
        settleDoubts(field, columns, captioned);
      }
    }
    return settleId(columns, warnings);
  }

  private void settleDoubts(StandardField field, List<Column> columns, boolean captioned) {
    Set<Column> doubtful = new HashSet<>();
    for (Column column : columns) {
      Meaning meaning = column.meaning(field);
      if (meaning != null && captioned && meaning.certainty() == Certainty.LAST_RESORT) {
        column.drop(field);
      } else if (meaning != null && meaning.isDoubtful()) {
        doubtful.add(column);
      }
    }
    if (doubtful.isEmpty()) {
      return;
    }
    List<Evidence> all = evidence(field);
    BitSet filled = new BitSet();
    all.stream().filter(e -> !e.meaning.isDoubtful()).forEach(e -> filled.or(e.rows));
    Set<String> groups = new HashSet<>();
    for (Evidence candidate : all) {
      // A guess from values alone has to hold for most of the rows.
      boolean supported =
          candidate.meaning.check().isBackedByName()
              || 2 * candidate.rows.cardinality() > rows.size();
      if (candidate.meaning.isDoubtful()
          && supported
          && (!candidate.rows.intersects(filled) || groups.contains(candidate.meaning.group()))) {
        doubtful.remove(candidate.column);
        groups.add(candidate.meaning.group());
        filled.or(candidate.rows);
      }
    }
    // A customary name that is empty throughout the sample keeps its meaning, if it has no rival.
    doubtful.removeIf(column -> filled.isEmpty() && !needsConfirming(column, field));
    doubtful.forEach(column -> column.drop(field));
  }

  private static boolean needsConfirming(Column column, StandardField field) {
    Meaning meaning = column.meaning(field);
    return meaning != null && needsConfirming(meaning);
  }

  private @Nullable RowMerger settleId(List<Column> columns, Consumer<String> warnings) {
    List<Evidence> candidates = evidence(StandardField.ID);
    Evidence first = candidates.isEmpty() ? null : candidates.get(0);
    Evidence chosen =
        first != null && first.meaning.rank() <= 0
            ? first
            : candidates.stream()
                .filter(e -> e.repeats() == 0 && isNearlyComplete(e))
                .findFirst()
                .orElse(
                    first != null && first.meaning.certainty() == Certainty.EXACT ? first : null);
    keepId(chosen, candidates, columns);
    boolean unique = chosen != null && chosen.repeats() == 0;
    RowMerger merger =
        chosen == null || !unique || RowMerger.isNumberedCaption(chosen.distinct.iterator().next())
            ? RowMerger.fitting(rows, chosen == null ? null : chosen.column)
            : null;
    if (merger != null || first == null || first.repeats() == 0) {
      return merger;
    }
    if (chosen == first
        && first.meaning.rank() > 0
        && first.repeats() > 1
        && first.repeats() * ROWS_PER_REPEAT >= first.rows.cardinality()) {
      first.column.drop(StandardField.ID);
      chosen = null;
    }
    if (chosen != first && first.meaning.certainty() == Certainty.EXACT) {
      warnings.accept(
          Cells.quote(first.column.label)
              + " repeats, so "
              + (chosen == null
                  ? "the records are numbered"
                  : Cells.quote(chosen.column.label) + " is the id")
              + "; to choose, give --map COLUMN=id");
    }
    return null;
  }

  /** Leaves the chosen column of ids, and customary ones that only other records have. */
  private static void keepId(
      @Nullable Evidence chosen, List<Evidence> candidates, List<Column> columns) {
    for (Evidence other : candidates) {
      if (other != chosen && (chosen == null || other.rows.intersects(chosen.rows))) {
        other.column.drop(StandardField.ID);
      }
    }
    for (Column column : columns) {
      if ((chosen == null || column != chosen.column)
          && needsConfirming(column, StandardField.ID)) {
        column.drop(StandardField.ID);
      }
    }
  }

  private boolean isNearlyComplete(Evidence evidence) {
    return (rows.size() - evidence.rows.cardinality()) * ROWS_PER_MISSING_ID <= rows.size();
  }

  /** Returns the columns that have values for a field: the best ranked first, then the fullest. */
  private List<Evidence> evidence(StandardField field) {
    Map<Column, Evidence> found = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (Cell cell : rows.get(i).cells()) {
        Meaning meaning = cell.column.meaning(field);
        List<String> values = meaning == null ? List.of() : cell.accepted(meaning);
        if (meaning != null && !values.isEmpty()) {
          Evidence evidence = found.computeIfAbsent(cell.column, c -> new Evidence(c, meaning));
          evidence.rows.set(i);
          if (field == StandardField.ID) {
            evidence.distinct.add(values);
          } else if (meaning.check() == Meaning.Check.PROSE) {
            evidence.length += values.get(0).length();
          }
        }
      }
    }
    return found.values().stream()
        .sorted(
            Comparator.comparingInt((Evidence e) -> e.meaning.rank())
                .thenComparingLong(e -> -e.length))
        .toList();
  }
}
