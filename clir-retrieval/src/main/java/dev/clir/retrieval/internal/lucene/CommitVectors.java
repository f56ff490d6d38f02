package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import dev.clir.retrieval.backend.VectorHeader;
import dev.clir.retrieval.backend.VectorIndex;
import dev.clir.retrieval.backend.VectorWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The vectors that go with one commit of the records, or the reason why there are none. Nothing
 * that is wrong with them keeps the records from opening.
 */
final class CommitVectors implements Closeable {
  private final VectorDirectory directory;
  private final String commit;
  private final String edition;
  private @Nullable Directory files;
  private @Nullable DirectoryReader reader;
  private @Nullable VectorIndex vectors;
  private @Nullable InputException failure;

  CommitVectors(VectorDirectory directory, DirectoryReader records) {
    this.directory = directory;
    commit =
        HexFormat.of().formatHex(((StandardDirectoryReader) records).getSegmentInfos().getId());
    // Read first: if a writer finishes meanwhile, the next refresh opens its vectors once more.
    edition = directory.edition();
    try {
      vectors = open();
    } catch (InputException e) {
      failure = e;
    } catch (IndexNotFoundException e) {
      failure = VectorIndex.unfinished(directory.name());
    } catch (IOException | RuntimeException e) {
      failure = directory.damaged(e);
    }
  }

  private VectorIndex open() throws IOException {
    if (!directory.exists()) {
      throw VectorIndex.missing(directory.name());
    }
    files = directory.open();
    DirectoryReader opened = DirectoryReader.open(files);
    reader = opened;
    Map<String, String> data = opened.getIndexCommit().getUserData();
    VectorHeader header =
        VectorHeader.read(directory.name(), data)
            .orElseThrow(() -> new CorruptIndexException("no header", directory.name()));
    String covers = data.get(VectorDirectory.COVERS);
    if (covers == null) {
      throw VectorIndex.unfinished(directory.name());
    }
    return new LuceneVectors(directory, opened, header, covers.equals(commit));
  }

  VectorIndex get() {
    if (vectors == null) {
      InputException reason = Objects.requireNonNull(failure);
      throw reason.causedBy(reason); // Each thread gets an exception of its own.
    }
    return vectors;
  }

  VectorWriter writer() throws IOException {
    return LuceneVectorWriter.open(directory, commit);
  }

  /** Returns whether a writer has since finished other vectors, or discarded these. */
  boolean isSuperseded() {
    return !edition.equals(directory.edition());
  }

  /** Compares the checksums of any vectors. */
  void verify() {
    if (reader != null) {
      try {
        for (LeafReaderContext leaf : reader.leaves()) {
          leaf.reader().checkIntegrity();
        }
      } catch (IOException | RuntimeException e) {
        throw directory.damaged(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, files);
  }
}
