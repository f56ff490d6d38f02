package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The deleted and replaced records of a commit. Lucene counts them in its statistics until their
 * segment is merged. We subtract them, so that an updated index ranks and translates as a fresh
 * one.
 */
final class Deletions {
  /** How many of some records contain a term, and how many times in all. */
  record Counts(int documents, long occurrences) {}

  private final @Nullable Bits live;

  /** The doc ids, in order. */
  final int[] docs;

  Deletions(IndexReader reader) {
    live = MultiBits.getLiveDocs(reader);
    docs =
        live == null
            ? new int[0]
            : IntStream.range(0, reader.maxDoc()).filter(this::contains).toArray();
  }

  boolean contains(int doc) {
    return live != null && !live.get(doc);
  }

  /** Counts the deleted records among postings whose doc ids start at {@code docBase}. */
  Counts among(PostingsEnum postings, int docBase) throws IOException {
    int documents = 0;
    long occurrences = 0;
    for (int at = indexFrom(0, docBase); at < docs.length; ) {
      int doc =
          postings.docID() >= docs[at] - docBase
              ? postings.docID()
              : postings.advance(docs[at] - docBase);
      if (doc == PostingsEnum.NO_MORE_DOCS) {
        break;
      } else if (docBase + doc == docs[at]) {
        documents++;
        occurrences += postings.freq();
        at++;
      } else {
        at = indexFrom(at, docBase + doc);
      }
    }
    return new Counts(documents, occurrences);
  }

  /** Returns the first index, from one on, whose doc id is at least the target. */
  private int indexFrom(int from, int target) {
    int found = Arrays.binarySearch(docs, from, docs.length, target);
    return found >= 0 ? found : -found - 1;
  }
}
