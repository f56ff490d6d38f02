package dev.clir.core;

import dev.clir.core.support.ExpansionLimit;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Decompresses input that is gzipped, within the {@link ExpansionLimit}. */
final class GzipInput {

  private GzipInput() {}

  /** Returns the stream, decompressed if it is gzip. */
  static InputStream decompress(String name, InputStream raw) throws IOException {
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
        if (ExpansionLimit.isExceeded(compressed.count, expanded)) {
          throw InputException.in(name, ExpansionLimit.PROBLEM, ExpansionLimit.REMEDY);
        }
        return read;
      } catch (ZipException | EOFException e) {
        throw damaged(name, e);
      }
    }
  }
}
