package dev.clir.retrieval.collection.internal.pictures;

import static dev.clir.retrieval.collection.internal.pictures.EmbeddedMetadata.MAX_BLOCK_BYTES;

import com.drew.imaging.png.PngChunk;
import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngProcessingException;
import com.drew.lang.StreamReader;
import com.google.common.base.CharMatcher;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Finds the metadata in a PNG, which keeps all but EXIF in text chunks. */
final class PngChunks {
  private static final Set<PngChunkType> TYPES =
      Set.of(PngChunkType.tEXt, PngChunkType.zTXt, PngChunkType.iTXt, PngChunkType.eXIf);

  private PngChunks() {}

  static void read(InputStream in, EmbeddedMetadata metadata) throws IOException {
    Iterable<PngChunk> chunks;
    try {
      chunks = new PngChunkReader().extract(new StreamReader(in), TYPES);
    } catch (PngProcessingException e) {
      throw new IOException(e);
    }
    for (PngChunk chunk : chunks) {
      try {
        if (chunk.getType().equals(PngChunkType.eXIf)) {
          metadata.addExif(chunk.getBytes());
        } else {
          readText(chunk, metadata);
        }
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
        metadata.markDamaged();
      }
    }
  }

  private static void readText(PngChunk chunk, EmbeddedMetadata metadata) throws IOException {
    String whole = MetadataText.latin1(chunk.getBytes());
    switch (whole.substring(0, whole.indexOf(0)).toLowerCase(Locale.ROOT)) {
      case "title" -> metadata.text.offer(Tag.TITLE, text(chunk));
      case "description" -> metadata.text.offer(Tag.DESCRIPTION, text(chunk));
      case "author" -> metadata.text.offer(Tag.AUTHOR, text(chunk));
      case "comment" -> metadata.text.add(Tag.COMMENT, text(chunk));
      case "software" -> metadata.text.add(Tag.EQUIPMENT, text(chunk));
      case "xml:com.adobe.xmp" -> metadata.addXmp(value(chunk));
      case "raw profile type xmp" -> metadata.addXmp(profile(chunk));
      case "raw profile type iptc", "raw profile type 8bim" -> metadata.addIptc(profile(chunk));
      case "raw profile type exif" -> metadata.addExif(profile(chunk));
      case "raw profile type app1" -> {
        byte[] segment = profile(chunk);
        if (MetadataText.startsWith(segment, EmbeddedMetadata.EXIF_HEADER)) {
          metadata.addExif(segment);
        }
      }
      default -> {}
    }
  }

  private static List<String> text(PngChunk chunk) throws IOException {
    return List.of(MetadataText.decode(value(chunk)));
  }

  /** ImageMagick's convention: a line each for the name and the length, then hexadecimal. */
  private static byte[] profile(PngChunk chunk) throws IOException {
    String digits = MetadataText.latin1(value(chunk)).replaceFirst("^\n[^\n]*\n *\\d+\n", "");
    return HexFormat.of().parseHex(CharMatcher.inRange('\0', ' ').removeFrom(digits));
  }

  /** Returns what follows the keyword and the chunk type's own fields, expanded. */
  private static byte[] value(PngChunk chunk) throws IOException {
    byte[] bytes = chunk.getBytes();
    String whole = MetadataText.latin1(bytes);
    int start = whole.indexOf(0) + 1;
    boolean compressed = chunk.getType().equals(PngChunkType.zTXt);
    if (compressed) {
      start++;
    } else if (chunk.getType().equals(PngChunkType.iTXt)) {
      compressed = bytes[start] != 0;
      int language = whole.indexOf(0, start + 2);
      start = whole.indexOf(0, language + 1) + 1;
    }
    byte[] value = Arrays.copyOfRange(bytes, start, bytes.length);
    if (!compressed) {
      return value;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(value))) {
      return in.readNBytes(MAX_BLOCK_BYTES);
    }
  }
}
