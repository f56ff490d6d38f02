package dev.clir.retrieval.internal.lucene;

import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FilterDirectory;

/** A view of a directory in memory that leaves it open, since closing one erases its files. */
final class BorrowedDirectory extends FilterDirectory {
  BorrowedDirectory(Directory directory) {
    super(directory);
  }

  @Override
  public void close() {}
}
