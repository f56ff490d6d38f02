package dev.clir.retrieval.internal.lucene;

import java.io.IOException;
import org.apache.lucene.index.IndexWriter;

/** Runs a change to an index, and reports the true cause if it fails. */
public final class Writes {
  /** A call on an {@link IndexWriter}, which returns a sequence number. */
  public interface Write {
    long run() throws IOException;
  }

  private Writes() {}

  /** When a background merge meets a full disk, Lucene reports only that the writer is closed. */
  public static void run(String name, IndexWriter writer, Write write) throws IOException {
    try {
      long unusedSequenceNumber = write.run();
    } catch (IllegalStateException | IOException e) {
      Throwable cause = writer.getTragicException() == null ? e : writer.getTragicException();
      IndexDamage.throwIfDamage(name, cause);
      if (cause instanceof IOException) {
        throw new IOException(name + ": " + cause.getMessage(), cause);
      }
      throw e;
    }
  }
}
