package dev.clir.web;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;

/**
 * Converts grey, and CMYK without a profile, as browsers do. Java takes their samples for linear
 * light, which turns a mid-grey of 128 into 188.
 */
final class DeviceColors {
  private DeviceColors() {}

  /** Returns a picture of any other colour space as it is. */
  static BufferedImage toRgb(BufferedImage image) {
    ColorModel model = image.getColorModel();
    ColorSpace space = model.getColorSpace();
    boolean grey = space.getType() == ColorSpace.TYPE_GRAY;
    boolean inks = space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace);
    if (!(model instanceof ComponentColorModel) || !(grey || inks)) {
      return image;
    }
    int type = model.hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
    BufferedImage rgb = new BufferedImage(image.getWidth(), image.getHeight(), type);
    float[] samples = new float[model.getNumComponents()];
    int[] row = new int[image.getWidth()];
    Object pixel = null;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < row.length; x++) {
        pixel = image.getRaster().getDataElements(x, y, pixel);
        model.getNormalizedComponents(pixel, samples, 0);
        row[x] = model.hasAlpha() ? level(samples[samples.length - 1]) : 0xFF;
        for (int channel = 0; channel < 3; channel++) {
          float light = grey ? samples[0] : (1 - samples[channel]) * (1 - samples[3]);
          row[x] = (row[x] << 8) | level(light);
        }
      }
      rgb.getRaster().setDataElements(0, y, row.length, 1, row);
    }
    return rgb;
  }

  private static int level(float sample) {
    return Math.round(255 * Math.max(0, Math.min(1, sample)));
  }
}
