package dev.clir.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Memory-maps files and class-path resources, as read-only big-endian buffers. */
public final class Mapped {
  private static final int END_OF_DIRECTORY = 0x06054b50;
  private static final int DIRECTORY_ENTRY = 0x02014b50;

  private Mapped() {}

  /** Maps a file of at most 2 GB. */
  public static ByteBuffer file(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
  }

  /**
   * Maps a resource beside a class. Our jars store their entries uncompressed, so they can be
   * mapped directly; from a repackaged or nested jar they are read into the heap instead.
   */
  public static ByteBuffer resource(Class<?> owner, String name) {
    URL url = owner.getResource(name);
    if (url == null) {
      throw new IllegalStateException(
          name + " is missing beside " + owner.getName() + "; rebuild with 'mvn package'");
    }
    try {
      ByteBuffer mapped = inPlace(url.toExternalForm());
      if (mapped != null) {
        return mapped;
      }
      try (InputStream in = url.openStream()) {
        return ByteBuffer.wrap(in.readAllBytes()).asReadOnlyBuffer();
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + url, e);
    }
  }

  private static @Nullable ByteBuffer inPlace(String url) throws IOException {
    int bang = url.indexOf("!/");
    try {
      if (url.startsWith("file:")) {
        return file(Path.of(URI.create(url)));
      }
      if (url.startsWith("jar:file:") && bang > 0 && bang == url.lastIndexOf("!/")) {
        return storedEntry(
            file(Path.of(URI.create(url.substring(4, bang)))), url.substring(bang + 2));
      }
      return null;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null; // An unusual URL or zip layout: the class loader knows how to read it.
    }
  }

  /** Finds an uncompressed entry through the zip's central directory (APPNOTE 4.3). */
  private static @Nullable ByteBuffer storedEntry(ByteBuffer zip, String name) {
    zip.order(ByteOrder.LITTLE_ENDIAN);
    int end = zip.limit() - 22;
    if (zip.getInt(end) != END_OF_DIRECTORY) {
      return null;
    }
    ByteBuffer wanted = ByteBuffer.wrap(name.getBytes(StandardCharsets.UTF_8));
    for (int at = zip.getInt(end + 16); zip.getInt(at) == DIRECTORY_ENTRY; ) {
      int nameLength = zip.getChar(at + 28);
      if (zip.slice(at + 46, nameLength).equals(wanted)) {
        int header = zip.getInt(at + 42);
        int data = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
        return zip.getChar(at + 10) == 0 ? zip.slice(data, zip.getInt(at + 24)) : null;
      }
      at += 46 + nameLength + zip.getChar(at + 30) + zip.getChar(at + 32);
    }
    return null;
  }
}
