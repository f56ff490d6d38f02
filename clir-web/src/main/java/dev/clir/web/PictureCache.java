package dev.clir.web;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.clir.retrieval.collection.Caption;
import dev.clir.retrieval.collection.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A cache of scaled copies of the records' pictures, which it finds under the picture folders. The
 * original bytes are never served, so neither another kind of file nor metadata can leak.
 */
final class PictureCache {
  /** The longer sides of a thumbnail and of the detail view's picture, in pixels. */
  static final int SMALL = 560;

  static final int LARGE = 1600;

  private static final long CACHE_BYTES = 64 << 20;

  /** Includes the size and modification time, so that a replaced file is rendered again. */
  private record Key(Path file, long size, FileTime modified, int side) {}

  /** A scaled copy, or the reason for failure, which is cached so that it is logged only once. */
  private record Outcome(@Nullable Asset copy, String problem) {
    int weight() {
      return 512 + (copy == null ? 0 : copy.bytes().length);
    }
  }

  private final List<Path> roots;
  private final ConcurrencyLimiter limiter;
  private final Consumer<String> warnings;
  private final Cache<Key, Outcome> cache =
      CacheBuilder.newBuilder()
          .maximumWeight(CACHE_BYTES)
          .weigher((Key key, Outcome outcome) -> outcome.weight())
          .build();

  /** The roots must be real paths, without symbolic links. */
  PictureCache(List<Path> roots, ConcurrencyLimiter limiter, Consumer<String> warnings) {
    this.roots = List.copyOf(roots);
    this.limiter = limiter;
    this.warnings = warnings;
  }

  Asset of(Caption record, int side) throws IOException {
    Key key = locate(record.image(), rootsFor(record), side);
    Outcome outcome;
    try {
      outcome = cache.get(key, () -> limiter.run(() -> render(key)));
    } catch (ExecutionException | UncheckedExecutionException e) {
      if (e.getCause() instanceof HttpError error) {
        throw error;
      }
      throw new IOException(e.getCause());
    }
    if (outcome.copy == null) {
      throw new HttpError(422, "the picture " + outcome.problem);
    }
    return outcome.copy;
  }

  /** Returns the folder that a record was read from, unless the configured roots exclude it. */
  private List<Path> rootsFor(Caption record) {
    return Pictures.folder(record)
        .filter(own -> roots.isEmpty() || roots.contains(own))
        .map(List::of)
        .orElse(roots);
  }

  /** Finds the file. One outside the roots is reported as missing, which reveals nothing. */
  private static Key locate(String image, List<Path> roots, int side) {
    // Catalogues that were exported on Windows separate folders with a backslash.
    for (String path : List.of(image, image.replace('\\', '/'))) {
      for (Path root : roots) {
        try {
          Path named = root.resolve(path);
          // Another file system root may be a network share, and any access would connect to it.
          if (Objects.equals(root.getRoot(), named.getRoot())) {
            Path file = named.toRealPath();
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            if (file.startsWith(root) && found.isRegularFile()) {
              return new Key(file, found.size(), found.lastModifiedTime(), side);
            }
          }
        } catch (IOException | InvalidPathException e) {
          // It is not in this root; it may be in the next.
        }
      }
    }
    throw HttpError.notFound("the record has no picture in the picture folder");
  }

  private Outcome render(Key key) {
    try {
      return new Outcome(new Asset("image/jpeg", Thumbnails.jpeg(key.file, key.side)), "");
    } catch (Thumbnails.Unusable e) {
      warnings.accept(key.file + ": the picture " + e.getMessage() + "; it is shown as text");
      return new Outcome(null, String.valueOf(e.getMessage()));
    }
  }
}
