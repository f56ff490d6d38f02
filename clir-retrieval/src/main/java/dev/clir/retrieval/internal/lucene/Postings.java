package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.jspecify.annotations.Nullable;

/** Where a feature occurs in a snapshot. Like Lucene's statistics, it counts deleted records. */
interface Postings {
  long documents();

  long occurrences();

  /** Returns the feature's records in a segment, or null if it has none. */
  @Nullable PostingsEnum in(LeafReaderContext leaf) throws IOException;

  /** Returns what bounds the feature's score in any record. */
  Peaks peaks(Lengths lengths) throws IOException;

  /** Returns roughly how much memory this takes, in bytes. */
  int bytes();
}
