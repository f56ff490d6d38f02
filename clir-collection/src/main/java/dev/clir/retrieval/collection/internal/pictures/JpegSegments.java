package dev.clir.retrieval.collection.internal.pictures;

import static dev.clir.retrieval.collection.internal.pictures.MetadataText.startsWith;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.lang.StreamReader;
import dev.clir.retrieval.collection.internal.pictures.Tags.Tag;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the blocks of metadata in a JPEG. One that exceeds 64 KB is spread over segments. */
final class JpegSegments {
  private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";
  private static final String EXTENDED_XMP = "http://ns.adobe.com/xmp/extension/\0";
  private static final String PHOTOSHOP = "Photoshop 3.0\0";
  private static final int GUID_BYTES = 32;

  /** A part of extended XMP has the GUID, the whole length and its own offset before its data. */
  private static final int EXTENDED_HEADER = EXTENDED_XMP.length() + GUID_BYTES + 8;

  private JpegSegments() {}

  static void read(InputStream in, EmbeddedMetadata metadata) throws IOException {
    JpegSegmentData segments;
    try {
      segments =
          JpegSegmentReader.readSegments(
              new StreamReader(in),
              List.of(JpegSegmentType.APP1, JpegSegmentType.APPD, JpegSegmentType.COM));
    } catch (JpegProcessingException e) {
      throw new IOException(e);
    }
    readExifAndXmp(segments.getSegments(JpegSegmentType.APP1), metadata);
    ByteArrayOutputStream resources = new ByteArrayOutputStream();
    for (byte[] segment : segments.getSegments(JpegSegmentType.APPD)) {
      if (startsWith(segment, PHOTOSHOP)) {
        resources.writeBytes(after(PHOTOSHOP.length(), segment));
      } else if (startsWith(segment, "\u001C")) {
        metadata.addIptc(segment);
      }
    }
    metadata.addPhotoshop(resources.toByteArray(), false);
    for (byte[] comment : segments.getSegments(JpegSegmentType.COM)) {
      metadata.text.add(Tag.COMMENT, List.of(MetadataText.comment(comment)));
    }
  }

  /** Reads the JPEG that a raw file holds. */
  static void readPreview(byte[] jpeg, EmbeddedMetadata metadata) {
    try {
      read(new ByteArrayInputStream(jpeg), metadata);
    } catch (IOException e) {
      metadata.markDamaged();
    }
  }

  private static void readExifAndXmp(Iterable<byte[]> segments, EmbeddedMetadata metadata) {
    StringBuilder standard = new StringBuilder();
    Map<String, SortedMap<Integer, byte[]>> extended = new LinkedHashMap<>();
    for (byte[] segment : segments) {
      if (startsWith(segment, EmbeddedMetadata.EXIF_HEADER)) {
        metadata.addExif(segment);
      } else if (startsWith(segment, XMP) || startsWith(segment, "XMP\0")) {
        byte[] packet = after(startsWith(segment, XMP) ? XMP.length() : 4, segment);
        standard.append(MetadataText.latin1(packet));
        metadata.addXmp(packet);
      } else if (startsWith(segment, EXTENDED_XMP) && segment.length >= EXTENDED_HEADER) {
        int guid = EXTENDED_XMP.length();
        extended
            .computeIfAbsent(
                MetadataText.latin1(Arrays.copyOfRange(segment, guid, guid + GUID_BYTES)),
                unused -> new TreeMap<>())
            .put(
                ByteBuffer.wrap(segment).getInt(EXTENDED_HEADER - 4),
                after(EXTENDED_HEADER, segment));
      }
    }
    extended.forEach(
        (guid, parts) -> {
          // Parts that the standard packet does not name are left over from an earlier edit.
          if (standard.indexOf(guid) >= 0) {
            ByteArrayOutputStream packet = new ByteArrayOutputStream();
            parts.values().forEach(packet::writeBytes);
            metadata.addXmp(packet.toByteArray());
          }
        });
  }

  private static byte[] after(int header, byte[] segment) {
    return Arrays.copyOfRange(segment, header, segment.length);
  }
}
