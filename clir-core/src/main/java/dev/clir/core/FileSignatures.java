package dev.clir.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises byte-order marks, XML declarations and binary formats by a file's first bytes. Bytes
 * are written here as Latin-1 strings.
 */
@SuppressWarnings("ByteBufferBackingArray") // DecodingReader allocates the buffer
final class FileSignatures {
  private static final String[][] MARKS = {
    {"\u00EF\u00BB\u00BF", "UTF-8"},
    {"\u00FF\u00FE\0\0", "UTF-32LE"},
    {"\0\0\u00FE\u00FF", "UTF-32BE"},
    {"\u00FF\u00FE", "UTF-16LE"},
    {"\u00FE\u00FF", "UTF-16BE"},
    {"\u00841\u00953", "GB18030"},
  };

  private static final String[][] BINARY = {
    {"PK\3\4", "a zip archive or a workbook", "unpack it, or save it as CSV"},
    {"\u00D0\u00CF\21\u00E0", "an old or encrypted Office file", "save it as CSV"},
    {"%PDF-", "a PDF", "save its text"},
    {"\u00FF\u00D8\u00FF", "a picture", "to index pictures, name their folder"},
    {"\u0089PNG", "a picture", "to index pictures, name their folder"},
    {"\u00FD7zXZ", "compressed with xz", "decompress it, or use gzip"},
    {"(\u00B5/\u00FD", "compressed with zstd", "decompress it, or use gzip"},
    {"BZh91AY&SY", "compressed with bzip2", "decompress it, or use gzip"},
  };

  private FileSignatures() {}

  /** Consumes a byte-order mark, if there is one, and returns its encoding. */
  static @Nullable Charset skipByteOrderMark(ByteBuffer bytes) {
    String head = head(bytes, 4);
    for (String[] mark : MARKS) {
      if (head.startsWith(mark[0])) {
        bytes.position(mark[0].length());
        return Charset.forName(mark[1]);
      }
    }
    return null;
  }

  /** Throws an error that names the format, if the file is in a well-known binary one. */
  static void refuseBinary(String name, ByteBuffer bytes) {
    String head = head(bytes, 10);
    for (String[] kind : BINARY) {
      if (head.startsWith(kind[0])) {
        throw InputException.in(name, "is " + kind[1] + ", not text", kind[2]);
      }
    }
  }

  /** Returns the encoding that an XML declaration names, unless it is a form of Unicode. */
  static @Nullable Charset xmlEncoding(ByteBuffer bytes) {
    String head = head(bytes, 100);
    if (!head.startsWith("<?xml")) {
      return null;
    }
    Matcher name = Pattern.compile("encoding=[\"'](?!(?i)utf)(\\p{Alnum}[\\w-]*)").matcher(head);
    return name.find() && Charset.isSupported(name.group(1))
        ? Charset.forName(name.group(1))
        : null;
  }

  static boolean hasNul(ByteBuffer bytes) {
    return head(bytes, 1 << 12).indexOf(0) >= 0;
  }

  private static String head(ByteBuffer bytes, int length) {
    return new String(bytes.array(), 0, Math.min(length, bytes.limit()), ISO_8859_1);
  }
}
