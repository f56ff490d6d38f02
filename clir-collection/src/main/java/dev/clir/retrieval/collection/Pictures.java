package dev.clir.retrieval.collection;

import dev.clir.retrieval.collection.internal.records.ReservedColumns;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the folder of pictures that a record was read from. */
public final class Pictures {
  /**
   * The name in {@link Caption#extra} of the folder's absolute path. {@link CollectionReader}
   * renames a file's column of this name, so a catalogue cannot claim a folder for itself.
   */
  public static final String FOLDER = ReservedColumns.FOLDER;

  private Pictures() {}

  /**
   * Returns the folder that {@link Caption#image} is relative to; empty if the record did not come
   * from a folder of pictures. The folder may since have been moved or changed.
   */
  public static Optional<Path> folder(Caption caption) {
    try {
      return Optional.ofNullable(caption.extra().get(FOLDER)).map(Path::of);
    } catch (InvalidPathException e) {
      return Optional.empty(); // The index was made on another system.
    }
  }
}
