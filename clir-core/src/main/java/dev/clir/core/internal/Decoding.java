package dev.clir.core.internal;

import dev.clir.core.Language;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a user's bytes into characters. */
public final class Decoding {
  private Decoding() {}

  /** Returns the stream, decompressed if it is gzip. */
  public static InputStream decompress(String name, InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new GZIPInputStream(in, 1 << 16) : in;
  }

  /** Returns the characters of the stream, without a byte-order mark. */
  public static Reader decode(
      String name, InputStream in, @Nullable Charset encoding, @Nullable Language language)
      throws IOException {
    Charset charset = encoding == null ? StandardCharsets.UTF_8 : encoding;
    PushbackReader reader = new PushbackReader(new InputStreamReader(in, charset.newDecoder()));
    int first = reader.read();
    if (first >= 0 && first != 0xFEFF) {
      reader.unread(first);
    }
    return reader;
  }
}
