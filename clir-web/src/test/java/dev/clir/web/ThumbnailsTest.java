package dev.clir.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThumbnailsTest {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 8;
  private static final int GREY = 1;
  private static final int RGB = 2;
  private static final int CMYK = 5;

  @TempDir Path folder;

  /** Asserts that the middle of a picture's thumbnail is a grey of some level. */
  private void assertGrey(Path file, int side, int level) throws IOException, Thumbnails.Unusable {
    BufferedImage small = ImageIO.read(new ByteArrayInputStream(Thumbnails.jpeg(file, side)));
    assertThat(small.getWidth()).isEqualTo(side);
    Color middle = new Color(small.getRGB(side / 2, small.getHeight() / 2));
    for (int channel : new int[] {middle.getRed(), middle.getGreen(), middle.getBlue()}) {
      assertThat(channel).isCloseTo(level, within(3));
    }
  }

  @ParameterizedTest
  @CsvSource({"255, 128", "0, 255", "128, 191"})
  void greyWithAlphaKeepsItsLevelOnWhite(int alpha, int level)
      throws IOException, Thumbnails.Unusable {
    ColorSpace grey = ColorSpace.getInstance(ColorSpace.CS_GRAY);
    ColorModel model =
        new ComponentColorModel(grey, true, false, ColorModel.TRANSLUCENT, DataBuffer.TYPE_BYTE);
    WritableRaster raster = model.createCompatibleWritableRaster(WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
      raster.setPixel(i % WIDTH, i / WIDTH, new int[] {128, alpha});
    }
    Path file = folder.resolve("a.png");
    ImageIO.write(new BufferedImage(model, raster, false, null), "png", file.toFile());
    assertGrey(file, WIDTH, level);
    assertGrey(file, 16, level);
  }

  @Test
  void halfBlackInkIsMidGrey() throws IOException, Thumbnails.Unusable {
    assertGrey(tiff(false, CMYK, 8, 0, 0, 0, 127), WIDTH, 128);
  }

  @Test
  void aBigTiffIsShown() throws IOException, Thumbnails.Unusable {
    assertGrey(tiff(true, RGB, 8, 128, 128, 128), WIDTH, 128);
  }

  @Test
  void sixteenBitsWithAPredictorAreShown() throws IOException, Thumbnails.Unusable {
    assertGrey(tiff(false, GREY, 16, 0x8080), WIDTH, 128);
    assertGrey(tiff(false, RGB, 16, 0x8080, 0x8080, 0x8080), 16, 128);
  }

  /** Writes a TIFF of one colour, deflated with the horizontal predictor. */
  private Path tiff(boolean big, int photometric, int bits, int... pixel) throws IOException {
    // The predictor stores differences, so all but the first pixel of a row are zero.
    ByteBuffer row = ByteBuffer.allocate(WIDTH * pixel.length * bits / 8);
    for (int sample : pixel) {
      put(row, bits / 8, sample);
    }
    ByteArrayOutputStream strip = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(strip)) {
      for (int y = 0; y < HEIGHT; y++) {
        out.write(row.array());
      }
    }
    int word = big ? 8 : 4;
    int stripOffset = 512;
    Map<Integer, Integer> tags = new TreeMap<>(Map.of(256, WIDTH, 257, HEIGHT, 258, bits, 259, 8));
    tags.putAll(Map.of(262, photometric, 273, stripOffset, 277, pixel.length, 278, HEIGHT));
    tags.putAll(Map.of(279, strip.size(), 317, 2));

    ByteBuffer file = ByteBuffer.allocate(stripOffset + strip.size());
    file.putInt(big ? 0x4D4D_002B : 0x4D4D_002A);
    put(file, big ? 4 : 0, 0x8_0000);
    put(file, word, 2L * word);
    put(file, big ? 8 : 2, tags.size());
    tags.forEach(
        (tag, value) -> {
          file.putShort(tag.shortValue()).putShort((short) 3);
          put(file, word, 1);
          put(file, word, (long) value << (8 * word - 16));
        });
    file.put(stripOffset, strip.toByteArray());
    return Files.write(folder.resolve("a.tif"), file.array());
  }

  private static void put(ByteBuffer out, int bytes, long value) {
    for (int i = bytes - 1; i >= 0; i--) {
      out.put((byte) (value >> (8 * i)));
    }
  }
}
