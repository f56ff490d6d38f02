package dev.clir.retrieval.collection.internal.records;

import dev.clir.core.InputException;
import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.core.support.Cells;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects the records that are found in one pass over some sources, and checks that their ids are
 * unique.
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

  private final Consumer<InputException> badRows;
  private final Consumer<String> warnings;
  private final Sink sink;
  private final SeenIds seen = new SeenIds();
  private final List<String> sources = new ArrayList<>();

  private String idPrefix = "";
  private boolean isFile;
  private long row;

  public RecordCollector(Consumer<InputException> badRows, Consumer<String> warnings, Sink sink) {
    this.warnings = warnings;
    this.badRows = badRows;
    this.sink = sink;
  }

  public void begin(TextSource source) throws IOException {
    sources.add(source.name());
    Path file = source.path().filter(Files::isRegularFile).orElse(null);
    isFile = file != null;
    idPrefix =
        file == null
            ? source.name()
            : file.getFileName() + hashSuffix(file.toRealPath().toString());
    row = 0;
  }

  public void warn(String message) {
    warn(source(), message);
  }

  public void warn(String source, String message) {
    warnings.accept(source + ": " + message);
  }

  public String source() {
    return sources.get(sources.size() - 1);
  }

  /** Returns the id for the next record, which has none of its own. */
  public String generateId(List<?> values) {
    // A stream has no path to make its ids unique, so a hash of the record's content is used.
    return idPrefix + (isFile ? "" : hashSuffix(values.toString())) + ":" + (row + 1);
  }

  /** Accepts a record that has no line number, such as a picture's. */
  public void accept(ParsedRecord record) throws IOException {
    accept(0, record);
  }

  public boolean hasSeen(String id) {
    return seen.contains(id);
  }

  /** Returns whether the record was passed on, and not rejected. */
  public boolean accept(long line, ParsedRecord record) throws IOException {
    String id = record.id();
    if (id.length() > MAX_ID_LENGTH) {
      reject(
          line,
          "the id is longer than " + MAX_ID_LENGTH + " characters",
          "name the column of ids with --map COLUMN=id");
      return false;
    }
    long earlier = seen.putIfAbsent(id, (long) (sources.size() - 1) << LINE_BITS | line);
    if (earlier >= 0) {
      int source = (int) (earlier >>> LINE_BITS);
      long first = earlier & ((1L << LINE_BITS) - 1);
      String place =
          source == sources.size() - 1 && first > 0
              ? "line " + first
              : sources.get(source) + (first > 0 ? ":" + first : "");
      rejectDuplicate(line, id, place);
      return false;
    }
    row++;
    sink.accept(record);
    return true;
  }

  public void rejectDuplicate(long line, String id, String firstPlace) {
    reject(
        line,
        "duplicate id " + Cells.quote(id) + ", first seen at " + firstPlace,
        "give each record its own id, name another column with --map COLUMN=id,"
            + " or keep the first with --skip-bad");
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

  /** Returns a short hash that distinguishes sources with the same name. */
  private static String hashSuffix(String text) {
    return "@" + Integer.toUnsignedString(text.hashCode(), Character.MAX_RADIX);
  }
}
