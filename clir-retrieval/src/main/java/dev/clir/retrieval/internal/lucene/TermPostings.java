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

/** A single term, sought once in each segment and then read straight from the index. */
final class TermPostings implements Postings {
  private final Term term;
  private final @Nullable TermState[] states;
  private long documents;
  private long occurrences;
  private volatile @Nullable Peaks peaks;

  TermPostings(Term term, List<LeafReaderContext> leaves) throws IOException {
    this.term = term;
    this.states = new TermState[leaves.size()];
    for (LeafReaderContext leaf : leaves) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), term.field()).iterator();
      if (terms.seekExact(term.bytes())) {
        states[leaf.ord] = terms.termState();
        documents += terms.docFreq();
        occurrences += terms.totalTermFreq();
      }
    }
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
  public @Nullable PostingsEnum in(LeafReaderContext leaf) throws IOException {
    TermState state = states[leaf.ord];
    if (state == null) {
      return null;
    }
    TermsEnum terms = Terms.getTerms(leaf.reader(), term.field()).iterator();
    terms.seekExact(term.bytes(), state);
    return terms.postings(null, PostingsEnum.FREQS);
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
    return 300 + 80 * states.length;
  }
}
