package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.search.ReferenceManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Shares the latest commit's snapshot between searches. */
public final class SnapshotManager extends ReferenceManager<LuceneSnapshot> {
  private final String name;
  private final IOSupplier<Directory> records;
  private final VectorDirectory vectors;

  private SnapshotManager(String name, IOSupplier<Directory> records, VectorDirectory vectors)
      throws IOException {
    this.name = name;
    this.records = records;
    this.vectors = vectors;
    current = open();
  }

  public static SnapshotManager of(Path folder) throws IOException {
    return new SnapshotManager(
        folder.toString(), () -> IndexFolder.openForReading(folder), VectorDirectory.in(folder));
  }

  public static SnapshotManager inMemory(Directory directory) throws IOException {
    String name = "the index in memory";
    return new SnapshotManager(
        name, () -> new BorrowedDirectory(directory), VectorDirectory.inMemory(name));
  }

  /** Opens the latest commit. Its directory is closed with the snapshot's reader. */
  private LuceneSnapshot open() throws IOException {
    Directory directory = records.get();
    DirectoryReader reader = null;
    try {
      reader = DirectoryReader.open(directory);
      reader.getReaderCacheHelper().addClosedListener(key -> directory.close());
      return new LuceneSnapshot(name, reader, vectors);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader, directory);
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
  }

  /** Returns the current snapshot, which the caller closes. */
  public LuceneSnapshot snapshot() throws IOException {
    return acquire().handle();
  }

  /** Moves to the latest commit, and returns whether it is a new one. */
  public boolean refresh() throws IOException {
    LuceneSnapshot before = current;
    maybeRefreshBlocking();
    return current != before;
  }

  /**
   * {@link DirectoryReader#openIfChanged} would miss an index that was rebuilt or swapped in: it
   * compares version counters, which two indexes may share, and stays in the folder that a link
   * first led to. So the path is resolved anew, and commits are told apart by their random ids.
   */
  @Override
  protected @Nullable LuceneSnapshot refreshIfNeeded(LuceneSnapshot old) throws IOException {
    byte[] served = ((StandardDirectoryReader) old.reader()).getSegmentInfos().getId();
    try (Directory directory = records.get()) {
      if (Arrays.equals(served, SegmentInfos.readLatestCommit(directory).getId())
          && !old.hasSupersededVectors()) {
        return null;
      }
    } catch (IOException e) {
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
    return open();
  }

  @Override
  protected boolean tryIncRef(LuceneSnapshot snapshot) {
    return snapshot.reader().tryIncRef();
  }

  @Override
  protected void decRef(LuceneSnapshot snapshot) throws IOException {
    snapshot.reader().decRef();
  }

  @Override
  protected int getRefCount(LuceneSnapshot snapshot) {
    return snapshot.reader().getRefCount();
  }
}
