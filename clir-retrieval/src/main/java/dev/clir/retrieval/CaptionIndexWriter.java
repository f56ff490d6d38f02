package dev.clir.retrieval;

import dev.clir.core.InputException;
import dev.clir.retrieval.backend.AnalyzedCaption;
import dev.clir.retrieval.backend.CaptionAnalyzer;
import dev.clir.retrieval.backend.IndexFormat;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.internal.lucene.Handoff;
import dev.clir.retrieval.internal.lucene.IndexDamage;
import dev.clir.retrieval.internal.lucene.IndexFolder;
import dev.clir.retrieval.internal.lucene.LuceneDocuments;
import dev.clir.retrieval.internal.lucene.LuceneSnapshot;
import dev.clir.retrieval.internal.lucene.Writes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Adds records to an index, replacing those of the same id. Nothing changes until {@link #commit}:
 * closing the writer, a failure or a crash leaves the index as it was at the last commit. An index
 * has one writer at a time, for use by one thread.
 *
 * <p>Opening an index of an older format indexes its records again, and the first commit then
 * upgrades it.
 */
public final class CaptionIndexWriter implements Closeable {
  private static final double BUFFER_MB = 64;

  private final String name;
  private final IndexWriter writer;
  private final Closeable release;
  private final CaptionAnalyzer analyzer;
  private final LuceneDocuments documents = new LuceneDocuments();
  private long added;
  private long unreadDates;

  private CaptionIndexWriter(
      String name, Directory directory, @Nullable IndexOptions wanted, Closeable release)
      throws IOException {
    this.name = name;
    this.release = release;
    if (DirectoryReader.indexExists(directory)) {
      analyzer = IndexFormat.analyzer(name, SegmentInfos.readLatestCommit(directory).getUserData());
      if (wanted != null && !wanted.analyzer().equals(analyzer)) {
        throw InputException.in(
            name,
            "the index was created with other options (" + IndexOptions.of(analyzer) + ")",
            "use the same options, or index into a new folder");
      }
    } else {
      analyzer = (wanted == null ? IndexOptions.standard() : wanted).analyzer();
    }

    IndexWriterConfig config =
        new IndexWriterConfig(null)
            .setCommitOnClose(false)
            .setRAMBufferSizeMB(BUFFER_MB)
            // Merging only neighbours keeps the records in order, and so ties come out the same.
            .setMergePolicy(new LogByteSizeMergePolicy());
    try {
      writer = new IndexWriter(directory, config);
    } catch (LockObtainFailedException e) {
      throw InputException.in(name, "another writer has the index open", "wait for it to finish")
          .causedBy(e);
    }
    try {
      upgrade(directory);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(writer);
      throw e;
    }
  }

  /** Indexes the records of an older format again, as part of the next commit. */
  private void upgrade(Directory directory) throws IOException {
    if (DirectoryReader.indexExists(directory)
        && IndexFormat.version(SegmentInfos.readLatestCommit(directory).getUserData())
            < IndexFormat.VERSION) {
      try (LuceneSnapshot old = LuceneSnapshot.ofLastCommit(name, directory)) {
        old.verify(); // Damage must not be copied into files with good checksums.
        write(writer::deleteAll);
        addAll(old::forEach);
      }
      added = 0;
      unreadDates = 0;
    }
  }

  /**
   * Opens an index, or creates one with the standard options in a new or empty folder.
   *
   * @throws InputException if the folder holds something else, or another writer has it open
   */
  public static CaptionIndexWriter open(Path folder) throws IOException {
    return openFolder(folder, null);
  }

  /** As {@link #open(Path)}, with options that an existing index must have too. */
  public static CaptionIndexWriter open(Path folder, IndexOptions options) throws IOException {
    return openFolder(folder, options);
  }

  private static CaptionIndexWriter openFolder(Path path, @Nullable IndexOptions options)
      throws IOException {
    IndexFolder folder = IndexFolder.openForWriting(path);
    try {
      return new CaptionIndexWriter(path.toString(), folder.directory(), options, folder);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(folder.directory());
      IndexDamage.throwIfDamage(path.toString(), e);
      throw e;
    }
  }

  static CaptionIndexWriter inMemory(Directory directory, IndexOptions options) throws IOException {
    return new CaptionIndexWriter("the index in memory", directory, options, () -> {});
  }

  /** Adds a record, in place of any with the same id. */
  public void add(Caption caption) throws IOException {
    add(LuceneDocuments.Prepared.of(analyzer.analyze(caption)));
  }

  private void add(LuceneDocuments.Prepared prepared) throws IOException {
    AnalyzedCaption analyzed = prepared.analyzed();
    String id = analyzed.caption().id();
    write(() -> writer.updateDocument(LuceneDocuments.idTerm(id), documents.of(prepared)));
    added++;
    unreadDates += analyzed.hasUnreadDate() ? 1 : 0;
  }

  /** Adds every record of a source. This thread reads and analyses them while another writes. */
  public void addAll(CaptionSource captions) throws IOException {
    try (Handoff<LuceneDocuments.Prepared> prepared = new Handoff<>(this::add)) {
      captions.forEach(
          caption -> prepared.add(LuceneDocuments.Prepared.of(analyzer.analyze(caption))));
    }
  }

  /** Removes the record with an id, if there is one. */
  public void delete(String id) throws IOException {
    write(() -> writer.deleteDocuments(LuceneDocuments.idTerm(id)));
  }

  /** Makes the changes durable and visible, all at once. */
  public void commit() throws IOException {
    write(
        () -> {
          writer.setLiveCommitData(
              IndexFormat.commitData(analyzer, IndexFormat.VERSION).entrySet());
          return writer.commit();
        });
  }

  /** Returns the number of records that this writer has added. */
  public long added() {
    return added;
  }

  /** Returns how many of them have a date that could not be read. It stays searchable as text. */
  public long unreadDates() {
    return unreadDates;
  }

  private void write(Writes.Write write) throws IOException {
    Writes.run(name, writer, write);
  }

  /** Discards whatever has not been committed. */
  @Override
  public void close() throws IOException {
    IOUtils.close(writer, release);
  }
}
