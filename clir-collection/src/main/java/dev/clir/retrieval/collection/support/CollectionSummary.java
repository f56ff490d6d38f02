package dev.clir.retrieval.collection.support;

import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.Pictures;
import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts of records by field, which show whether a catalogue's columns were recognised.
 *
 * @param fields how many have each standard field
 * @param columns how many have each of the user's own columns
 * @param folders how many came from each folder of pictures
 */
public record CollectionSummary(
    Map<String, Long> fields, Map<String, Long> columns, Map<String, Long> folders) {
  /** Reads all the records. */
  public static CollectionSummary of(CaptionSource captions) throws IOException {
    CollectionSummary summary =
        new CollectionSummary(new LinkedHashMap<>(), new TreeMap<>(), new TreeMap<>());
    captions.forEach(
        caption -> {
          summary.count("title", caption.title().isEmpty());
          summary.count("description", caption.description().isEmpty());
          summary.count("author", caption.author().isEmpty());
          summary.count("location", caption.location().isEmpty());
          summary.count("date", caption.date().isEmpty());
          summary.count("categories", caption.categories().isEmpty());
          summary.count("image", caption.image().isEmpty());
          for (Map.Entry<String, String> column : caption.extra().entrySet()) {
            if (column.getKey().equals(Pictures.FOLDER)) {
              summary.folders.merge(column.getValue(), 1L, Long::sum);
            } else if (column.getKey().equals(ReservedColumns.LINK) && !caption.link().isEmpty()) {
              summary.count(ReservedColumns.LINK, false);
            } else {
              summary.columns.merge(column.getKey(), 1L, Long::sum);
            }
          }
        });
    return summary;
  }

  private void count(String field, boolean empty) {
    fields.merge(field, empty ? 0L : 1L, Long::sum);
  }
}
