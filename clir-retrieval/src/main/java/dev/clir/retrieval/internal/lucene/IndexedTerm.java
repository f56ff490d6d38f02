package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A term with its state in each segment, so that it is looked up only once. Immutable. */
final class IndexedTerm {
  private final BytesRef term;
  private final Terms[] dictionaries;
  private final @Nullable TermState[] states;
  private final int documents;
  private final long occurrences;

  /**
   * Looks a term up. Deleted records are not counted.
   *
   * @param dictionaries the term's field in each segment
   * @param seekers an iterator over each, which is moved
   */
  IndexedTerm(
      BytesRef term,
      Terms[] dictionaries,
      TermsEnum[] seekers,
      List<LeafReaderContext> leaves,
      Deletions deletions)
      throws IOException {
    this.term = term;
    this.dictionaries = dictionaries;
    this.states = new TermState[dictionaries.length];
    int containing = 0;
    long total = 0;
    for (int leaf = 0; leaf < dictionaries.length; leaf++) {
      TermsEnum terms = seekers[leaf];
      if (terms.seekExact(term)) {
        states[leaf] = terms.termState();
        containing += terms.docFreq();
        total += terms.totalTermFreq();
        if (leaves.get(leaf).reader().hasDeletions()) {
          Deletions.Counts deleted =
              deletions.among(terms.postings(null, PostingsEnum.FREQS), leaves.get(leaf).docBase);
          containing -= deleted.documents();
          total -= deleted.occurrences();
        }
      }
    }
    documents = containing;
    occurrences = total;
  }

  int documents() {
    return documents;
  }

  long occurrences() {
    return occurrences;
  }

  /** Returns the term's records in a segment, or null if it has none. */
  @Nullable PostingsEnum in(LeafReaderContext leaf, int flags) throws IOException {
    TermState state = states[leaf.ord];
    if (state == null) {
      return null;
    }
    TermsEnum terms = dictionaries[leaf.ord].iterator();
    terms.seekExact(term, state);
    return terms.postings(null, flags);
  }

  /** Returns roughly how much memory this takes. */
  long bytes() {
    return 300 + 80L * states.length;
  }
}
