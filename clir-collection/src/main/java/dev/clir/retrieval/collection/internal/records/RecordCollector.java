package dev.clir.retrieval.collection.internal.records;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the rows that the format readers find in one pass over some sources, and turns them into
 * validated records with unique ids.
 */
public final class RecordCollector {
  /** Receives the accepted records. */
  public interface Sink {
    void accept(ParsedRecord record) throws IOException;
  }

  /** The maximum length of a record, in characters. */
  public static final int MAX_RECORD_LENGTH = LineReader.MAX_LINE_LENGTH;

  public static final int MAX_COLUMNS = 20_000;
  private static final int MAX_ID_LENGTH = 2_000;

  private static final int LINE_BITS = 40;
  private static final int LAYOUT_CACHE_BYTES = 16 << 20;

  private final Map<String, StandardField> mapping;
  private final Consumer<InputException> badRows;
  private final Consumer<String> warnings;
  private final Sink sink;
  private final SeenIds seen = new SeenIds();
  private final List<String> sources = new ArrayList<>();

  /** JSON and SGML records each name their own columns, usually in a few recurring combinations. */
  private final Cache<List<String>, ColumnLayout> layouts =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(LAYOUT_CACHE_BYTES)
          .weigher((List<String> columns, ColumnLayout layout) -> estimateBytes(columns))
          .build();

  private final Set<String> unusedMappings;
  private List<String> lastColumns = List.of();
  private @Nullable ColumnLayout lastLayout;
  private String idPrefix = "";
  private boolean isFile;
  private long row;
  private boolean hasText;
  private boolean hasCaption;

  public RecordCollector(
      Map<String, StandardField> mapping,
      Consumer<InputException> badRows,
      Consumer<String> warnings,
      Sink sink) {
    this.warnings = warnings;
    this.mapping = mapping;
    this.badRows = badRows;
    this.sink = sink;
    this.unusedMappings = new HashSet<>(mapping.keySet());
  }

  public void begin(TextSource source) throws IOException {
    sources.add(source.name());
    Path file = source.path().filter(Files::isRegularFile).orElse(null);
    isFile = file != null;
    idPrefix =
        file == null
            ? source.name()
            : file.getFileName() + hashSuffix(file.toRealPath().toString());
    layouts.invalidateAll();
    lastLayout = null;
    row = 0;
    hasText = false;
    hasCaption = false;
  }

  /** Checks that the source just read held something to search. */
  public void end() {
    if (lastLayout == null) {
      return;
    }
    if (!hasText) {
      throw noText(lastColumns);
    }
    List<String> unsearched = lastLayout.unsearched();
    if (!hasCaption && !unsearched.isEmpty()) {
      warn(
          "no column is a title or description; to search one of "
              + list(unsearched)
              + ", give --map COLUMN=description");
    }
  }

  public void warn(String message) {
    warnings.accept(source() + ": " + message);
  }

  /** Checks that each column that the user named was in some source. */
  public void finish() {
    if (!unusedMappings.isEmpty() && !lastColumns.isEmpty()) {
      throw InputException.in(
          source(),
          "there is no column " + Cells.quote(unusedMappings.iterator().next()) + " to map",
          "give --map one of " + list(lastColumns));
    }
  }

  public String source() {
    return sources.get(sources.size() - 1);
  }

  public Map<String, StandardField> mapping() {
    return mapping;
  }

  public ColumnLayout layout(List<String> columns) {
    ColumnLayout layout = layouts.getIfPresent(columns);
    if (layout == null) {
      lastColumns = List.copyOf(columns);
      layout = new ColumnLayout(lastColumns, mapping);
      layouts.put(lastColumns, layout);
      lastLayout = layout;
      hasText |= layout.hasText();
      hasCaption |= layout.hasCaption();
      columns.forEach(column -> unusedMappings.remove(Cells.key(column)));
    }
    return layout;
  }

  /** Allows for the objects of an entry and of each column, and for two copies of each name. */
  private static int estimateBytes(List<String> columns) {
    return 200 + columns.stream().mapToInt(name -> 100 + 4 * name.length()).sum();
  }

  public void accept(long line, ColumnLayout layout, List<?> values) throws IOException {
    String id = layout.id(values);
    if (id.isBlank()) {
      // A stream has no path to make its ids unique, so a hash of the record's content is used.
      id = idPrefix + (isFile ? "" : hashSuffix(values.toString())) + ":" + (row + 1);
    }
    accept(line, layout.record(id, values));
  }

  /** Accepts a record that has no line number, such as a picture's. */
  public void accept(ParsedRecord record) throws IOException {
    accept(0, record);
  }

  public boolean hasSeen(String id) {
    return seen.contains(id);
  }

  private void accept(long line, ParsedRecord record) throws IOException {
    String id = record.id();
    if (id.length() > MAX_ID_LENGTH) {
      reject(
          line,
          "the id is longer than " + MAX_ID_LENGTH + " characters",
          "name the column of ids with --map COLUMN=id");
      return;
    }
    long earlier = seen.putIfAbsent(id, (long) (sources.size() - 1) << LINE_BITS | line);
    if (earlier >= 0) {
      int source = (int) (earlier >>> LINE_BITS);
      long first = earlier & ((1L << LINE_BITS) - 1);
      String place =
          source == sources.size() - 1 && first > 0
              ? "line " + first
              : sources.get(source) + (first > 0 ? ":" + first : "");
      reject(
          line,
          "duplicate id " + Cells.quote(id) + ", first seen at " + place,
          "give each record its own id, or keep the first with --skip-bad");
      return;
    }
    row++;
    sink.accept(record);
  }

  /** Reports a bad row. It is still counted, so that fixing it changes no later generated id. */
  public void reject(InputException error) {
    row++;
    badRows.accept(error);
  }

  public void reject(long line, String problem, String remedy) {
    reject(
        line == 0
            ? InputException.in(source(), problem, remedy)
            : InputException.at(source(), line, problem, remedy));
  }

  public InputException tooLarge(long line) {
    return InputException.at(
        source(),
        line,
        "the record has more than " + MAX_RECORD_LENGTH + " characters, or too many values",
        "check that this is the right file");
  }

  public InputException noText(List<String> columns) {
    return InputException.in(
        source(),
        "no column of captions among " + list(columns),
        "start the file with a header such as id,title,description,"
            + " or name the column with --map COLUMN=description (by number, if there is no header)");
  }

  private static String list(List<String> columns) {
    return columns.stream().limit(20).map(Cells::quote).collect(Collectors.joining(", "));
  }

  /** Returns a short hash that distinguishes sources with the same name. */
  private static String hashSuffix(String text) {
    return "@" + Integer.toUnsignedString(text.hashCode(), Character.MAX_RADIX);
  }
}
