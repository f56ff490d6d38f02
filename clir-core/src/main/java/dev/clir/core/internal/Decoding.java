package dev.clir.core.internal;

import dev.clir.core.InputException;
import dev.clir.core.Language;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Turns a user's bytes into characters. */
public final class Decoding {
  /** Compressed data may always grow to this many bytes. */
  private static final long FREE_EXPANSION = 100_000_000;

  /** Past that, it may grow by this factor. Catalogues shrink by 5 to 30, and bombs by 1,000. */
  private static final int MAX_RATIO = 200;

  private Decoding() {}

  /** Returns the stream, decompressed if it is gzip. */
  public static InputStream decompress(String name, InputStream raw) throws IOException {
    try {
      InputStream in = new BufferedInputStream(raw);
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzip ? new Inflated(name, new Counted(in)) : in;
    } catch (ZipException | EOFException e) {
      raw.close();
      throw damaged(name, e);
    }
  }

  /** Returns the characters of the stream, without a byte-order mark. */
  public static Reader decode(
      String name, InputStream in, @Nullable Charset encoding, @Nullable Language language) {
    return new DecodingReader(name, in, encoding, language);
  }

  /**
   * Refuses data that expands as no real file does.
   *
   * @throws InputException if it is past the limit
   */
  public static void checkExpansion(String name, long compressed, long expanded) {
    if (expanded > FREE_EXPANSION && expanded / MAX_RATIO > compressed) {
      throw InputException.in(
          name,
          "expands to over 100 MB and more than " + MAX_RATIO + " times its size",
          "if it is the right file, decompress it first");
    }
  }

  private static InputException damaged(String name, IOException cause) {
    return InputException.in(name, "the gzip data is damaged or cut short", "copy the file again")
        .causedBy(cause);
  }

  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count += Math.max(0, read);
      return read;
    }

    /** GZIPInputStream drops the later members of a file if a pipe is empty between them. */
    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Inflated extends GZIPInputStream {
    private final String name;
    private final Counted compressed;
    private long expanded;

    Inflated(String name, Counted compressed) throws IOException {
      super(compressed, 1 << 16);
      this.name = name;
      this.compressed = compressed;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      try {
        int read = super.read(bytes, offset, length);
        expanded += Math.max(0, read);
        checkExpansion(name, compressed.count, expanded);
        return read;
      } catch (ZipException | EOFException e) {
        throw damaged(name, e);
      }
    }
  }
}
