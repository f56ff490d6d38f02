package dev.clir.retrieval.internal.meaning;

/** Arithmetic on vectors of floats. */
final class Vectors {
  private Vectors() {}

  /** Sums in four lanes, since the JIT compiler may not reorder the additions of one. */
  static float dot(float[] a, float[] b) {
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      sum0 += a[i] * b[i];
    }
    return sum0 + sum1 + sum2 + sum3;
  }

  /** Adds a multiple of a vector to a sum, and returns the sum. */
  static float[] add(float[] sum, float factor, float[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
    return sum;
  }

  /** Scales a vector to length one, unless it is all zeros, and returns it. */
  static float[] normalize(float[] vector) {
    float squares = dot(vector, vector);
    float scale = squares == 0 ? 0 : (float) (1 / Math.sqrt(squares));
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= scale;
    }
    return vector;
  }

  /** Returns a vector's direction, in a signed byte for each component. */
  static byte[] toBytes(float[] vector) {
    float largest = Float.MIN_NORMAL;
    for (float component : vector) {
      largest = Math.max(largest, Math.abs(component));
    }
    byte[] bytes = new byte[vector.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Math.round(vector[i] / largest * Byte.MAX_VALUE);
    }
    return bytes;
  }

  /** Returns the vector of length one in the direction that {@link #toBytes} kept. */
  static float[] fromBytes(byte[] bytes) {
    float[] vector = new float[bytes.length];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = bytes[i];
    }
    return normalize(vector);
  }
}
