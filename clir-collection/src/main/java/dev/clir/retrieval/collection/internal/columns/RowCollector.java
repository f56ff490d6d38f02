package dev.clir.retrieval.collection.internal.columns;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.ColumnTree.FlatRow;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows that a format reader finds in one file, or in the files of one folder, and
 * passes them on as records. The first rows wait until they have been examined as a {@link Sample},
 * and errors wait with them, so that everything comes out in the file's order.
 */
public final class RowCollector {
  private interface Step {
    void run() throws IOException;
  }

  private record Merged(long line, ParsedRecord record) {}

  private static final int NAME_CACHE_BYTES = 1 << 20;

  private final String name;
  private final Map<String, StandardField> mapping;
  private final RecordCollector records;
  private final ColumnTree tree;
  private final LoadingCache<String, Set<StandardField>> fieldsByName;
  private final List<Step> waiting = new ArrayList<>();
  private final Map<String, Merged> merged = new LinkedHashMap<>();
  private @Nullable Sample sample = new Sample();
  private @Nullable RowMerger merger;
  private String source;
  private long rowCount;
  private long recordCount;
  private long renumbered;
  private String repeatingId = "";

  /**
   * Starts on a file or a folder.
   *
   * @param mapping the user's choices, by normalised column name
   * @param unusedMappings the keys of the mapping that no source has had; those found are removed
   */
  public RowCollector(
      String name,
      Map<String, StandardField> mapping,
      Set<String> unusedMappings,
      RecordCollector records) {
    this.name = name;
    this.source = name;
    this.mapping = mapping;
    this.records = records;
    this.fieldsByName =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(NAME_CACHE_BYTES)
            .weigher((String column, Set<StandardField> fields) -> 100 + 2 * column.length())
            .build(CacheLoader.from(column -> ColumnNames.fields(List.of(column), mapping, false)));
    this.tree = new ColumnTree(mapping, unusedMappings);
  }

  /** Starts the next file. */
  public void begin(TextSource file) throws IOException {
    source = file.name();
    inOrder(() -> records.begin(file));
  }

  /** Returns the name of the file that is being read. */
  public String source() {
    return source;
  }

  /** Returns whether the file is one of a folder's, and so likely to be a single record. */
  public boolean isInFolder() {
    return !source.equals(name);
  }

  public Map<String, StandardField> mapping() {
    return mapping;
  }

  /** Returns the fields that some names point to. */
  public Set<StandardField> fields(List<String> names) {
    Set<StandardField> fields = EnumSet.noneOf(StandardField.class);
    for (String column : names) {
      fields.addAll(fieldsByName.getUnchecked(column));
    }
    return fields;
  }

  /** Notes a table's columns, which exist even if it has no rows. */
  public void header(List<String> names) {
    tree.header(new SourceRow(0, names, List.of()));
  }

  public void accept(long line, List<String> names, List<?> values) throws IOException {
    accept(new SourceRow(line, names, values));
  }

  public void accept(SourceRow row) throws IOException {
    FlatRow flat = tree.flatten(row);
    if (sample == null) {
      emit(flat);
    } else {
      sample.add(flat);
      inOrder(() -> emit(flat));
    }
  }

  /** Reports a bad row. */
  public void reject(InputException error) throws IOException {
    inOrder(() -> records.reject(error));
  }

  public void reject(long line, String problem, String remedy) throws IOException {
    reject(InputException.at(source, line, problem, remedy));
  }

  public void warn(String message) {
    records.warn(source, message);
  }

  private void inOrder(Step step) throws IOException {
    if (sample == null) {
      step.run();
      return;
    }
    waiting.add(step);
    if (sample.isFull(waiting.size())) {
      flush();
    }
  }

  /** Ends the sample, and passes on the rows and errors that have waited for it. */
  public void flush() throws IOException {
    Sample rows = sample;
    if (rows != null) {
      sample = null;
      merger = rows.settle(tree.columns(), message -> records.warn(name, message));
      tree.settle();
      for (Step step : waiting) {
        step.run();
      }
      waiting.clear();
    }
  }

  private void emit(FlatRow row) throws IOException {
    RecordAssembler assembler = new RecordAssembler(row);
    String id = assembler.id();
    Column inferred = assembler.inferredId();
    if (inferred != null && merger == null && records.hasSeen(id)) {
      // Only the sample said that this column is an id, so a repeat is no fault of the file's.
      repeatingId = inferred.label;
      renumbered++;
      assembler.dropId();
      id = "";
    }
    ParsedRecord record = assembler.record(id);
    rowCount++;
    long line = row.source().line();
    record = merger == null ? record : merger.keyed(record);
    assembler.tally(record);
    if (record.id().isEmpty()) {
      String generated = records.generateId(row.source().values());
      pass(line, new ParsedRecord(generated, record.fields(), record.categories(), record.extra()));
    } else if (merger == null) {
      pass(line, record);
    } else {
      Merged first = merged.putIfAbsent(record.id(), new Merged(line, record));
      if (first != null && merger.fit(first.record, record)) {
        RowMerger.merge(first.record, record);
      } else if (first != null) {
        records.rejectDuplicate(line, record.id(), "line " + first.line);
      }
    }
  }

  private void pass(long line, ParsedRecord record) throws IOException {
    recordCount += records.accept(line, record) ? 1 : 0;
  }

  /** Passes on the last records, and checks that the source held something to search. */
  public ColumnTally finish() throws IOException {
    flush();
    for (Merged picture : merged.values()) {
      pass(picture.line, picture.record);
    }
    source = name;
    if (renumbered > 0) {
      warn(
          Cells.quote(repeatingId)
              + " is taken for the id, but repeats in "
              + renumbered
              + " rows, which are numbered instead; to choose, give --map COLUMN=id");
    }
    if (!tree.columns().isEmpty() && !hasField(StandardField::isSearched)) {
      throw noText(columns());
    }
    List<String> unused =
        tree.columns().stream()
            .filter(column -> column.members.isEmpty() && !fills(column, field -> true))
            .map(column -> column.label)
            .toList();
    if (!hasField(StandardField::isCaption) && !unused.isEmpty()) {
      warn(
          "no column is a title or description; to search one of "
              + list(unused)
              + ", give --map COLUMN=description");
    }
    return ColumnTally.of(name, rowCount, recordCount, tree.columns());
  }

  private boolean hasField(Predicate<StandardField> kind) {
    return tree.columns().stream().anyMatch(column -> fills(column, kind));
  }

  private static boolean fills(Column column, Predicate<StandardField> kind) {
    return column.meanings.stream()
        .anyMatch(
            meaning ->
                meaning.field() != StandardField.NONE
                    && kind.test(meaning.field())
                    && (meaning.check().isBackedByName() || column.uses.contains(meaning.field())));
  }

  /** Returns the names and paths of the columns met so far. */
  public List<String> columns() {
    return tree.columns().stream().filter(c -> c.members.isEmpty()).map(c -> c.label).toList();
  }

  public InputException tooLarge(long line) {
    return InputException.at(
        source,
        line,
        "the record has more than "
            + RecordCollector.MAX_RECORD_LENGTH
            + " characters, or too many values",
        "check that this is the right file");
  }

  public InputException noText(List<String> columns) {
    return InputException.in(
        source,
        "no column of captions among " + list(columns),
        "start the file with a header such as id,title,description,"
            + " or name the column with --map COLUMN=description (by number, if there is no header)");
  }

  /** Returns the first of some columns, for a message. */
  public static String list(List<String> columns) {
    return columns.stream().limit(20).map(Cells::quote).collect(Collectors.joining(", "));
  }
}
