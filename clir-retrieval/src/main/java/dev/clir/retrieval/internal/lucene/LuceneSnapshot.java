package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.Clause;
import dev.clir.retrieval.backend.Derived;
import dev.clir.retrieval.backend.Feature;
import dev.clir.retrieval.backend.Field;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.backend.VectorIndex;
import dev.clir.retrieval.backend.VectorWriter;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.eval.Ranked;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;

/** One commit of a Lucene index, reference-counted by {@link SnapshotManager}. */
public final class LuceneSnapshot implements Snapshot {
  private final String name;
  private final DirectoryReader reader;
  private final CaptionAnalyzer analyzer;
  private final int format;
  private final long length;
  private final PostingsFinder features;
  private final Deletions deletions;
  private final RecordLengths lengths;
  private final Derived derived;
  private final CommitVectors vectors;
  private final AtomicBoolean closed = new AtomicBoolean();

  LuceneSnapshot(String name, DirectoryReader reader) throws IOException {
    this(name, reader, VectorDirectory.inMemory(name));
  }

  LuceneSnapshot(String name, DirectoryReader reader, VectorDirectory vectorDirectory)
      throws IOException {
    this.name = name;
    this.reader = reader;
    analyzer = IndexFormat.analyzer(name, reader.getIndexCommit().getUserData());
    format = IndexFormat.version(reader.getIndexCommit().getUserData());
    deletions = new Deletions(reader);
    lengths = new RecordLengths(reader);
    length = reader.getSumTotalTermFreq(Field.TEXT.key()) - lengths.total(deletions.docs, analyzer);
    features = new PostingsFinder(reader, lengths, deletions);
    derived = new Derived();
    CommitVectors opened = new CommitVectors(vectorDirectory, reader);
    reader.getReaderCacheHelper().addClosedListener(key -> opened.close());
    vectors = opened;
  }

  private LuceneSnapshot(LuceneSnapshot shared) {
    name = shared.name;
    reader = shared.reader;
    analyzer = shared.analyzer;
    format = shared.format;
    deletions = shared.deletions;
    lengths = shared.lengths;
    length = shared.length;
    features = shared.features;
    derived = shared.derived;
    vectors = shared.vectors;
  }

  /** Opens a directory's latest commit. Closing the snapshot leaves the directory open. */
  public static LuceneSnapshot ofLastCommit(String name, Directory directory) throws IOException {
    DirectoryReader reader = DirectoryReader.open(directory);
    try {
      return new LuceneSnapshot(name, reader);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader);
      throw e;
    }
  }

  /** Returns a view with the same caches that owns one reference, and releases it only once. */
  LuceneSnapshot handle() {
    return new LuceneSnapshot(this);
  }

  DirectoryReader reader() {
    return reader;
  }

  @Override
  public List<Caption> find(List<String> ids) {
    return ids.stream().flatMap(id -> find(id).stream()).toList();
  }

  public Optional<Caption> find(String id) {
    return read(
        () -> {
          for (LeafReaderContext leaf : reader.leaves()) {
            PostingsEnum docs = leaf.reader().postings(new Term(LuceneDocuments.ID, id));
            while (docs != null && docs.nextDoc() != NO_MORE_DOCS) {
              if (isLive(leaf.docBase + docs.docID())) {
                return Optional.of(new StoredRecords(reader).caption(leaf.docBase + docs.docID()));
              }
            }
          }
          return Optional.empty();
        });
  }

  @Override
  public void forEach(CaptionSource.Sink sink) throws IOException {
    StoredRecords records = new StoredRecords(reader);
    for (int i = 0; i < reader.maxDoc(); i++) {
      int doc = i;
      if (isLive(doc)) {
        sink.accept(read(() -> records.caption(doc)));
      }
    }
  }

  public void verify() throws IOException {
    try {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
      }
    } catch (IOException e) {
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
  }

  @Override
  public CaptionAnalyzer analyzer() {
    return analyzer;
  }

  @Override
  public int format() {
    return format;
  }

  @Override
  public long documents() {
    return reader.numDocs();
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public boolean has(Field field) {
    return features.has(field);
  }

  @Override
  public void prefetch(Collection<? extends Feature> wanted) {
    try {
      features.prefetch(wanted);
    } catch (IOException | RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public long documents(Feature feature) {
    return read(() -> features.documents(feature));
  }

  @Override
  public long occurrences(Feature feature) {
    return read(() -> features.occurrences(feature));
  }

  @Override
  public long documentsWithAny(List<? extends Feature> any) {
    FixedBitSet union = new FixedBitSet(reader.maxDoc());
    any.forEach(feature -> read(() -> features.postings(feature)).addTo(union));
    return union.cardinality();
  }

  @Override
  public long documentsWithBoth(Feature a, Feature b) {
    return read(() -> features.withAll(List.of(a, b))).length;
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
      PostingsEnum postings = null;
      for (BytesRef term = terms.next(); term != null; term = terms.next()) {
        int documents = terms.docFreq();
        if (reader.hasDeletions()) {
          postings = terms.postings(postings, PostingsEnum.FREQS);
          documents -= deletions.among(postings, 0).documents();
        }
        if (documents > 0) {
          consumer.accept(term.utf8ToString(), documents);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public List<Caption> sample(Feature feature, int limit) {
    return read(
        () -> {
          Postings found = features.postings(feature);
          int step = (found.size() - 1) / limit + 1;
          StoredRecords records = new StoredRecords(reader);
          List<Caption> captions = new ArrayList<>();
          for (int i = 0; i < found.size(); i += step) {
            captions.add(records.caption(found.docs[i]));
          }
          return captions;
        });
  }

  @Override
  public Page search(List<Clause> clauses, List<Feature> filter, int skip, int top) {
    return read(
        () -> {
          ScoreDoc[] docs = best(clauses, filter, (long) skip + top, true);
          StoredRecords records = new StoredRecords(reader);
          List<Scored> page = new ArrayList<>();
          for (int i = skip; i < docs.length; i++) {
            page.add(new Scored(records.caption(docs[i].doc), docs[i].score));
          }
          return new Page(page, List.of());
        });
  }

  @Override
  public List<Ranked> rank(List<Clause> clauses, List<Feature> filter, int top) {
    return read(() -> withIds(best(clauses, filter, top, true)));
  }

  ScoreDoc[] best(List<Clause> clauses, List<Feature> filter, long wanted, boolean skipping)
      throws IOException {
    int size = (int) Math.max(1, Math.min(wanted, reader.maxDoc()));
    TopRecords top = new TopRecords(size);
    IntPredicate allowed = allowed(filter);
    if (!clauses.isEmpty()) {
      new ClauseSearch(clauses, features, lengths.norms(), top, skipping).run(allowed);
      return top.drain();
    }
    for (int doc = 0, found = 0; doc < reader.maxDoc() && found < size; doc++) {
      if (allowed.test(doc)) {
        top.offer(doc, 0);
        found++;
      }
    }
    return top.drain();
  }

  private IntPredicate allowed(List<Feature> required) throws IOException {
    if (required.isEmpty()) {
      return this::isLive;
    }
    FixedBitSet passing = new FixedBitSet(reader.maxDoc());
    for (int doc : features.withAll(required)) {
      passing.set(doc);
    }
    return passing::get;
  }

  /** Visits the records in the index's order, in which they are quickest to read. */
  private List<Ranked> withIds(ScoreDoc[] docs) throws IOException {
    long[] order = new long[docs.length];
    Arrays.setAll(order, rank -> ((long) docs[rank].doc << 32) | rank);
    Arrays.sort(order);
    StoredRecords records = new StoredRecords(reader);
    Ranked[] ranked = new Ranked[docs.length];
    for (long entry : order) {
      ScoreDoc doc = docs[(int) entry];
      ranked[(int) entry] = new Ranked(records.id(doc.doc), doc.score);
    }
    return List.of(ranked);
  }

  private boolean isLive(int doc) {
    return !deletions.contains(doc);
  }

  @Override
  public VectorIndex vectors() {
    return vectors.get();
  }

  @Override
  public VectorWriter vectorWriter() throws IOException {
    return vectors.writer();
  }

  /** Compares the checksums of the vectors, if there are any. */
  public void verifyVectors() {
    vectors.verify();
  }

  boolean hasSupersededVectors() {
    return vectors.isSuperseded();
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
    IndexDamage.throwIfDamage(name, e);
    try {
      verify();
    } catch (IOException second) {
      e.addSuppressed(second);
    }
    return e instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) e;
  }

  @Override
  public void close() throws IOException {
    if (!closed.getAndSet(true)) {
      reader.decRef();
    }
  }
}
