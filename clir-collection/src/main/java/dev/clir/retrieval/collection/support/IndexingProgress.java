package dev.clir.retrieval.collection.support;

import dev.clir.core.Progress;
import dev.clir.retrieval.collection.CaptionSource;

/** Reports how many records have been read for indexing. */
public final class IndexingProgress {
  private static final int INTERVAL = 500;

  private IndexingProgress() {}

  /** Returns the same records, and reports their count at intervals while they are read. */
  public static CaptionSource track(CaptionSource records, Progress progress) {
    return sink -> {
      long[] count = {0};
      records.forEach(
          caption -> {
            sink.accept(caption);
            if (++count[0] % INTERVAL == 0) {
              progress.update("Indexing", count[0], -1);
            }
          });
    };
  }
}
