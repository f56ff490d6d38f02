package dev.clir.retrieval.internal.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.clir.core.InputException;
import dev.clir.retrieval.backend.EmbeddedText;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorWriter;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.Lock;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/** The one writer of a {@link VectorDirectory}. It starts afresh where it finds damage. */
final class LuceneVectorWriter implements VectorWriter {
  private final String name;
  private final Directory directory;
  private final IndexWriter writer;
  private final String recordsCommit;
  private final Map<String, String> data = new HashMap<>();
  private boolean changed;

  private LuceneVectorWriter(String name, Directory directory, String recordsCommit)
      throws IOException {
    this.name = name;
    this.directory = directory;
    this.recordsCommit = recordsCommit;
    try (Lock lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      if (!isSound(name, directory)) {
        lock.ensureValid();
        for (String file : directory.listAll()) {
          if (!file.equals(IndexWriter.WRITE_LOCK_NAME)) {
            directory.deleteFile(file);
          }
        }
      }
    }
    writer = new IndexWriter(directory, new IndexWriterConfig(null).setCommitOnClose(false));
    writer.getLiveCommitData().forEach(entry -> data.put(entry.getKey(), entry.getValue()));
  }

  /** Opens the vectors, to cover the records' commit of this id. */
  static LuceneVectorWriter open(VectorDirectory vectors, String recordsCommit) throws IOException {
    Directory directory = vectors.open();
    try {
      return new LuceneVectorWriter(vectors.name(), directory, recordsCommit);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(directory);
      if (e instanceof LockObtainFailedException) {
        throw InputException.in(
                vectors.name(), "another writer is embedding the records", "wait for it to finish")
            .causedBy(e);
      }
      throw e;
    }
  }

  /** Damage must not be merged into files with good checksums. */
  private static boolean isSound(String name, Directory directory) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        leaf.reader().checkIntegrity();
      }
      return VectorHeader.read(name, reader.getIndexCommit().getUserData()).isPresent();
    } catch (IndexNotFoundException
        | CorruptIndexException
        | IndexFormatTooOldException
        | EOFException
        | NoSuchFileException
        | IllegalArgumentException e) {
      return false;
    } catch (IndexFormatTooNewException e) {
      throw InputException.in(
              name,
              "the index's vectors are from a newer release, or are damaged",
              "upgrade clir, or delete the index's subfolder 'meaning'")
          .causedBy(e);
    }
  }

  @Override
  public Optional<VectorHeader> header() {
    return VectorHeader.read(name, data);
  }

  @Override
  public void start(VectorHeader header) throws IOException {
    data.clear();
    data.putAll(header.toMap());
    Writes.run(name, writer, writer::deleteAll);
    checkpoint();
  }

  @Override
  public void forEachKey(LongConsumer consumer) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        TermsEnum terms = Terms.getTerms(leaf.reader(), VectorDocuments.KEY).iterator();
        Bits live = leaf.reader().getLiveDocs();
        PostingsEnum docs = null;
        for (BytesRef term = terms.next(); term != null; term = terms.next()) {
          docs = terms.postings(docs, PostingsEnum.NONE);
          while (docs.nextDoc() != NO_MORE_DOCS) {
            if (live == null || live.get(docs.docID())) {
              consumer.accept(VectorDocuments.key(term));
            }
          }
        }
      }
    }
  }

  @Override
  public void add(List<EmbeddedText> values) throws IOException {
    for (EmbeddedText value : values) {
      Writes.run(name, writer, () -> writer.addDocument(VectorDocuments.of(value)));
      changed = true;
    }
  }

  @Override
  public void remove(long[] keys) throws IOException {
    for (long key : keys) {
      Term term = new Term(VectorDocuments.KEY, VectorDocuments.term(key));
      Writes.run(name, writer, () -> writer.deleteDocuments(term));
      changed = true;
    }
  }

  @Override
  public void checkpoint() throws IOException {
    Writes.run(
        name,
        writer,
        () -> {
          writer.setLiveCommitData(Map.copyOf(data).entrySet());
          return writer.commit();
        });
  }

  @Override
  public void finish() throws IOException {
    if (changed || !recordsCommit.equals(data.get(VectorDirectory.COVERS))) {
      data.put(VectorDirectory.COVERS, recordsCommit);
      data.put(VectorDirectory.EDITION, UUID.randomUUID().toString());
      checkpoint();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(writer, directory);
  }
}
