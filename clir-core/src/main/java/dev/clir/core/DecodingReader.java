package dev.clir.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A reader of a stream whose encoding may be unknown. ASCII reads the same in every candidate, so
 * the choice is deferred until the first non-ASCII byte, however far in that is. It is then made
 * from as much of what follows as it takes to be sure.
 */
@SuppressWarnings("ByteBufferBackingArray") // DecodingReader allocates the buffer
final class DecodingReader extends Reader {
  private static final int BLOCK = 1 << 16;
  private static final int MAX_SAMPLE = 1 << 22;

  private final String name;
  private final InputStream in;
  private final @Nullable Charset given;
  private final @Nullable Language language;
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private @Nullable Charset declared;
  private boolean started;
  private boolean decided;
  private boolean ended;
  private long line = 1;
  private char previous;

  DecodingReader(
      String name, InputStream in, @Nullable Charset given, @Nullable Language language) {
    this.name = name;
    this.in = in;
    this.given = given;
    this.language = language;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean decode() throws IOException {
    if (!started) {
      started = true;
      start();
    }
    chars.clear();
    try {
      while (true) {
        if (!decided && !isAscii(bytes)) {
          decide(detect());
        }
        CoderResult result = decoder.decode(bytes, chars, ended);
        if (chars.position() > 0) {
          countLines();
          return true; // An error comes up again once the text before it has been read.
        } else if (result.isError()) {
          throw undecodable(result.length());
        } else if (ended) {
          return false;
        }
        fill();
      }
    } finally {
      chars.flip();
    }
  }

  private void start() throws IOException {
    do {
      fill();
    } while (!ended && bytes.remaining() < 4 && !endsLine());
    Charset marked = FileSignatures.skipByteOrderMark(bytes);
    if (marked != null) {
      decide(marked);
    } else if (given != null && !given.name().equals("UTF-16")) {
      decide(EncodingDetector.widen(given));
    } else {
      FileSignatures.refuseBinary(name, bytes);
      declared = FileSignatures.xmlEncoding(bytes);
      if (given != null || FileSignatures.hasNul(bytes)) {
        Charset wide = EncodingDetector.detectUtf16(name, bytes, given != null);
        if (wide != null) {
          decide(wide);
        }
      }
    }
  }

  private void decide(Charset charset) {
    decoder = charset.newDecoder();
    decided = true;
  }

  private Charset detect() throws IOException {
    // Someone who types, or a program that awaits each answer, sends a line and no more.
    while (!ended && bytes.remaining() < BLOCK && (!endsLine() || in.available() > 0)) {
      fill();
    }
    if (EncodingDetector.isPlainlyUtf8(bytes, ended)) {
      return UTF_8;
    } else if (declared != null) {
      return EncodingDetector.widen(declared);
    }
    while (true) {
      EncodingDetector.Verdict verdict = EncodingDetector.detect(bytes, ended, language);
      boolean waiting = !ended && endsLine() && in.available() == 0;
      if (verdict.isCertain()
          || (waiting && verdict.isLikely())
          || ended
          || bytes.remaining() >= MAX_SAMPLE) {
        return verdict.charset(name, line);
      }
      int wanted = Math.min(MAX_SAMPLE, 4 * bytes.remaining());
      do {
        fill();
      } while (!ended && bytes.remaining() < wanted);
    }
  }

  private boolean endsLine() {
    return bytes.hasRemaining() && bytes.get(bytes.limit() - 1) == '\n';
  }

  /** Reads once, adding to the bytes that are not yet decoded. */
  private void fill() throws IOException {
    if (bytes.position() > 0) {
      bytes.compact().flip();
    }
    int limit = bytes.limit();
    if (limit == bytes.capacity()) {
      bytes = ByteBuffer.wrap(Arrays.copyOf(bytes.array(), 2 * limit));
    }
    int read = in.read(bytes.array(), limit, bytes.capacity() - limit);
    ended = read < 0;
    bytes.limit(limit + Math.max(0, read));
  }

  private static boolean isAscii(ByteBuffer bytes) {
    if (bytes.position() > 0) {
      return true; // They were checked when they were read.
    }
    byte[] array = bytes.array();
    int all = 0;
    for (int i = 0, end = bytes.limit(); i < end; i++) {
      all |= array[i];
    }
    return all >= 0;
  }

  private void countLines() {
    char[] array = chars.array();
    int end = chars.position();
    for (int i = 0; i < end; i++) {
      char c = array[i];
      if (c <= '\r' && (c == '\r' || (c == '\n' && (i == 0 ? previous : array[i - 1]) != '\r'))) {
        line++;
      }
    }
    previous = array[end - 1];
  }

  private InputException undecodable(int length) {
    String found =
        HexFormat.ofDelimiter(" ")
            .withUpperCase()
            .formatHex(bytes.array(), bytes.position(), bytes.position() + length);
    return InputException.at(
        name,
        line,
        (length == 1 ? "the byte " + found + " is not " : "the bytes " + found + " are not ")
            + EncodingDetector.label(decoder.charset())
            + (given == null ? ", which the rest of the text seems to be" : ""),
        "mend the line, or name the file's encoding with --encoding");
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || bytes.hasRemaining() || (!ended && in.available() > 0);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
