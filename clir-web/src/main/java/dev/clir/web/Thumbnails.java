package dev.clir.web;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnailator;

/** Makes a small, upright JPEG of a picture. */
final class Thumbnails {
  static final long MAX_BYTES = 256 << 20;
  static final long MAX_PIXELS = 120_000_000;

  private static final float QUALITY = 0.85f;

  /** A picture that cannot be shown. Its message completes a sentence that starts "the picture". */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    Unusable(String problem) {
      super(problem);
    }
  }

  private Thumbnails() {}

  /** Returns a copy whose longer side is at most {@code side} pixels. It is never enlarged. */
  static byte[] jpeg(Path file, int side) throws Unusable {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new Unusable("is larger than " + (MAX_BYTES >> 20) + " MB");
      }
      BufferedImage image = DeviceColors.toRgb(decode(file, side));
      boolean fits = Math.max(image.getWidth(), image.getHeight()) <= side;
      BufferedImage small = fits ? image : Thumbnailator.createThumbnail(image, side, side);
      return encode(upright(small, orientation(file)));
    } catch (IOException | RuntimeException e) {
      // Decoders throw all kinds of exceptions on damaged files.
      throw new Unusable("is damaged or cannot be read");
    } catch (OutOfMemoryError e) {
      throw new Unusable("needs more memory than the server has");
    }
  }

  private static BufferedImage decode(Path file, int side) throws IOException, Unusable {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new Unusable("is damaged, or is not a JPEG, PNG, TIFF, WebP, GIF or BMP");
      }
      while (true) {
        try {
          return decode(file, readers.next(), side);
        } catch (IOException | RuntimeException e) {
          // TIFF and JPEG have two readers, and each knows variants that the other does not.
          if (!readers.hasNext()) {
            throw e;
          }
        }
      }
    }
  }

  private static BufferedImage decode(Path file, ImageReader reader, int side)
      throws IOException, Unusable {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if ((long) width * height > MAX_PIXELS) {
        throw new Unusable("has more than " + MAX_PIXELS / 1_000_000 + " megapixels");
      }
      // Subsampling bounds the memory. Twice the final size is kept, for smooth scaling.
      int step = Math.max(1, Math.max(width, height) / (2 * side));
      ImageReadParam sampling = reader.getDefaultReadParam();
      sampling.setSourceSubsampling(step, step, 0, 0);
      return reader.read(0, sampling);
    } finally {
      reader.dispose();
    }
  }

  private static int orientation(Path file) {
    try {
      for (ExifIFD0Directory exif :
          ImageMetadataReader.readMetadata(file.toFile())
              .getDirectoriesOfType(ExifIFD0Directory.class)) {
        Integer value = exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
        if (value != null) {
          return value;
        }
      }
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      // A picture with damaged metadata is still shown, without rotation.
    }
    return 1;
  }

  /** Undoes one of EXIF's eight orientations, onto white in case the picture is transparent. */
  private static BufferedImage upright(BufferedImage image, int orientation) {
    int w = image.getWidth();
    int h = image.getHeight();
    AffineTransform transform =
        switch (orientation) {
          case 2 -> new AffineTransform(-1, 0, 0, 1, w, 0);
          case 3 -> new AffineTransform(-1, 0, 0, -1, w, h);
          case 4 -> new AffineTransform(1, 0, 0, -1, 0, h);
          case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
          case 6 -> new AffineTransform(0, 1, -1, 0, h, 0);
          case 7 -> new AffineTransform(0, -1, -1, 0, h, w);
          case 8 -> new AffineTransform(0, -1, 1, 0, 0, w);
          default -> new AffineTransform();
        };
    boolean turned = transform.getScaleX() == 0;
    BufferedImage upright =
        new BufferedImage(turned ? h : w, turned ? w : h, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = upright.createGraphics();
    graphics.transform(transform);
    graphics.drawImage(image, 0, 0, Color.WHITE, null);
    graphics.dispose();
    return upright;
  }

  private static byte[] encode(BufferedImage image) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam quality = writer.getDefaultWriteParam();
      quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      quality.setCompressionQuality(QUALITY);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), quality);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
