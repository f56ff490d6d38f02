package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an index keeps its vectors: a second Lucene index, in a subfolder. It has its own writer
 * and commits, so records never wait for their vectors, and an index of any format can gain them.
 */
final class VectorDirectory {
  /** In a commit's data: the id of the records' commit that the vectors were last finished for. */
  static final String COVERS = "clir.vectors.covers";

  /** In a commit's data: a random id that changes whenever searches should see other vectors. */
  static final String EDITION = "clir.vectors.edition";

  private static final String FOLDER = "meaning";

  private final String name;
  private final @Nullable Path path;
  private final IOSupplier<Directory> opener;

  private VectorDirectory(String name, @Nullable Path path, IOSupplier<Directory> opener) {
    this.name = name;
    this.path = path;
    this.opener = opener;
  }

  static VectorDirectory in(Path index) {
    Path path = index.resolve(FOLDER);
    return new VectorDirectory(index.toString(), path, () -> FSDirectory.open(path));
  }

  static VectorDirectory inMemory(String name) {
    Directory directory = new ByteBuffersDirectory();
    return new VectorDirectory(name, null, () -> new BorrowedDirectory(directory));
  }

  /** Returns the name of the index, for messages. */
  String name() {
    return name;
  }

  /** Returns whether a writer has ever begun. */
  boolean exists() throws IOException {
    if (path != null && !Files.isDirectory(path)) {
      return false;
    }
    try (Directory directory = open()) {
      return directory.listAll().length > 0;
    }
  }

  /** Opens the directory, creating it if need be. The caller closes it. */
  Directory open() throws IOException {
    return opener.get();
  }

  /** Returns the {@link #EDITION} of the latest commit; empty if none is finished and readable. */
  String edition() {
    try {
      if (!exists()) {
        return "";
      }
      try (Directory directory = open()) {
        Map<String, String> data = SegmentInfos.readLatestCommit(directory).getUserData();
        return data.getOrDefault(EDITION, "");
      }
    } catch (IOException | RuntimeException e) {
      return ""; // Opening the vectors meets the same failure, and reports it.
    }
  }

  InputException damaged(Throwable cause) {
    return InputException.in(
            name, "the index's vectors are damaged", "run 'clir index' on it to make them again")
        .causedBy(cause);
  }
}
