package dev.clir.retrieval.collection.internal.columns;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of a source, or a path into its nested values, with a tally of what became of it. */
final class Column {
  /** The name as {@code --map} takes it, such as {@code creator[].name}. */
  final String label;

  final List<String> path;

  final Map<String, Column> members = new HashMap<>();

  /** What the column may be. The sample removes meanings that its values contradict. */
  List<Meaning> meanings = List.of();

  /** The field that the user gave this column, or an object that encloses it. */
  @Nullable StandardField mapped;

  /** How many names of the path the user gave. */
  int mappedDepth;

  /** Whether the column comes from one of clir's own exports, whose text is final. */
  boolean verbatim;

  /** Whether the column's value has been a list, which its members' labels show as "[]". */
  boolean holdsList;

  /** The number of rows in which the column filled each field. */
  final Multiset<StandardField> uses = EnumMultiset.create(StandardField.class);

  long unsearchedRows;
  long unsearchedLength;
  String example = "";

  /** The cell that is being filled, so that the items of a list end up in one. */
  @Nullable Cell open;

  private @Nullable Boolean wrapper;

  Column(String label, List<String> path) {
    this.label = label;
    this.path = path;
  }

  String name() {
    return path.get(path.size() - 1);
  }

  /** Returns whether the name says only that a record's fields are inside, as "metadata" does. */
  boolean isWrapper() {
    if (wrapper == null) {
      wrapper = NameWords.isWrapper(name());
    }
    return wrapper;
  }

  @Nullable Meaning meaning(StandardField field) {
    for (Meaning meaning : meanings) {
      if (meaning.field() == field) {
        return meaning;
      }
    }
    return null;
  }

  void countUnsearched(String value) {
    example = unsearchedRows++ == 0 ? value : example;
    unsearchedLength += value.length();
  }

  void drop(StandardField field) {
    meanings = meanings.stream().filter(meaning -> meaning.field() != field).toList();
  }
}
