package dev.clir.retrieval;

import dev.clir.core.LineReader;
import dev.clir.core.TextSource;
import dev.clir.retrieval.backend.Snapshot;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.internal.lucene.LuceneSnapshot;
import dev.clir.retrieval.internal.lucene.SnapshotManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** A Lucene index of captions, open for reading. Thread-safe. */
public final class CaptionIndex implements SearchIndex {
  private final SnapshotManager snapshots;

  private CaptionIndex(SnapshotManager snapshots) {
    this.snapshots = snapshots;
  }

  /**
   * Opens the index that a {@link CaptionIndexWriter} wrote. {@link #refresh} follows the path, so
   * it also finds an index that has been rebuilt, moved or linked there.
   *
   * @throws dev.clir.core.InputException if the folder is not an index, is damaged or is from a
   *     newer release
   */
  public static CaptionIndex open(Path folder) throws IOException {
    return new CaptionIndex(SnapshotManager.of(folder));
  }

  /** Indexes records in memory, with the standard options. */
  public static CaptionIndex inMemory(CaptionSource captions) throws IOException {
    return inMemory(captions, IndexOptions.standard());
  }

  /** Indexes records in memory. */
  public static CaptionIndex inMemory(CaptionSource captions, IndexOptions options)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (CaptionIndexWriter writer = CaptionIndexWriter.inMemory(directory, options)) {
      writer.addAll(captions);
      writer.commit();
    }
    return new CaptionIndex(SnapshotManager.inMemory(directory));
  }

  /** Indexes plain text in memory, a record for each line, as a corpus for {@link #wordCounts}. */
  public static CaptionIndex ofLines(TextSource text) throws IOException {
    return inMemory(
        sink -> {
          try (LineReader lines = text.open()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
              if (!line.isBlank()) {
                sink.accept(
                    Caption.builder(Long.toString(lines.lineNumber())).description(line).build());
              }
            }
          }
        });
  }

  /** Returns the options that the index was created with. */
  public IndexOptions options() throws IOException {
    try (LuceneSnapshot snapshot = snapshots.snapshot()) {
      return IndexOptions.of(snapshot.analyzer());
    }
  }

  /** Returns every record, as it was given. */
  public CaptionSource captions() {
    return sink -> {
      try (LuceneSnapshot snapshot = snapshots.snapshot()) {
        snapshot.forEach(sink);
      }
    };
  }

  /**
   * Reads the whole index and compares its checksums, which opening it does not do.
   *
   * @throws dev.clir.core.InputException if it is damaged
   */
  public void verify() throws IOException {
    try (LuceneSnapshot snapshot = snapshots.snapshot()) {
      snapshot.verify();
      snapshot.verifyVectors();
    }
  }

  @Override
  public long size() throws IOException {
    try (LuceneSnapshot snapshot = snapshots.snapshot()) {
      return snapshot.documents();
    }
  }

  @Override
  public Optional<Caption> find(String id) throws IOException {
    try (LuceneSnapshot snapshot = snapshots.snapshot()) {
      return snapshot.find(id);
    }
  }

  @Override
  public boolean refresh() throws IOException {
    return snapshots.refresh();
  }

  @Override
  public Snapshot snapshot() throws IOException {
    return snapshots.snapshot();
  }

  @Override
  public void close() throws IOException {
    snapshots.close();
  }
}
