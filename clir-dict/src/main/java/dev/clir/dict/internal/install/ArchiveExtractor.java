package dev.clir.dict.internal.install;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import dev.clir.core.support.Folders;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ar.ArArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;

/** Extracts files from Debian packages, tar and zip archives, compressed with gzip, xz or zstd. */
public final class ArchiveExtractor {
  /** The most that is downloaded or unpacked as one file; the largest dictionary is 27 MB. */
  private static final long MAX_BYTES = 256L << 20;

  private static final int MAX_NESTING = 4;
  private static final int SIGNATURE_LENGTH = 512;

  private final Predicate<String> wanted;
  private final Path folder;

  private ArchiveExtractor(Predicate<String> wanted, Path folder) {
    this.wanted = wanted;
    this.folder = folder;
  }

  /**
   * Returns the files that a file holds, or the file itself if it is no archive.
   *
   * @param wanted tests a member's name, without its folders, which are never created
   * @param folder an empty folder to unpack into
   */
  public static List<Path> unpack(Path file, Predicate<String> wanted, Path folder) {
    try (InputStream in = TextSource.of(file).openBytes()) {
      return new ArchiveExtractor(wanted, folder).extract(in, 0)
          ? Folders.list(folder)
          : List.of(file);
    } catch (IOException | IllegalArgumentException e) {
      String why = e.getMessage() == null ? "it ends too soon" : e.getMessage();
      throw InputException.in(
              String.valueOf(file.getFileName()),
              "cannot be unpacked (" + why + ")",
              "download it again, or unpack it and name the dictionary's own file")
          .causedBy(e);
    }
  }

  /** Returns whether the stream was an archive. */
  private boolean extract(InputStream raw, int depth) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    in.mark(SIGNATURE_LENGTH);
    byte[] head = in.readNBytes(SIGNATURE_LENGTH);
    in.reset();
    if (depth > MAX_NESTING) {
      throw new IOException("archives are nested too deep");
    } else if (ZstdUtils.matches(head, head.length)) {
      try (InputStream plain = zstd(in)) {
        return extract(plain, depth + 1);
      }
    } else if (XZCompressorInputStream.matches(head, head.length)) {
      return extract(new XZCompressorInputStream(in), depth + 1);
    } else if (GzipCompressorInputStream.matches(head, head.length)) {
      return extract(new GzipCompressorInputStream(in), depth + 1);
    } else if (ArArchiveInputStream.matches(head, head.length)) {
      extractMembers(new ArArchiveInputStream(in), depth);
    } else if (ZipArchiveInputStream.matches(head, head.length)) {
      extractMembers(new ZipArchiveInputStream(in), depth);
    } else if (TarArchiveInputStream.matches(head, head.length)) {
      extractMembers(new TarArchiveInputStream(in), depth);
    } else {
      return false;
    }
    // A compressor's checksum comes last, and is verified only if it is reached.
    copy(in, OutputStream.nullOutputStream(), n -> {});
    return true;
  }

  /** Returns a decompressor. Closing it frees its native memory, and leaves its source open. */
  private static InputStream zstd(InputStream in) throws IOException {
    try {
      return new ZstdInputStreamNoFinalizer(
          new FilterInputStream(in) {
            @Override
            public void close() {}
          });
    } catch (LinkageError e) {
      // There is no library for this platform, or the temporary folder is mounted noexec.
      throw new IOException(
          "zstd's native library does not load here, but 'dpkg-deb -x' can unpack it", e);
    }
  }

  private void extractMembers(ArchiveInputStream<?> archive, int depth) throws IOException {
    for (ArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
      String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
      if (name.startsWith("data.tar")) {
        extract(archive, depth + 1);
      } else if (entry.getSize() != 0 && wanted.test(name)) {
        // Debian's lintian overrides have the package's name too, so keep the larger file.
        Path file = folder.resolve(name);
        if (!Files.exists(file) || Files.size(file) < entry.getSize()) {
          try (OutputStream out = Files.newOutputStream(file)) {
            copy(archive, out, n -> {});
          }
        }
      }
    }
  }

  /** Copies a stream of limited length, reporting its progress, and returns the bytes copied. */
  static long copy(InputStream in, OutputStream out, LongConsumer progress) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long done = 0;
    for (int n; (n = in.read(buffer)) >= 0; progress.accept(done)) {
      done += n;
      if (done > MAX_BYTES) {
        throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      out.write(buffer, 0, n);
    }
    return done;
  }
}
