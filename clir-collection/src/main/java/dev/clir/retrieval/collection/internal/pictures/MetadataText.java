package dev.clir.retrieval.collection.internal.pictures;

import com.google.common.base.Utf8;
import com.google.common.io.CharStreams;
import dev.clir.core.InputException;
import dev.clir.core.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes metadata whose encoding is not declared. */
final class MetadataText {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private MetadataText() {}

  /** Detects the encoding, as for a file; the fallback is Windows-1252. */
  static String decode(byte[] bytes) {
    String latin = latin1(bytes);
    if (latin.contains("\u001B$B")) {
      return new String(bytes, Charset.forName("ISO-2022-JP"));
    }
    if (latin.indexOf(0) < 0 && Utf8.isWellFormed(bytes)) {
      return new String(bytes, StandardCharsets.UTF_8);
    }
    try (Reader in = TextSource.of("", new ByteArrayInputStream(bytes)).openReader()) {
      return CharStreams.toString(in);
    } catch (InputException | IOException e) {
      return new String(bytes, WINDOWS_1252);
    }
  }

  /** Decodes a comment up to its first NUL. Cameras keep binary data there, which gives "". */
  static String comment(byte[] bytes) {
    String text = latin1(bytes);
    text = text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    boolean binary = text.chars().anyMatch(c -> c < ' ' && "\t\n\r\u001B".indexOf(c) < 0);
    return binary || text.length() < 2 ? "" : decode(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /**
   * Decodes UTF-16 in the byte order that gives the likelier text. EXIF prescribes the order of the
   * file, but Windows always writes little-endian, and editors turn a file without turning this.
   */
  static String utf16(byte[] bytes) {
    String big = new String(bytes, 0, bytes.length & ~1, StandardCharsets.UTF_16BE);
    String little = new String(bytes, 0, bytes.length & ~1, StandardCharsets.UTF_16LE);
    return likelihood(little) > likelihood(big) ? little : big;
  }

  private static long likelihood(String text) {
    return text.codePoints().mapToLong(MetadataText::likelihood).sum();
  }

  private static int likelihood(int c) {
    if (c == 0xFEFF) {
      return Integer.MAX_VALUE;
    }
    if (c < 0xF00 || (c >= 0x3000 && c < 0x3100)) {
      return 2; // Alphabets and kana. ASCII in the wrong order looks like Han, so Han counts less.
    }
    return (c >= 0x4E00 && c < 0xA000) || (c >= 0xAC00 && c < 0xD7A4) ? 1 : -1;
  }

  /** Returns a character for each byte, so that signatures can be compared as strings. */
  static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static boolean startsWith(byte[] bytes, String signature) {
    return bytes.length >= signature.length()
        && signature.equals(new String(bytes, 0, signature.length(), StandardCharsets.ISO_8859_1));
  }
}
