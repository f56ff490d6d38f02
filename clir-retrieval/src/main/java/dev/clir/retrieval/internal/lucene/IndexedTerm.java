package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** A single term, sought once in each segment. Immutable. */
final class IndexedTerm {
  private final Term term;
  private final @Nullable TermState[] states;
  private final int documents;
  private final long occurrences;

  IndexedTerm(Term term, List<LeafReaderContext> leaves) throws IOException {
    this.term = term;
    this.states = new TermState[leaves.size()];
    int holding = 0;
    long total = 0;
    for (LeafReaderContext leaf : leaves) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), term.field()).iterator();
      if (terms.seekExact(term.bytes())) {
        states[leaf.ord] = terms.termState();
        holding += terms.docFreq();
        total += terms.totalTermFreq();
      }
    }
    documents = holding;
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
    TermsEnum terms = Terms.getTerms(leaf.reader(), term.field()).iterator();
    terms.seekExact(term.bytes(), state);
    return terms.postings(null, flags);
  }

  /** Returns roughly how much memory this takes. */
  long bytes() {
    return 300 + 80L * states.length;
  }
}
