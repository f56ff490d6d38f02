package dev.clir.retrieval.collection.internal.pictures;

import static dev.clir.retrieval.collection.internal.pictures.EmbeddedMetadata.MAX_BLOCK_BYTES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import org.brotli.dec.BrotliInputStream;

/** Finds the metadata in the boxes of JPEG 2000 and JPEG XL, which metadata-extractor lacks. */
final class JpegBoxes {
  private static final Set<String> TYPES = Set.of("uuid", "xml ", "Exif", "brob");
  private static final int UUID_BYTES = 16;

  private JpegBoxes() {}

  static void read(RandomAccessFile in, EmbeddedMetadata metadata) throws IOException {
    for (long start = 0; start + 8 <= in.length(); ) {
      in.seek(start);
      long size = Integer.toUnsignedLong(in.readInt());
      byte[] name = new byte[4];
      in.readFully(name);
      size = size == 0 ? in.length() - start : size == 1 ? in.readLong() : size;
      long length = size - (in.getFilePointer() - start);
      if (length < 0 || size > in.length() - start) {
        metadata.markDamaged();
        return;
      }
      String type = MetadataText.latin1(name);
      if (TYPES.contains(type) && length <= MAX_BLOCK_BYTES) {
        byte[] content = new byte[(int) length];
        in.readFully(content);
        try {
          readBox(type, content, metadata);
        } catch (IOException | RuntimeException e) {
          metadata.markDamaged();
        }
      }
      start += size;
    }
  }

  private static void readBox(String type, byte[] content, EmbeddedMetadata metadata)
      throws IOException {
    switch (type) {
      case "uuid" -> readUuid(content, metadata);
      case "Exif" -> metadata.addExif(after(4 + ByteBuffer.wrap(content).getInt(), content));
      case "xml " -> {
        if (MetadataText.latin1(content).contains("rdf:RDF")) {
          metadata.addXmp(content);
        }
      }
      default -> {
        // A box compressed with Brotli starts with its own type.
        String inner = MetadataText.latin1(Arrays.copyOf(content, 4));
        if (inner.equals("Exif") || inner.equals("xml ")) {
          try (InputStream in =
              new BrotliInputStream(new ByteArrayInputStream(after(4, content)))) {
            readBox(inner, in.readNBytes(MAX_BLOCK_BYTES), metadata);
          }
        }
      }
    }
  }

  private static void readUuid(byte[] content, EmbeddedMetadata metadata) {
    byte[] data = after(UUID_BYTES, content);
    switch (HexFormat.of().formatHex(content, 0, UUID_BYTES)) {
      case "be7acfcb97a942e89c71999491e3afac" -> metadata.addXmp(data);
      // Of each pair, the first is ExifTool's and the second Adobe's.
      case "4a706754696666457869662d3e4a5032", "0537cdab9d0c4431a72afa561f2a113e" ->
          metadata.addExif(data);
      case "33c7a4d2b81d4723a0baf1a3e097ad38", "09a14e97c0b442e0bebf36df6f0ce36f" ->
          metadata.addIptc(data);
      case "2c4c0100850440b9a03e562148d6dfeb" -> metadata.addPhotoshop(data, false);
      default -> {}
    }
  }

  private static byte[] after(int header, byte[] content) {
    return Arrays.copyOfRange(content, header, content.length);
  }
}
