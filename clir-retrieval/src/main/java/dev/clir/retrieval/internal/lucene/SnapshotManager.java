package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.search.ReferenceManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Shares the latest commit's snapshot between searches. */
public final class SnapshotManager extends ReferenceManager<LuceneSnapshot> {
  private final String name;

  /** Null for an index in memory, which never changes. */
  private final @Nullable Path folder;

  private SnapshotManager(String name, @Nullable Path folder, Directory directory)
      throws IOException {
    this.name = name;
    this.folder = folder;
    current = open(name, directory);
  }

  public static SnapshotManager of(Path folder) throws IOException {
    return new SnapshotManager(folder.toString(), folder, IndexFolder.openForReading(folder));
  }

  public static SnapshotManager inMemory(Directory directory) throws IOException {
    return new SnapshotManager("the index in memory", null, directory);
  }

  /** Opens a directory's latest commit. The directory is closed with the snapshot's reader. */
  private static LuceneSnapshot open(String name, Directory directory) throws IOException {
    DirectoryReader reader = null;
    try {
      reader = DirectoryReader.open(directory);
      reader.getReaderCacheHelper().addClosedListener(key -> directory.close());
      return new LuceneSnapshot(name, reader);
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
    if (folder == null) {
      return null;
    }
    byte[] served = ((StandardDirectoryReader) old.reader()).getSegmentInfos().getId();
    try (Directory directory = IndexFolder.openForReading(folder)) {
      if (Arrays.equals(served, SegmentInfos.readLatestCommit(directory).getId())) {
        return null;
      }
    } catch (IOException e) {
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
    return open(name, IndexFolder.openForReading(folder));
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
