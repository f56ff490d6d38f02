package dev.clir.retrieval.collection.internal.columns;

import dev.clir.retrieval.collection.internal.columns.ColumnTree.FlatRow;
import dev.clir.retrieval.collection.internal.records.ParsedRecord;
import dev.clir.retrieval.collection.internal.records.RecordCollector;
import dev.clir.retrieval.collection.internal.records.StandardField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes one record of several rows for one picture: those of a caption file, which has a row for
 * each caption, or of a database join, which has one for each subject or maker.
 */
final class RowMerger {
  /** Flickr8k and Flickr30k number a picture's captions: "a.jpg#0". */
  private static final Pattern NUMBERED = Pattern.compile("(.+\\.\\w{3,4})#\\d+");

  /** Without ids, rows are merged only if one in this many repeats a picture. */
  private static final int ROWS_PER_REPEAT = 10;

  private static final List<StandardField> SHARED =
      List.of(StandardField.TITLE, StandardField.DATE, StandardField.IMAGE);

  /** Whether the key names the picture, so that rows may differ in their descriptions. */
  private final boolean keyIsPicture;

  private RowMerger(boolean keyIsPicture) {
    this.keyIsPicture = keyIsPicture;
  }

  static boolean isNumberedCaption(List<String> id) {
    return NUMBERED.matcher(id.get(0)).matches() && Values.hasPictureExtension(id.get(0));
  }

  /**
   * Returns a merger if the rows that share an id, or without ids a picture, all fit together and
   * are not mere copies.
   */
  static @Nullable RowMerger fitting(List<FlatRow> rows, @Nullable Column idColumn) {
    RowMerger merger =
        new RowMerger(
            idColumn == null
                || NameWords.split(idColumn.name()).stream().anyMatch(NameWords.PICTURE::contains));
    Map<String, ParsedRecord> firsts = new HashMap<>();
    int additions = 0;
    boolean numbered = false;
    for (FlatRow row : rows) {
      RecordAssembler assembler = new RecordAssembler(row);
      ParsedRecord record = merger.keyed(assembler.record(assembler.id()));
      numbered |= idColumn != null && !record.id().equals(assembler.id());
      ParsedRecord first = record.id().isEmpty() ? null : firsts.putIfAbsent(record.id(), record);
      if (first != null && !merger.fit(first, record)) {
        return null;
      } else if (first != null
          && !(first.fields().equals(record.fields())
              && first.categories().equals(record.categories()))) {
        additions++;
      }
    }
    return numbered || (additions > 0 && additions * ROWS_PER_REPEAT >= rows.size())
        ? merger
        : null;
  }

  /** Returns a row's record under the id that its picture has; empty if it names no picture. */
  ParsedRecord keyed(ParsedRecord record) {
    String image = record.text(StandardField.IMAGE);
    String key =
        record.id().isEmpty() && keyIsPicture && Values.mayBePicture(image) ? image : record.id();
    if (Values.hasPictureExtension(key)) {
      Matcher numbered = NUMBERED.matcher(key);
      key = numbered.matches() ? numbered.group(1) : key;
      if (record.id().isEmpty() || image.isEmpty()) {
        record.fields().put(StandardField.IMAGE, key);
      }
    }
    return new ParsedRecord(key, record.fields(), record.categories(), record.extra());
  }

  /** Returns whether two rows with one key describe one picture, and are no clash of ids. */
  boolean fit(ParsedRecord first, ParsedRecord next) {
    for (StandardField field : SHARED) {
      if (!next.text(field).isEmpty() && !next.text(field).equals(first.text(field))) {
        return false;
      }
    }
    StandardField description = StandardField.DESCRIPTION;
    return first.text(description).length() < RecordCollector.MAX_RECORD_LENGTH
        && (keyIsPicture
            || !first.text(StandardField.IMAGE).isEmpty()
            || (!first.text(StandardField.TITLE).isEmpty()
                && first.text(description).equals(next.text(description))));
  }

  /** Adds to a record whatever is new in a further row. */
  static void merge(ParsedRecord into, ParsedRecord next) {
    next.fields()
        .forEach(
            (field, text) ->
                into.fields()
                    .merge(
                        field,
                        text,
                        (a, b) -> field.separator == null ? a : add(a, field.separator, b)));
    next.categories().stream()
        .filter(category -> !into.categories().contains(category))
        .toList()
        .forEach(into.categories()::add);
    next.extra().forEach((name, text) -> into.extra().merge(name, text, (a, b) -> add(a, "; ", b)));
  }

  private static String add(String text, String separator, String more) {
    return (separator + text + separator).contains(separator + more + separator)
        ? text
        : FieldText.join(text, separator, more);
  }
}
