package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import dev.clir.core.support.Folders;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;

/**
 * The folder that an index lives in. Lucene deletes files that it takes for its own leftovers, so
 * it is only opened on a folder that is empty or that carries our marker. The marker comes first,
 * so a folder whose first run was killed is still recognised.
 */
public final class IndexFolder implements Closeable {
  private static final String MARKER = "clir-index";

  private final Path path;
  private final Directory directory;
  private final boolean createdFolder;
  private final boolean createdMarker;

  private IndexFolder(Path path, boolean createdFolder, boolean createdMarker) throws IOException {
    this.path = path;
    this.directory = FSDirectory.open(path);
    this.createdFolder = createdFolder;
    this.createdMarker = createdMarker;
  }

  public static Directory openForReading(Path path) throws IOException {
    if (!Files.exists(path.resolve(MARKER))) {
      throw InputException.in(
          path.toString(),
          Files.exists(path) ? "not a clir index" : "no such index",
          Files.isRegularFile(path)
              ? "to search a file of captions, give it as --collection"
              : "check the path, or make one with 'clir index'");
    }
    return FSDirectory.open(path);
  }

  public static IndexFolder openForWriting(Path path) throws IOException {
    boolean existed = Files.exists(path);
    boolean marked = Files.exists(path.resolve(MARKER));
    if (existed && !marked && (!Files.isDirectory(path) || !Folders.list(path).isEmpty())) {
      throw InputException.in(
          path.toString(), "exists and is not a clir index", "name a new or empty folder");
    }
    if (!marked) {
      Files.write(Files.createDirectories(path).resolve(MARKER), new byte[0]);
    }
    return new IndexFolder(path, !existed, !marked);
  }

  public Directory directory() {
    return directory;
  }

  /** Closes the directory. If a new index was never committed, removes every trace of it. */
  @Override
  public void close() throws IOException {
    boolean abandoned;
    try (directory) {
      abandoned = createdMarker && !DirectoryReader.indexExists(directory);
    }
    if (abandoned) {
      for (String name : List.of(IndexWriter.WRITE_LOCK_NAME, MARKER)) {
        Files.deleteIfExists(path.resolve(name));
      }
      if (createdFolder && Folders.list(path).isEmpty()) {
        Files.delete(path);
      }
    }
  }
}
