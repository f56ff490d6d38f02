package dev.clir.retrieval.internal.lucene;

import dev.clir.core.InputException;
import dev.clir.core.format.StoredFormat;
import dev.clir.retrieval.IndexOptions;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexNotFoundException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;

/** The version and options that every commit carries, and the errors for an unusable index. */
public final class IndexFormat {
  /** Covers the fields in {@link Documents} and the English analysis. */
  public static final int VERSION = 1;

  private static final String FORMAT = "clir.format";
  private static final String TITLES_ONLY = "clir.titlesOnly";
  private static final String STEMMING = "clir.stemming";

  private IndexFormat() {}

  public static Map<String, String> commitData(IndexOptions options) {
    return Map.of(
        FORMAT, Integer.toString(VERSION),
        TITLES_ONLY, Boolean.toString(options.titlesOnly()),
        STEMMING, Boolean.toString(options.stemming()));
  }

  /** Returns the options of the latest commit, having checked that this release can use it. */
  public static IndexOptions options(String name, Directory directory) throws IOException {
    return options(name, SegmentInfos.readLatestCommit(directory).getUserData());
  }

  /** As {@link #options(String, Directory)}, from what {@link #commitData} returned. */
  public static IndexOptions options(String name, Map<String, String> data) {
    String format = data.getOrDefault(FORMAT, "");
    if (!format.matches("\\d{1,9}")) {
      throw InputException.in(name, "not a clir index", "make one with 'clir index'");
    }
    if (Integer.parseInt(format) > VERSION) {
      throw StoredFormat.newer(name, "index", Integer.parseInt(format), VERSION);
    }
    return IndexOptions.standard()
        .withTitlesOnly(Boolean.parseBoolean(data.get(TITLES_ONLY)))
        .withStemming(Boolean.parseBoolean(data.get(STEMMING)));
  }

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
