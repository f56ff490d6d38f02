package dev.clir.core;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Text to be read: a file, a stream or a string, with a name for error messages. Gzip and the
 * encoding are recognised from the content. Immutable; a source made from a stream can be opened
 * once.
 *
 * <p>The encodings recognised are UTF-8, UTF-16, GB18030, Big5 with HKSCS, Shift_JIS, EUC-JP and
 * Windows-1252. The encoding that decodes to real words is chosen, and {@link #withLanguage} breaks
 * a near tie. If two encodings remain about as likely, reading throws an {@link InputException}
 * that shows both.
 */
public final class TextSource {
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;
  private final @Nullable Path path;
  private final @Nullable Charset encoding;
  private final @Nullable Language language;

  private TextSource(
      String name,
      Opener opener,
      @Nullable Path path,
      @Nullable Charset encoding,
      @Nullable Language language) {
    this.name = name;
    this.opener = opener;
    this.path = path;
    this.encoding = encoding;
    this.language = language;
  }

  /** Returns the text of a file. */
  public static TextSource of(Path file) {
    return new TextSource(file.toString(), () -> openFile(file), file, null, null);
  }

  /** Returns the text of a stream, which is closed with the reader. */
  public static TextSource of(String name, InputStream in) {
    return new TextSource(name, () -> in, null, null, null);
  }

  /** Returns text that is already in memory. */
  public static TextSource of(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new TextSource(
        name, () -> new ByteArrayInputStream(bytes), null, StandardCharsets.UTF_8, null);
  }

  /** Returns this source with its encoding given, not detected. A byte-order mark still wins. */
  public TextSource withEncoding(Charset encoding) {
    return new TextSource(name, opener, path, encoding, language);
  }

  /** Returns this source with the language of its text, which helps to detect its encoding. */
  public TextSource withLanguage(Language language) {
    return new TextSource(name, opener, path, encoding, language);
  }

  /**
   * Returns a file below this source, which is a folder, with the same encoding and language.
   *
   * @throws IllegalStateException if this source has no path
   */
  public TextSource resolve(Path relative) {
    if (path == null) {
      throw new IllegalStateException(name + " is not a folder");
    }
    Path file = path.resolve(relative);
    return new TextSource(file.toString(), () -> openFile(file), file, encoding, language);
  }

  /** Returns the name that errors give this source. */
  public String name() {
    return name;
  }

  /** Returns the file's name without its folders, or {@link #name} if the text is not a file. */
  public String shortName() {
    return path().map(Path::getFileName).map(Path::toString).orElse(name);
  }

  /** Returns the file, if this source is one. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /**
   * Opens the text to be read by line.
   *
   * @throws InputException if the file is missing, is a folder or may not be read
   */
  public LineReader open() throws IOException {
    return new LineReader(name, openReader());
  }

  /**
   * Opens the text as characters, without a byte-order mark. Reading throws {@link InputException}
   * at bytes that are not text, and never replaces them.
   */
  public Reader openReader() throws IOException {
    return new DecodingReader(name, openBytes(), encoding, language);
  }

  /** Opens the bytes, decompressed but not decoded. */
  public InputStream openBytes() throws IOException {
    return GzipInput.decompress(name, opener.open());
  }

  private static InputStream openFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw InputException.in(file.toString(), "is a folder", "name a file");
    }
    try {
      // A channel's stream fails when asked how much a named pipe holds.
      return Files.isReadable(file) && !Files.isRegularFile(file)
          ? new FileInputStream(file.toFile())
          : Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw InputException.in(file.toString(), "no such file", "check the path").causedBy(e);
    } catch (AccessDeniedException e) {
      throw InputException.in(file.toString(), "permission denied", "make the file readable")
          .causedBy(e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
