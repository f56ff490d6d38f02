package dev.clir.retrieval.collection.internal.pictures;

import static dev.clir.retrieval.collection.internal.pictures.MetadataText.startsWith;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.RandomAccessFileReader;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads a picture's metadata in the way that its first bytes call for. The formats that can hold
 * IPTC are taken apart here, since its digest and character set need the block as it was written.
 */
final class PictureFile {
  /** TIFF, BigTIFF, and the raw formats that change only its magic number: RW2 and ORF. */
  private static final List<String> TIFF =
      List.of("II*\0", "MM\0*", "II+\0", "MM\0+", "IIU\0", "IIRO", "IIRS", "MMOR");

  /** JPEG 2000 and JPEG XL in their containers. */
  private static final List<String> BOXES = List.of("\0\0\0\fjP  ", "\0\0\0\fJXL ");

  /** The same without a container, and so without metadata. */
  private static final List<String> CODESTREAMS = List.of("\u00FFO\u00FFQ", "\u00FF\n");

  private static final int SIGNATURE_BYTES = 16;
  private static final int PSD_HEADER_BYTES = 26;

  /** Where a Fujifilm raw file gives the offset of its JPEG, which holds the metadata. */
  private static final int RAF_JPEG_POINTER = 84;

  private PictureFile() {}

  /** Throws, with a message that says why, if the file cannot be read as a picture. */
  static EmbeddedMetadata read(Path file) throws IOException {
    if (!Files.isReadable(file)) {
      throw new IOException("permission denied");
    }
    EmbeddedMetadata metadata = new EmbeddedMetadata();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      read(file, in, metadata);
    } catch (ImageProcessingException
        | IOException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError e) { // The library allocates whatever length a damaged file names.
      throw new IOException("it is damaged, or not a picture", e);
    }
    return metadata;
  }

  private static void read(Path file, InputStream in, EmbeddedMetadata metadata)
      throws IOException, ImageProcessingException {
    in.mark(SIGNATURE_BYTES);
    byte[] start = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    if (startsWithAny(start, TIFF) || startsWithAny(start, BOXES)) {
      try (RandomAccessFile whole = new RandomAccessFile(file.toFile(), "r")) {
        if (startsWithAny(start, TIFF)) {
          metadata.addTiff(new RandomAccessFileReader(whole), true);
        } else {
          JpegBoxes.read(whole, metadata);
        }
      }
    } else if (!startsWithAny(start, CODESTREAMS)) {
      FileType type = FileTypeDetector.detectFileType(in);
      switch (type) {
        case Jpeg -> JpegSegments.read(in, metadata);
        case Png -> PngChunks.read(in, metadata);
        case Psd -> readPhotoshop(new DataInputStream(in), metadata);
        case Raf -> readFujifilm(new DataInputStream(in), metadata);
        default -> metadata.add(ImageMetadataReader.readMetadata(file.toFile()));
      }
    }
  }

  private static void readPhotoshop(DataInputStream in, EmbeddedMetadata metadata)
      throws IOException {
    in.skipNBytes(PSD_HEADER_BYTES);
    in.skipNBytes(in.readInt()); // The colour table.
    int length = Math.min(in.readInt(), EmbeddedMetadata.MAX_BLOCK_BYTES);
    metadata.addPhotoshop(in.readNBytes(length), true);
  }

  private static void readFujifilm(DataInputStream in, EmbeddedMetadata metadata)
      throws IOException {
    in.skipNBytes(RAF_JPEG_POINTER);
    in.skipNBytes(in.readInt() - RAF_JPEG_POINTER - 4L);
    JpegSegments.read(in, metadata);
  }

  private static boolean startsWithAny(byte[] start, List<String> signatures) {
    return signatures.stream().anyMatch(signature -> startsWith(start, signature));
  }
}
