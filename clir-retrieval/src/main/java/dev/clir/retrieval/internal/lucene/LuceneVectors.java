package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.EmbeddedText.Neighbour;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorIndex;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;

/** One finished commit of a {@link VectorDirectory}. */
final class LuceneVectors implements VectorIndex {
  /** How many values' vectors are compared for each one that is wanted. */
  private static final int OVERSAMPLING = 4;

  private final VectorDirectory directory;
  private final DirectoryReader reader;
  private final VectorHeader header;
  private final boolean current;
  private final Supplier<SignCodes> signs;

  LuceneVectors(
      VectorDirectory directory, DirectoryReader reader, VectorHeader header, boolean current) {
    this.directory = directory;
    this.reader = reader;
    this.header = header;
    this.current = current;
    signs = Suppliers.memoize(() -> read(() -> new SignCodes(reader, header.dimensions())));
  }

  @Override
  public VectorHeader header() {
    return header;
  }

  @Override
  public boolean isCurrent() {
    return current;
  }

  @Override
  public long size() {
    return reader.numDocs();
  }

  @Override
  public List<Neighbour> nearest(byte[] vector, int count) {
    int[] docs = signs.get().closest(vector, Ints.saturatedCast((long) OVERSAMPLING * count));
    int[] best = read(() -> VectorDocuments.closest(reader, docs, vector, count));
    return EmbeddedText.closest(
        read(() -> VectorDocuments.read(reader, best, header.dimensions())), vector, count);
  }

  @Override
  public Map<String, EmbeddedText> find(Collection<String> texts) {
    List<BytesRef> keys =
        texts.stream()
            .map(text -> VectorDocuments.term(EmbeddedText.key(text)))
            .distinct()
            .sorted()
            .toList();
    Map<String, EmbeddedText> found = new HashMap<>();
    read(() -> VectorDocuments.read(reader, docs(keys), header.dimensions()))
        .forEach(value -> found.put(value.text(), value));
    return found;
  }

  private int[] docs(List<BytesRef> keys) throws IOException {
    IntStream.Builder docs = IntStream.builder();
    for (LeafReaderContext leaf : reader.leaves()) {
      TermsEnum terms = Terms.getTerms(leaf.reader(), VectorDocuments.KEY).iterator();
      Bits live = leaf.reader().getLiveDocs();
      PostingsEnum postings = null;
      for (BytesRef key : keys) {
        if (terms.seekExact(key)) {
          postings = terms.postings(postings, PostingsEnum.NONE);
          while (postings.nextDoc() != NO_MORE_DOCS) {
            if (live == null || live.get(postings.docID())) {
              docs.add(leaf.docBase + postings.docID());
            }
          }
        }
      }
    }
    return docs.build().toArray();
  }

  /** Lucene does not checksum what a search reads, so damage may surface as any kind of failure. */
  private <T> T read(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException | RuntimeException e) {
      throw directory.damaged(e);
    }
  }
}
