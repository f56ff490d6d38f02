package dev.clir.retrieval.backend;

import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import dev.clir.retrieval.collection.support.IndexingProgress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An index that is open for writing, as an update from files and folders of pictures needs it. */
public interface UpdateTarget {
  /** Reads the records that the index already holds. */
  void readExisting(CaptionSource.Sink sink) throws IOException;

  /** Adds records, in place of any with the same ids. */
  void addAll(CaptionSource records) throws IOException;

  /** Removes the record with an id, if there is one. */
  void delete(String id) throws IOException;

  /**
   * Deletes some ids, adds the sources' records, and removes those of pictures that are no longer
   * in a source's folder. The caller commits.
   *
   * @return the ids of the records whose pictures are gone
   */
  default List<String> update(
      CollectionReader reader, List<TextSource> sources, List<String> deletions, Progress progress)
      throws IOException {
    for (String id : deletions) {
      delete(id);
    }
    List<String> gone = new ArrayList<>();
    CaptionSource records = sink -> gone.addAll(reader.update(sources, this::readExisting, sink));
    addAll(IndexingProgress.track(records, progress));
    for (String id : gone) {
      delete(id);
    }
    return List.copyOf(gone);
  }
}
