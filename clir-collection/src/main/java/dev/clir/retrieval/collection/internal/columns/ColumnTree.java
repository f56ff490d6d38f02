package dev.clir.retrieval.collection.internal.columns;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.clir.core.support.Cells;
import dev.clir.retrieval.collection.internal.columns.SourceRow.Nested;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns met so far in a source, nested ones included, and the flattening of rows to them. */
public final class ColumnTree {
  /**
   * A row with a cell for each path that has a value.
   *
   * @param header the columns of the row's outermost values
   * @param mapped whether the user has mapped any column
   */
  record FlatRow(SourceRow source, Header header, List<Cell> cells, boolean mapped) {}

  /**
   * The columns for one list of names.
   *
   * @param extraNames the distinct names under which values are stored if no field takes them
   * @param fromExifTool whether ExifTool wrote the row, and so put commas between keywords
   */
  record Header(List<Column> columns, List<String> extraNames, boolean fromExifTool) {}

  private static final int HEADER_CACHE_BYTES = 16 << 20;
  private static final int MAX_LABELS_LENGTH = RecordCollector.MAX_RECORD_LENGTH;

  private final Map<String, StandardField> mapping;
  private final Set<String> unusedMappings;
  private final Map<String, Column> outermost = new HashMap<>();
  private final List<Column> all = new ArrayList<>();

  /** JSON and XML records each name their own columns, usually in a few recurring combinations. */
  private final Cache<List<String>, Header> headers =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(HEADER_CACHE_BYTES)
          .weigher((List<String> names, Header header) -> estimateBytes(names))
          .build();

  private List<String> lastNames = List.of();
  private Header lastHeader = new Header(List.of(), List.of(), false);
  private long labelsLength;
  private boolean settled;

  /** Takes the user's choices by normalised name, and removes from the set each that it meets. */
  ColumnTree(Map<String, StandardField> mapping, Set<String> unusedMappings) {
    this.mapping = mapping;
    this.unusedMappings = unusedMappings;
  }

  /** Returns whether columns start as in clir's own exports, so that the rest are extras. */
  public static boolean isStandard(List<String> names) {
    int count = StandardField.LABELS.size();
    return names.size() >= count && names.subList(0, count).equals(StandardField.LABELS);
  }

  /** Returns the columns in the order that they were met. */
  List<Column> columns() {
    return all;
  }

  /** Ends the sample. A column met later gets no meaning that only the sample could confirm. */
  void settle() {
    settled = true;
  }

  FlatRow flatten(SourceRow row) {
    Header header = header(row);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(header.columns.size(), row.values().size()); i++) {
      add(header.columns.get(i), row.values().get(i), false, i, cells);
    }
    for (Cell cell : cells) {
      cell.column.open = null;
    }
    return new FlatRow(row, header, cells, !mapping.isEmpty());
  }

  Header header(SourceRow row) {
    if (!row.names().equals(lastNames)) {
      lastNames = List.copyOf(row.names());
      Header header = headers.getIfPresent(lastNames);
      if (header == null) {
        header = newHeader(row);
        headers.put(lastNames, header);
      }
      lastHeader = header;
    }
    return lastHeader;
  }

  private Header newHeader(SourceRow row) {
    boolean standard = isStandard(row.names());
    boolean fromExifTool =
        !standard && row.names().stream().map(Cells::key).anyMatch(ColumnNames.SOURCE_FILE::equals);
    Header header = new Header(new ArrayList<>(), new ArrayList<>(), fromExifTool);
    Set<String> labels = new HashSet<>();
    Set<String> taken = new HashSet<>(StandardField.LABELS);
    taken.add(ReservedColumns.FOLDER);
    for (int i = 0; i < row.names().size(); i++) {
      String written = row.names().get(i);
      String name = standard ? ReservedColumns.unescape(Cells.tidy(written)) : Cells.tidy(written);
      name = name.isEmpty() ? "column " + (i + 1) : name;
      header.extraNames.add(distinct(name, i, taken));
      String key = (standard ? "=" : "?") + distinct(name, i, labels);
      Column column = outermost.get(key);
      if (column == null) {
        column = new Column(name, List.of(written));
        column.verbatim = standard;
        interpret(column, standard ? standardMeaning(i) : row.declared().get(written));
        remember(column, key, outermost);
      }
      header.columns.add(column);
    }
    return header;
  }

  private static Meaning standardMeaning(int position) {
    return position < StandardField.ALL.size()
        ? Meaning.main(StandardField.ALL.get(position))
        : Meaning.NONE;
  }

  private static String distinct(String name, int position, Set<String> taken) {
    String distinct = name;
    for (int copy = position + 1; !taken.add(distinct); copy++) {
      distinct = name + " " + copy;
    }
    return distinct;
  }

  /** Keeps a column, unless there are too many, as there are where ids are used as keys. */
  private void remember(Column column, String key, Map<String, Column> siblings) {
    boolean room = all.size() < RecordCollector.MAX_COLUMNS && labelsLength < MAX_LABELS_LENGTH;
    if (room) {
      siblings.put(key, column);
      all.add(column);
      labelsLength += column.label.length();
    }
  }

  private void interpret(Column column, @Nullable Meaning declared) {
    String key = Cells.key(String.join("", column.path));
    if (mapping.containsKey(key)) {
      unusedMappings.remove(key);
      column.mapped = mapping.get(key);
      column.mappedDepth = column.path.size();
    }
    if (column.mapped != null) {
      // Where a field takes several columns, the user's are joined with the customary ones.
      Meaning meaning = Meaning.main(column.mapped);
      meaning = column.mapped.separator == null ? meaning.ranked(-1, Meaning.MAIN) : meaning;
      List<String> members = column.path.subList(column.mappedDepth, column.path.size());
      column.meanings = members.isEmpty() ? List.of(meaning) : ColumnNames.member(meaning, members);
    } else if (declared != null) {
      column.meanings = List.of(declared);
    } else {
      column.meanings =
          ColumnNames.of(column.path).stream()
              .filter(meaning -> !settled || !Sample.needsConfirming(meaning))
              .toList();
    }
  }

  private void add(Column column, Object value, boolean listed, int position, List<Cell> cells) {
    if (value instanceof List<?> list) {
      for (Object item : list) {
        column.holdsList = true;
        add(column, item, true, position, cells);
      }
    } else if (value instanceof Nested object) {
      String name = listed && column.isWrapper() ? pairName(object) : "";
      if (name.isEmpty()) {
        addMembers(column, object, listed, position, cells);
      } else {
        Object text = object.get(object.names().contains("value") ? "value" : "text");
        add(member(column, name), text, false, position, cells);
      }
    } else {
      String text = Cells.tidy(value.toString());
      if (text.isEmpty()) {
        return;
      }
      Cell cell = column.open;
      if (cell == null) {
        cell = new Cell(column, position);
        column.open = cell;
        cells.add(cell);
      }
      cell.values.add(text);
      cell.listed |= listed;
    }
  }

  /** Returns the name in a pair such as {"key": "dc.title", "value": ...}, or the empty string. */
  private static String pairName(Nested pair) {
    if (pair.names().contains("value") || pair.names().contains("text")) {
      for (String member : List.of("key", "name", "label", "field", "element")) {
        Object name =
            pair.get(member) instanceof Nested element ? element.get("name") : pair.get(member);
        if (name instanceof String text && !text.isBlank()) {
          return text;
        }
      }
    }
    return "";
  }

  private void addMembers(
      Column column, Nested object, boolean listed, int position, List<Cell> cells) {
    // In a tree of subjects only the leaves are about the picture: "horse", not "animals".
    int children = object.names().indexOf("children");
    boolean branch =
        children >= 0 && object.values().get(children) instanceof List<?> list && !list.isEmpty();
    for (int i = 0; i < object.names().size(); i++) {
      Column member = member(column, object.names().get(i));
      boolean broader =
          branch
              && i != children
              && member.mappedDepth < member.path.size()
              && member.meaning(StandardField.CATEGORIES) != null;
      if (!broader) {
        add(member, object.values().get(i), listed, position, cells);
      }
    }
  }

  private Column member(Column parent, String name) {
    Column column = parent.members.get(name);
    if (column == null) {
      List<String> path = new ArrayList<>(parent.path);
      path.add(name);
      column =
          new Column(parent.label + (parent.holdsList ? "[]." : ".") + name, List.copyOf(path));
      column.verbatim = parent.verbatim;
      column.mapped = parent.mapped;
      column.mappedDepth = parent.mappedDepth;
      interpret(column, parent.meaning(StandardField.NONE));
      remember(column, name, parent.members);
    }
    return column;
  }

  /** Allows for the objects of an entry and of each column, and for copies of each name. */
  private static int estimateBytes(List<String> names) {
    return 200 + names.stream().mapToInt(name -> 400 + 6 * name.length()).sum();
  }
}
