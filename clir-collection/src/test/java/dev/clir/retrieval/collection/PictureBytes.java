package dev.clir.retrieval.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes the headers of pictures byte by byte, as Latin-1 strings. Numbers are big-endian. */
final class PictureBytes {
  static final int ASCII = 2;
  static final int LONG = 4;
  static final int UNDEFINED = 7;

  /** An entry of a TIFF directory. */
  record Entry(int tag, int type, String value) {}

  private PictureBytes() {}

  static String u16(int value) {
    return "" + (char) (value >> 8 & 0xFF) + (char) (value & 0xFF);
  }

  static String u32(int value) {
    return u16(value >> 16) + u16(value);
  }

  static String encoded(String text, Charset charset) {
    return new String(text.getBytes(charset), ISO_8859_1);
  }

  static String utf8(String text) {
    return encoded(text, UTF_8);
  }

  static String jpeg(String segments) {
    return u16(0xFFD8) + segments + segment(0xC0, "\10\0\1\0\1\1\1\21\0") + u16(0xFFD9);
  }

  static String segment(int marker, String data) {
    return u16(0xFF00 | marker) + u16(data.length() + 2) + data;
  }

  /** Returns data sets of IPTC's application record. */
  static String dataSets(Object... tagsAndValues) {
    StringBuilder sets = new StringBuilder();
    for (int i = 0; i < tagsAndValues.length; i += 2) {
      String value = (String) tagsAndValues[i + 1];
      sets.append(
          "\u001C\2" + (char) (int) (Integer) tagsAndValues[i] + u16(value.length()) + value);
    }
    return sets.toString();
  }

  static String resource(int type, String data) {
    return "8BIM" + u16(type) + "\0\0" + u32(data.length()) + data + "\0".repeat(data.length() % 2);
  }

  static String photoshop(String resources) {
    return segment(0xED, "Photoshop 3.0\0" + resources);
  }

  static String iptc(Object... tagsAndValues) {
    return photoshop(resource(0x404, dataSets(tagsAndValues)));
  }

  /** Returns a segment with one text tag. */
  static String exif(int tag, String text) {
    return exif(new Entry(tag, ASCII, text + "\0"));
  }

  static String exif(Entry... entries) {
    return segment(0xE1, "Exif\0\0" + tiff(false, 42, entries));
  }

  /** Returns a header and one directory, which its values follow. */
  static String tiff(boolean littleEndian, int magic, Entry... entries) {
    StringBuilder out = new StringBuilder(littleEndian ? "II" : "MM");
    StringBuilder values = new StringBuilder();
    append(out, littleEndian, u16(magic), u32(8), u16(entries.length));
    for (Entry entry : entries) {
      int count = entry.value.length() / (entry.type == LONG ? 4 : 1);
      append(out, littleEndian, u16(entry.tag), u16(entry.type), u32(count));
      if (entry.value.length() <= 4) {
        out.append(entry.value).append("\0".repeat(4 - entry.value.length()));
      } else {
        append(out, littleEndian, u32(14 + 12 * entries.length + values.length()));
        values.append(entry.value);
      }
    }
    return out + u32(0) + values;
  }

  private static void append(StringBuilder out, boolean littleEndian, String... numbers) {
    for (String number : numbers) {
      out.append(littleEndian ? new StringBuilder(number).reverse() : number);
    }
  }

  static String xmp(String properties) {
    return "<x:xmpmeta xmlns:x='adobe:ns:meta/'>"
        + "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
        + "<rdf:Description xmlns:dc='http://purl.org/dc/elements/1.1/'"
        + " xmlns:ps='http://ns.adobe.com/photoshop/1.0/'"
        + " xmlns:core='http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/'"
        + " xmlns:ext='http://iptc.org/std/Iptc4xmpExt/2008-02-29/'"
        + " xmlns:lr='http://ns.adobe.com/lightroom/1.0/'"
        + " xmlns:dk='http://www.digikam.org/ns/1.0/'"
        + " xmlns:note='http://ns.adobe.com/xmp/note/'"
        + " xmlns:rs='http://www.metadataworkinggroup.com/schemas/regions/'>"
        + utf8(properties)
        + "</rdf:Description></rdf:RDF></x:xmpmeta>";
  }

  static String xmpSegment(String properties) {
    return segment(0xE1, "http://ns.adobe.com/xap/1.0/\0" + xmp(properties));
  }

  /** Returns a property that is a list. An item that starts with a tag is a structure. */
  static String bag(String name, String... items) {
    StringBuilder list = new StringBuilder();
    for (String item : items) {
      list.append(item.startsWith("<") ? "<rdf:li rdf:parseType='Resource'>" : "<rdf:li>");
      list.append(item).append("</rdf:li>");
    }
    return "<" + name + "><rdf:Bag>" + list + "</rdf:Bag></" + name + ">";
  }

  /** Returns a property that has a text for each language. */
  static String alt(String name, String text) {
    String item = "<rdf:li xml:lang='x-default'>" + text + "</rdf:li>";
    return "<" + name + "><rdf:Alt>" + item + "</rdf:Alt></" + name + ">";
  }

  static String png(String chunks) {
    String header = chunk("IHDR", u32(1) + u32(1) + "\10\0\0\0\0");
    return "\u0089PNG\r\n\u001A\n" + header + chunks + chunk("IEND", "");
  }

  static String chunk(String type, String data) {
    CRC32 checksum = new CRC32();
    checksum.update((type + data).getBytes(ISO_8859_1));
    return u32(data.length()) + type + data + u32((int) checksum.getValue());
  }

  static String deflated(String data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(data.getBytes(ISO_8859_1));
    }
    return bytes.toString(ISO_8859_1);
  }

  /** Returns a Brotli stream of one uncompressed meta-block, and an empty last one. */
  static String brotli(String data) {
    int header = (data.length() - 1) << 4 | 1 << 20;
    return new StringBuilder(u32(header).substring(1)).reverse() + data + "\3";
  }

  static String box(String type, String content) {
    return u32(8 + content.length()) + type + content;
  }
}
