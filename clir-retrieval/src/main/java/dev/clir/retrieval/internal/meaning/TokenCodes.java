package dev.clir.retrieval.internal.meaning;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * The vectors of a text's tokens in two bits a dimension, for late interaction (Khattab and Zaharia
 * 2020). Immutable.
 *
 * <p>A component becomes -3, -1, 1 or 3, which is {@code 2a + b} for two signs. Each sign is a
 * plane of bits, so a dot product takes four population counts for every 64 dimensions.
 */
final class TokenCodes {
  /** How much quantising both vectors shrinks a cosine, if their components are normal. */
  private static final float SHRINKAGE = 0.881f;

  /** For each token and each 64 dimensions, the major signs and then the minor ones. */
  private final long[] planes;

  private final float[] inverseNorms;
  private final int dimensions;
  private final int stride;

  private TokenCodes(long[] planes, int dimensions) {
    this.planes = planes;
    this.dimensions = dimensions;
    stride = stride(dimensions);
    inverseNorms = new float[planes.length / stride];
    for (int token = 0; token < inverseNorms.length; token++) {
      inverseNorms[token] = (float) (1 / Math.sqrt(SHRINKAGE * dot(token, this, token)));
    }
  }

  private static int stride(int dimensions) {
    return 2 * FixedBitSet.bits2words(dimensions);
  }

  /** Quantises vectors of length one. */
  static TokenCodes of(List<float[]> tokens, int dimensions) {
    // The best step for four levels is the components' standard deviation (Max 1960).
    float step = (float) (1 / Math.sqrt(dimensions));
    int stride = stride(dimensions);
    long[] planes = new long[tokens.size() * stride];
    for (int token = 0; token < tokens.size(); token++) {
      float[] vector = tokens.get(token);
      for (int i = 0; i < dimensions; i++) {
        int at = token * stride + 2 * (i / Long.SIZE);
        boolean positive = vector[i] > 0;
        planes[at] |= (positive ? 1L : 0L) << i;
        planes[at + 1] |= (vector[i] > (positive ? step : -step) ? 1L : 0L) << i;
      }
    }
    return new TokenCodes(planes, dimensions);
  }

  /** Reads the rest of a buffer. */
  static TokenCodes read(ByteBuffer in, int dimensions) {
    long[] planes = new long[in.remaining() / Long.BYTES];
    in.asLongBuffer().get(planes);
    return new TokenCodes(planes, dimensions);
  }

  void write(ByteBuffer out) {
    out.asLongBuffer().put(planes);
  }

  /** Returns how many bytes {@link #write} writes. */
  int bytes() {
    return planes.length * Long.BYTES;
  }

  int size() {
    return inverseNorms.length;
  }

  /** Returns, for each of these tokens, about its highest cosine with any of another text's. */
  float[] closestIn(TokenCodes other) {
    float[] closest = new float[size()];
    for (int token = 0; token < closest.length; token++) {
      float best = 0;
      for (int candidate = 0; candidate < other.size(); candidate++) {
        float product = (float) dot(token, other, candidate) * other.inverseNorms[candidate];
        best = product > best ? product : best;
      }
      closest[token] = best * inverseNorms[token];
    }
    return closest;
  }

  /** Two planes that differ in n bits have the product {@code dimensions - 2n}. */
  private int dot(int token, TokenCodes other, int otherToken) {
    int differences = 0;
    for (int i = token * stride, j = otherToken * stride, end = i + stride;
        i < end;
        i += 2, j += 2) {
      long major = other.planes[j];
      long minor = other.planes[j + 1];
      differences +=
          4 * Long.bitCount(planes[i] ^ major)
              + 2 * (Long.bitCount(planes[i] ^ minor) + Long.bitCount(planes[i + 1] ^ major))
              + Long.bitCount(planes[i + 1] ^ minor);
    }
    return 9 * dimensions - 2 * differences;
  }
}
