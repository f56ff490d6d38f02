package dev.clir.retrieval;

import dev.clir.core.Progress;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import dev.clir.retrieval.backend.UpdateTarget;
import dev.clir.retrieval.collection.CaptionSource;
import dev.clir.retrieval.collection.CollectionReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Updates an index from collection files and folders of pictures, as {@code clir index} does. A
 * file's records are added, replacing those with the same id. A folder is synchronised: the records
 * of pictures that are no longer in it are also removed. Reusable; not thread-safe.
 *
 * <pre>{@code
 * IndexUpdater.of(Path.of("photos.idx")).update(List.of(TextSource.of(Path.of("photos"))), List.of());
 * }</pre>
 */
public final class IndexUpdater {
  /**
   * What an update changed.
   *
   * @param added the number of records added or replaced
   * @param unreadDates how many of those have a date that could not be parsed
   * @param removed the ids of the records whose pictures are gone
   */
  public record Result(long added, long unreadDates, List<String> removed) {}

  private final Path index;
  private CollectionReader reader = CollectionReader.standard();
  private @Nullable IndexOptions options;
  private Progress progress = Progress.NONE;

  private IndexUpdater(Path index) {
    this.index = Objects.requireNonNull(index);
  }

  /** Returns an updater for an index, which is created if its folder is missing or empty. */
  public static IndexUpdater of(Path index) {
    return new IndexUpdater(index);
  }

  /** Sets how the sources are read; by default with {@link CollectionReader#standard}. */
  public IndexUpdater reader(CollectionReader reader) {
    this.reader = Objects.requireNonNull(reader);
    return this;
  }

  /** Sets the options of a new index. An existing index must have the same ones. */
  public IndexUpdater options(IndexOptions options) {
    this.options = Objects.requireNonNull(options);
    return this;
  }

  /** Sets the listener for the number of records read. */
  public IndexUpdater progress(Progress progress) {
    this.progress = Objects.requireNonNull(progress);
    return this;
  }

  /**
   * Deletes some ids, reads the sources, and commits. After a failure the index is unchanged.
   *
   * @throws dev.clir.core.InputException if a source is malformed, or the index cannot be opened
   *     for writing
   */
  public Result update(List<TextSource> sources, List<String> deletions) throws IOException {
    try (CaptionIndexWriter writer =
        options == null
            ? CaptionIndexWriter.open(index)
            : CaptionIndexWriter.open(index, options)) {
      List<String> removed = new Target(index, writer).update(reader, sources, deletions, progress);
      writer.commit();
      return new Result(writer.added(), writer.unreadDates(), removed);
    }
  }

  private record Target(Path index, CaptionIndexWriter writer) implements UpdateTarget {
    /** Reads the last commit, if there is one. The writer's lock keeps it from changing. */
    @Override
    public void readExisting(CaptionSource.Sink sink) throws IOException {
      if (Folders.list(index).stream()
          .anyMatch(file -> String.valueOf(file.getFileName()).startsWith("segments_"))) {
        try (CaptionIndex committed = CaptionIndex.open(index)) {
          committed.captions().forEach(sink);
        }
      }
    }

    @Override
    public void addAll(CaptionSource records) throws IOException {
      writer.addAll(records);
    }

    @Override
    public void delete(String id) throws IOException {
      writer.delete(id);
    }
  }
}
