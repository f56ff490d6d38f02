package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a Lucene query, listed in memory. A phrase or a date has no statistics until it
 * has been run in full, so its matches are kept for the ranking that follows.
 */
final class ListedPostings implements Postings {
  private final int[][] docs;
  private final int[][] frequencies;
  private long documents;
  private long occurrences;
  private volatile @Nullable Peaks peaks;

  /** Takes a searcher and a query whose scores are frequencies. */
  ListedPostings(IndexSearcher searcher, Query query) throws IOException {
    int leaves = searcher.getLeafContexts().size();
    docs = new int[leaves][0];
    frequencies = new int[leaves][0];
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1);
    for (LeafReaderContext leaf : searcher.getLeafContexts()) {
      Scorer scorer = weight.scorer(leaf);
      if (scorer != null) {
        list(scorer, leaf.ord);
      }
    }
  }

  private void list(Scorer scorer, int leaf) throws IOException {
    int[] ids = new int[8];
    int[] counts = new int[8];
    int size = 0;
    DocIdSetIterator matches = scorer.iterator();
    while (matches.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      ids = ArrayUtil.grow(ids, size + 1);
      counts = ArrayUtil.grow(counts, size + 1);
      ids[size] = matches.docID();
      counts[size] = Math.round(scorer.score());
      occurrences += counts[size++];
    }
    documents += size;
    docs[leaf] = Arrays.copyOf(ids, size);
    frequencies[leaf] = Arrays.copyOf(counts, size);
  }

  @Override
  public long documents() {
    return documents;
  }

  @Override
  public long occurrences() {
    return occurrences;
  }

  @Override
  public @Nullable PostingsEnum in(LeafReaderContext leaf) {
    return docs[leaf.ord].length == 0 ? null : new Cursor(docs[leaf.ord], frequencies[leaf.ord]);
  }

  @Override
  public Peaks peaks(Lengths lengths) throws IOException {
    Peaks known = peaks;
    if (known == null) {
      peaks = known = new Peaks(this, lengths);
    }
    return known;
  }

  @Override
  public int bytes() {
    return (int) Math.min(Integer.MAX_VALUE, 300 + 40L * docs.length + 8 * documents);
  }

  private static final class Cursor extends PostingsEnum {
    private final int[] docs;
    private final int[] frequencies;
    private int at = -1;

    Cursor(int[] docs, int[] frequencies) {
      this.docs = docs;
      this.frequencies = frequencies;
    }

    @Override
    public int docID() {
      return at < 0 ? -1 : at < docs.length ? docs[at] : NO_MORE_DOCS;
    }

    @Override
    public int nextDoc() {
      at++;
      return docID();
    }

    /** Gallops, since the target is usually near. */
    @Override
    public int advance(int target) {
      int step = 1;
      while (at + step < docs.length && docs[at + step] < target) {
        at += step;
        step *= 2;
      }
      int found = Arrays.binarySearch(docs, at + 1, Math.min(docs.length, at + step + 1), target);
      at = found >= 0 ? found : -found - 1;
      return docID();
    }

    @Override
    public int freq() {
      return frequencies[at];
    }

    @Override
    public long cost() {
      return docs.length;
    }

    @Override
    public int nextPosition() {
      return -1;
    }

    @Override
    public int startOffset() {
      return -1;
    }

    @Override
    public int endOffset() {
      return -1;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return null;
    }
  }
}
