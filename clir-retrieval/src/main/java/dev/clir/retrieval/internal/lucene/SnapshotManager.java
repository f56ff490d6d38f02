package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.search.ReferenceManager;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Shares the latest commit's snapshot between searches. Closing a snapshot releases it. */
public final class SnapshotManager extends ReferenceManager<LuceneSnapshot> {
  private final String name;

  public SnapshotManager(String name, Directory directory) throws IOException {
    this.name = name;
    try {
      current = snapshot(DirectoryReader.open(directory));
    } catch (IOException e) {
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
  }

  /** Moves to the latest commit, and returns whether it is a new one. */
  public boolean refresh() throws IOException {
    LuceneSnapshot before = current;
    maybeRefreshBlocking();
    return current != before;
  }

  private LuceneSnapshot snapshot(DirectoryReader reader) throws IOException {
    try {
      return new LuceneSnapshot(name, reader);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(reader);
      throw e;
    }
  }

  @Override
  protected @Nullable LuceneSnapshot refreshIfNeeded(LuceneSnapshot old) throws IOException {
    try {
      DirectoryReader reader = DirectoryReader.openIfChanged(old.reader());
      return reader == null ? null : snapshot(reader);
    } catch (IOException e) {
      IndexDamage.throwIfDamage(name, e);
      throw e;
    }
  }

  @Override
  protected boolean tryIncRef(LuceneSnapshot snapshot) {
    return snapshot.reader().tryIncRef();
  }

  @Override
  protected void decRef(LuceneSnapshot snapshot) throws IOException {
    snapshot.close();
  }

  @Override
  protected int getRefCount(LuceneSnapshot snapshot) {
    return snapshot.reader().getRefCount();
  }
}
