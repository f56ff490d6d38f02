package dev.clir.retrieval.collection;

import java.util.List;

/**
 * What indexing some sources would give.
 *
 * @param records how many records they hold
 * @param first the first few of those
 * @param reports how the columns of each were read; a folder of pictures has none
 */
public record CollectionPreview(long records, List<Caption> first, List<ColumnReport> reports) {
  public CollectionPreview {
    first = List.copyOf(first);
    reports = List.copyOf(reports);
  }
}
