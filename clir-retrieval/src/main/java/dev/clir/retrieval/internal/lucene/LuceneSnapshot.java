package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.clir.retrieval.Filter;
import dev.clir.retrieval.IndexOptions;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.eval.Ranked;
import dev.clir.retrieval.internal.index.Clause;
import dev.clir.retrieval.internal.index.Derived;
import dev.clir.retrieval.internal.index.Feature;
import dev.clir.retrieval.internal.index.Field;
import dev.clir.retrieval.internal.index.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** One commit of a Lucene index. It is counted out by {@link SnapshotManager}. */
public final class LuceneSnapshot implements Snapshot {
  private final String name;
  private final DirectoryReader reader;
  private final IndexOptions options;
  private final long length;
  private final PostingsCache postings;
  private final Lengths lengths;
  private final Derived derived = new Derived();

  LuceneSnapshot(String name, DirectoryReader reader) throws IOException {
    this.name = name;
    this.reader = reader;
    options = IndexFormat.options(name, reader.getIndexCommit().getUserData());
    length = reader.getSumTotalTermFreq(Field.TEXT.key());
    postings = new PostingsCache(reader);
    lengths = new Lengths(reader.leaves());
  }

  DirectoryReader reader() {
    return reader;
  }

  /** Returns the number of records, not counting those deleted. */
  public long size() {
    return reader.numDocs();
  }

  public Optional<Caption> find(String id) {
    return read(
        () -> {
          for (LeafReaderContext leaf : reader.leaves()) {
            PostingsEnum docs = leaf.reader().postings(new Term(Documents.ID, id));
            while (docs != null && docs.nextDoc() != NO_MORE_DOCS) {
              if (allows(leaf.reader().getLiveDocs(), docs.docID())) {
                return Optional.of(Documents.load(leaf.reader().storedFields(), docs.docID()));
              }
            }
          }
          return Optional.empty();
        });
  }

  public void forEach(CaptionSource.Sink sink) throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      StoredFields stored = leaf.reader().storedFields();
      for (int i = 0; i < leaf.reader().maxDoc(); i++) {
        int doc = i;
        if (allows(leaf.reader().getLiveDocs(), doc)) {
          sink.accept(read(() -> Documents.load(stored, doc)));
        }
      }
    }
  }

  public void verify() throws IOException {
    try {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
      }
    } catch (IOException e) {
      IndexFormat.throwIfDamage(name, e);
      throw e;
    }
  }

  @Override
  public IndexOptions options() {
    return options;
  }

  @Override
  public long documents() {
    return reader.maxDoc();
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public long documents(Feature feature) {
    return read(() -> postings.get(feature).documents());
  }

  @Override
  public long occurrences(Feature feature) {
    return read(() -> postings.get(feature).occurrences());
  }

  @Override
  public long documentsWithAny(List<? extends Feature> features) {
    return read(
        () -> {
          long count = 0;
          for (LeafReaderContext leaf : reader.leaves()) {
            count += union(features, leaf).cardinality();
          }
          return count;
        });
  }

  @Override
  public long documentsWithBoth(Feature a, Feature b) {
    return read(
        () -> {
          long count = 0;
          for (LeafReaderContext leaf : reader.leaves()) {
            PostingsEnum first = postings.get(a).in(leaf);
            PostingsEnum second = postings.get(b).in(leaf);
            if (first != null && second != null) {
              DocIdSetIterator both = ConjunctionUtils.intersectIterators(List.of(first, second));
              while (both.nextDoc() != NO_MORE_DOCS) {
                count++;
              }
            }
          }
          return count;
        });
  }

  @Override
  public void forEachTerm(Field field, ObjLongConsumer<String> consumer) {
    TermsEnum terms =
        read(
            () -> {
              Terms all = MultiTerms.getTerms(reader, field.key());
              return all == null ? TermsEnum.EMPTY : all.iterator();
            });
    try {
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        consumer.accept(term.utf8ToString(), terms.docFreq());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public List<Caption> sample(Feature feature, int limit) {
    return read(
        () -> {
          Postings found = postings.get(feature);
          long step = Math.max(1, (found.documents() + limit - 1) / limit);
          List<Caption> captions = new ArrayList<>();
          long seen = 0;
          for (LeafReaderContext leaf : reader.leaves()) {
            PostingsEnum docs = found.in(leaf);
            StoredFields stored = leaf.reader().storedFields();
            while (docs != null && docs.nextDoc() != NO_MORE_DOCS) {
              if (seen++ % step == 0 && allows(leaf.reader().getLiveDocs(), docs.docID())) {
                captions.add(Documents.load(stored, docs.docID()));
              }
            }
          }
          return captions;
        });
  }

  @Override
  public Page search(List<Clause> clauses, Filter filter, int skip, int top) {
    return read(
        () -> {
          ScoreDoc[] docs = best(clauses, filter, (long) skip + top, true);
          StoredFields stored = reader.storedFields();
          List<Scored> records = new ArrayList<>();
          for (int i = skip; i < docs.length; i++) {
            records.add(new Scored(Documents.load(stored, docs[i].doc), docs[i].score));
          }
          return new Page(records, List.of());
        });
  }

  @Override
  public List<Ranked> rank(List<Clause> clauses, Filter filter, int top) {
    return read(() -> withIds(best(clauses, filter, top, true)));
  }

  ScoreDoc[] best(List<Clause> clauses, Filter filter, long wanted, boolean skipping)
      throws IOException {
    int size = (int) Math.max(1, Math.min(wanted, reader.maxDoc()));
    List<Feature> required = Feature.required(filter, english());
    ClauseSearch search = new ClauseSearch(clauses, postings, lengths, size, skipping);
    for (LeafReaderContext leaf : reader.leaves()) {
      Bits allowed = allowed(required, leaf);
      if (!clauses.isEmpty()) {
        search.search(leaf, allowed);
        continue;
      }
      for (int doc = 0, found = 0; doc < leaf.reader().maxDoc() && found < size; doc++) {
        if (allows(allowed, doc)) {
          search.top().offer(leaf.docBase + doc, 0);
          found++;
        }
      }
    }
    return search.top().drain();
  }

  private @Nullable Bits allowed(List<Feature> required, LeafReaderContext leaf)
      throws IOException {
    Bits live = leaf.reader().getLiveDocs();
    if (required.isEmpty()) {
      return live;
    }
    FixedBitSet allowed = union(required.subList(0, 1), leaf);
    for (int i = 1; i < required.size(); i++) {
      allowed.and(union(required.subList(i, i + 1), leaf));
    }
    if (live != null) {
      allowed.and(FixedBitSet.copyOf(live));
    }
    return allowed;
  }

  private FixedBitSet union(List<? extends Feature> features, LeafReaderContext leaf)
      throws IOException {
    FixedBitSet union = new FixedBitSet(leaf.reader().maxDoc());
    for (Feature feature : features) {
      PostingsEnum docs = postings.get(feature).in(leaf);
      if (docs != null) {
        union.or(docs);
      }
    }
    return union;
  }

  /** Doc values can only be read forwards, so the records are visited in index order. */
  private List<Ranked> withIds(ScoreDoc[] docs) throws IOException {
    long[] order = new long[docs.length];
    Arrays.setAll(order, rank -> ((long) docs[rank].doc << 32) | rank);
    Arrays.sort(order);
    Ranked[] ranked = new Ranked[docs.length];
    for (int i = 0; i < order.length; ) {
      LeafReaderContext leaf =
          reader.leaves().get(ReaderUtil.subIndex(docs[(int) order[i]].doc, reader.leaves()));
      BinaryDocValues ids = DocValues.getBinary(leaf.reader(), Documents.ID);
      int end = leaf.docBase + leaf.reader().maxDoc();
      for (; i < order.length && docs[(int) order[i]].doc < end; i++) {
        ScoreDoc doc = docs[(int) order[i]];
        ids.advance(doc.doc - leaf.docBase);
        ranked[(int) order[i]] = new Ranked(ids.binaryValue().utf8ToString(), doc.score);
      }
    }
    return List.of(ranked);
  }

  private static boolean allows(@Nullable Bits bits, int doc) {
    return bits == null || bits.get(doc);
  }

  @Override
  public <T> T derived(Class<T> type, Function<Snapshot, T> maker) {
    return derived.get(type, () -> maker.apply(this));
  }

  /** Lucene does not checksum what a search reads, so damage may surface as any kind of failure. */
  private <T> T read(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  private RuntimeException failure(Exception e) {
    IndexFormat.throwIfDamage(name, e);
    try {
      verify();
    } catch (IOException second) {
      e.addSuppressed(second);
    }
    return e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
  }

  @Override
  public void close() throws IOException {
    reader.decRef();
  }
}
