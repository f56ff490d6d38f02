package dev.clir.retrieval.collection.internal.pictures;

import com.adobe.internal.xmp.XMPException;
import com.adobe.internal.xmp.XMPMeta;
import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.ExifTiffHandler;
import com.drew.metadata.exif.PanasonicRawIFD0Directory;
import com.drew.metadata.xmp.XmpDirectory;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The metadata inside a picture, by kind. The readers of the file formats hand it their blocks. A
 * block that cannot be read marks the picture as damaged, and costs none of the others.
 */
final class EmbeddedMetadata {
  /** No block is read or expanded beyond this. */
  static final int MAX_BLOCK_BYTES = 64 << 20;

  static final String EXIF_HEADER = "Exif\0\0";

  private static final int PHOTOSHOP_SIGNATURE = 0x3842494D; // 8BIM
  private static final int PHOTOSHOP_IPTC = 0x404;
  private static final int PHOTOSHOP_EXIF = 0x422;
  private static final int PHOTOSHOP_XMP = 0x424;
  private static final int PHOTOSHOP_IPTC_DIGEST = 0x425;

  final Tags xmp = new Tags();
  final Tags iptc = new Tags();
  final Tags exif = new Tags();

  /** The file format's own text: a JPEG's comments, or a PNG's text chunks. */
  final Tags text = new Tags();

  private final Set<HashCode> iptcDigests = new HashSet<>();
  private @Nullable HashCode storedDigest;
  private boolean damaged;

  /**
   * Returns whether IPTC was edited after XMP. A program that keeps the two in step stores the IPTC
   * block's digest, as the Metadata Working Group prescribes, so one that differs is stale.
   */
  boolean isIptcNewer() {
    return storedDigest != null && !iptcDigests.contains(storedDigest);
  }

  boolean isDamaged() {
    return damaged;
  }

  void markDamaged() {
    damaged = true;
  }

  /** Adds a packet, without the zeros that pad it in some formats. */
  void addXmp(byte[] packet) {
    int end = packet.length;
    boolean wide = end > 3 && (packet[0] == 0 || packet[1] == 0 || packet[3] == 0); // UTF-16
    while (!wide && end > 0 && packet[end - 1] == 0) {
      end--;
    }
    try {
      if (!isPadding(packet, 0)) {
        addXmp(XmpTags.parse(Arrays.copyOf(packet, end)));
      }
    } catch (XMPException e) {
      damaged = true;
    }
  }

  private void addXmp(XMPMeta packet) {
    try {
      XmpTags.read(packet, xmp);
    } catch (XMPException e) {
      damaged = true;
    }
  }

  /** Adds IPTC data sets, bare or among Photoshop's resources. */
  void addIptc(byte[] block) {
    if (MetadataText.startsWith(block, "8BIM")) {
      addPhotoshop(block, false);
    } else {
      addDataSets(block);
    }
  }

  @SuppressWarnings("deprecation") // The digest is MD5 by specification.
  private void addDataSets(byte[] block) {
    int length = IptcTags.read(block, iptc);
    damaged |= block.length - length > 1 && !isPadding(block, length);
    // Writers differ on whether the digest covers the padding.
    iptcDigests.add(Hashing.md5().hashBytes(block));
    iptcDigests.add(Hashing.md5().hashBytes(block, 0, length));
  }

  /** Adds Photoshop's image resources. In a PSD file they hold the EXIF data as well. */
  void addPhotoshop(byte[] resources, boolean withExif) {
    ByteBuffer in = ByteBuffer.wrap(resources);
    try {
      while (!isPadding(resources, in.position())) {
        int signature = in.getInt();
        int type = in.getChar();
        int name = in.get() & 0xFF;
        in.position(in.position() + (name | 1)); // With its length, it has an even size.
        int size = in.getInt();
        if (size < 0 || size > in.remaining()) {
          throw new BufferUnderflowException();
        }
        byte[] data = new byte[size];
        in.get(data).position(Math.min(in.limit(), in.position() + size % 2));
        if (signature == PHOTOSHOP_SIGNATURE && (withExif || type != PHOTOSHOP_EXIF)) {
          addResource(type, data);
        }
      }
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      damaged = true;
    }
  }

  private void addResource(int type, byte[] data) {
    switch (type) {
      case PHOTOSHOP_IPTC -> addDataSets(data);
      case PHOTOSHOP_EXIF -> addExif(data);
      case PHOTOSHOP_XMP -> addXmp(data);
      case PHOTOSHOP_IPTC_DIGEST ->
          storedDigest = isPadding(data, 0) ? null : HashCode.fromBytes(data);
      default -> {}
    }
  }

  /** Adds a TIFF structure, with or without the header that it has in a JPEG. */
  void addExif(byte[] block) {
    int start = MetadataText.startsWith(block, EXIF_HEADER) ? EXIF_HEADER.length() : 0;
    try {
      addTiff(new ByteArrayReader(Arrays.copyOfRange(block, start, block.length)), false);
    } catch (IOException e) {
      damaged = true;
    }
  }

  /** Adds a TIFF structure. One that is a whole file may hold a JPEG with metadata of its own. */
  void addTiff(RandomAccessReader in, boolean wholeFile) throws IOException {
    Metadata metadata = new Metadata();
    try {
      new TiffReader().processTiff(in, new BlockHandler(metadata, wholeFile), 0);
    } catch (TiffProcessingException e) {
      throw new IOException(e);
    } finally {
      add(metadata);
    }
  }

  /** Adds the EXIF and XMP that metadata-extractor has read. */
  void add(Metadata metadata) {
    ExifTags.read(metadata, exif);
    metadata.getDirectoriesOfType(XmpDirectory.class).forEach(found -> addXmp(found.getXMPMeta()));
    for (Directory directory : metadata.getDirectories()) {
      // Maker notes are so often malformed that errors in them are not reported.
      damaged |= directory.hasErrors() && directory.getName().matches("XMP|Exif IFD0|Error");
    }
  }

  private static boolean isPadding(byte[] bytes, int from) {
    for (int i = from; i < bytes.length; i++) {
      if (bytes[i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Takes the blocks of other kinds out of a TIFF directory, before the library reads them. */
  private final class BlockHandler extends ExifTiffHandler {
    private final boolean wholeFile;

    BlockHandler(Metadata metadata, boolean wholeFile) {
      super(metadata, null, 0);
      this.wholeFile = wholeFile;
    }

    @Override
    public boolean customProcessTag(
        int offset, Set<Integer> visited, int header, RandomAccessReader in, int tag, int size)
        throws IOException {
      boolean panasonic = _currentDirectory instanceof PanasonicRawIFD0Directory;
      boolean sub = _currentDirectory instanceof ExifSubIFDDirectory;
      if (!panasonic && !sub && !(_currentDirectory instanceof ExifIFD0Directory)) {
        return super.customProcessTag(offset, visited, header, in, tag, size);
      }
      if (tag == ExifDirectoryBase.TAG_APPLICATION_NOTES) {
        addXmp(in.getBytes(offset, size));
      } else if (tag == ExifDirectoryBase.TAG_IPTC_NAA) {
        addIptc(in.getBytes(offset, size));
      } else if (tag == ExifDirectoryBase.TAG_PHOTOSHOP_SETTINGS) {
        addPhotoshop(in.getBytes(offset, size), false);
      } else if (panasonic && tag == PanasonicRawIFD0Directory.TagJpgFromRaw) {
        if (wholeFile) {
          JpegSegments.readPreview(in.getBytes(offset, size), EmbeddedMetadata.this);
        }
      } else {
        // Maker notes hold no caption.
        return tag == ExifDirectoryBase.TAG_MAKERNOTE
            || super.customProcessTag(offset, visited, header, in, tag, size);
      }
      return true;
    }
  }
}
