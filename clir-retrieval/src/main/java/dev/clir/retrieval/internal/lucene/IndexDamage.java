package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import java.io.EOFException;
import java.nio.file.NoSuchFileException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;

/** Turns Lucene's failures into errors that tell the user what to do. */
public final class IndexDamage {
  private IndexDamage() {}

  /** Throws the error for the user, if a failure of Lucene's means that the index is unusable. */
  public static void throwIfDamage(String name, Throwable failure) {
    if (failure instanceof IndexNotFoundException) {
      throw InputException.in(name, "the index was never finished", "run 'clir index' again")
          .causedBy(failure);
    }
    if (failure instanceof IndexFormatTooNewException) {
      throw InputException.in(
              name, "the index is from a newer release, or is damaged", "upgrade clir")
          .causedBy(failure);
    }
    if (failure instanceof CorruptIndexException
        || failure instanceof IndexFormatTooOldException
        || failure instanceof EOFException
        || failure instanceof NoSuchFileException) {
      throw InputException.in(
              name,
              "the index is damaged",
              "restore a copy, or index the records into a new folder")
          .causedBy(failure);
    }
  }
}
