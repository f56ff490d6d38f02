package dev.clir.embed.internal.model;

/** Symmetric linear quantisation: a vector is a scale times small integers. */
final class Quantized {
  private Quantized() {}

  /** Returns the scale at which the largest magnitude among some values becomes {@code limit}. */
  static float scale(float[] values, int limit) {
    float largest = 0;
    for (float value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return Math.max(largest / limit, Float.MIN_NORMAL);
  }

  static byte round(float value, float scale) {
    return (byte) Math.round(value / scale);
  }
}
