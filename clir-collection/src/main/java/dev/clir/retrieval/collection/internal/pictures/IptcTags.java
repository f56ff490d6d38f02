package dev.clir.retrieval.collection.internal.pictures;

import com.google.common.base.Utf8;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tags of a block in IPTC's Information Interchange Model. metadata-extractor's reader
 * drops most declarations of a character set, and takes padding for damage.
 */
final class IptcTags {
  private static final int MARKER = 0x1C;
  private static final int CODED_CHARACTER_SET = 0x100 + 90;

  /** By the number of the record, in the high byte, and of the data set. */
  private static final Map<Integer, Tag> DATA_SETS =
      Map.ofEntries(
          Map.entry(0x200 + 5, Tag.TITLE),
          Map.entry(0x200 + 25, Tag.KEYWORDS),
          Map.entry(0x200 + 55, Tag.DATE),
          Map.entry(0x200 + 62, Tag.FILE_DATE),
          Map.entry(0x200 + 80, Tag.AUTHOR),
          Map.entry(0x200 + 90, Tag.CITY),
          Map.entry(0x200 + 92, Tag.SUBLOCATION),
          Map.entry(0x200 + 95, Tag.STATE),
          Map.entry(0x200 + 101, Tag.COUNTRY),
          Map.entry(0x200 + 105, Tag.HEADLINE),
          Map.entry(0x200 + 120, Tag.DESCRIPTION));

  /** An ISO 2022 escape sequence that designates a set of 96 characters, or a multibyte set. */
  private static final Pattern DESIGNATION = Pattern.compile("\u001B(?:[,-/](.)|(\\$)[)*+](.))");

  /** By the sequence's final byte, after a $ for a multibyte set. */
  private static final Map<String, String> CHARSETS =
      Map.ofEntries(
          Map.entry("A", "windows-1252"),
          Map.entry("B", "ISO-8859-2"),
          Map.entry("C", "ISO-8859-3"),
          Map.entry("D", "ISO-8859-4"),
          Map.entry("L", "ISO-8859-5"),
          Map.entry("G", "ISO-8859-6"),
          Map.entry("F", "ISO-8859-7"),
          Map.entry("H", "ISO-8859-8"),
          Map.entry("M", "ISO-8859-9"),
          Map.entry("T", "TIS-620"),
          Map.entry("Y", "ISO-8859-13"),
          Map.entry("b", "ISO-8859-15"),
          Map.entry("f", "ISO-8859-16"),
          Map.entry("$A", "GB18030"),
          Map.entry("$B", "EUC-JP"),
          Map.entry("$C", "EUC-KR"));

  /** The code page that Windows, and ExifTool's "Latin2" and the like, use for each set. */
  private static final Map<String, String> CODE_PAGES =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "ISO-8859-2", "windows-1250",
          "ISO-8859-5", "windows-1251",
          "ISO-8859-6", "windows-1256",
          "ISO-8859-7", "windows-1253",
          "ISO-8859-8", "windows-1255",
          "ISO-8859-9", "windows-1254",
          "ISO-8859-13", "windows-1257");

  private static final Pattern CONTROL = Pattern.compile("[\\x80-\\x9F]");

  private IptcTags() {}

  /**
   * Reads as much as it can, and returns the length of the data sets that were whole. The block is
   * sound if only padding follows them.
   */
  static int read(byte[] block, Tags tags) {
    ByteBuffer in = ByteBuffer.wrap(block);
    Map<Tag, List<byte[]>> found = new EnumMap<>(Tag.class);
    Charset charset = null;
    int end = 0;
    try {
      while (in.hasRemaining() && in.get() == MARKER) {
        int dataSet = in.getChar();
        int length = length(in);
        if (length < 0 || length > in.remaining()) {
          break;
        }
        end = in.position() + length;
        byte[] value = Arrays.copyOfRange(block, in.position(), end);
        in.position(end);
        Tag tag = DATA_SETS.get(dataSet);
        if (tag != null) {
          found.computeIfAbsent(tag, unused -> new ArrayList<>()).add(value);
        } else if (dataSet == CODED_CHARACTER_SET) {
          charset = charset(value);
        }
      }
    } catch (BufferUnderflowException e) {
      // The block ends inside a header, which the returned length tells the caller.
    }
    Charset used = charset == null ? null : asWritten(charset, found.values());
    found.forEach(
        (tag, values) -> tags.offer(tag, values.stream().map(v -> decode(v, used)).toList()));
    return end;
  }

  /** Bytes that are control codes in ISO 8859 show that its Windows code page was written. */
  private static Charset asWritten(Charset declared, Collection<List<byte[]>> values) {
    String codePage = CODE_PAGES.get(declared.name());
    boolean controls =
        values.stream()
            .flatMap(List::stream)
            .anyMatch(v -> !Utf8.isWellFormed(v) && CONTROL.matcher(MetadataText.latin1(v)).find());
    return codePage != null && controls ? Charset.forName(codePage) : declared;
  }

  /** If the high bit is set, the other bits count the bytes that hold the length. */
  private static int length(ByteBuffer in) {
    int length = in.getChar();
    if (length < 0x8000) {
      return length;
    }
    int extended = 0;
    for (int i = 0x8000; i < length; i++) {
      extended = (extended << 8) | (in.get() & 0xFF);
    }
    return extended;
  }

  private static @Nullable Charset charset(byte[] escapes) {
    String declaration = MetadataText.latin1(escapes).trim();
    Matcher set = DESIGNATION.matcher(MetadataText.latin1(escapes));
    // Some programs write a name instead: "CP_1250".
    String name =
        set.find()
            ? CHARSETS.get(set.group(2) == null ? set.group(1) : "$" + set.group(3))
            : declaration.replace("CP_", "cp");
    boolean known =
        name != null && name.matches("(?i)(?!utf)[a-z][\\w-]+") && Charset.isSupported(name);
    return known ? Charset.forName(name) : null;
  }

  /** Editors write UTF-8 without changing the declaration, and other text is rarely valid as it. */
  private static String decode(byte[] value, @Nullable Charset declared) {
    return declared == null || Utf8.isWellFormed(value)
        ? MetadataText.decode(value)
        : new String(value, declared);
  }
}
