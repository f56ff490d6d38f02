package dev.clir.translit.internal.spelling;

import static dev.clir.translit.internal.spelling.NetworkInputs.LETTER_ROWS;
import static dev.clir.translit.internal.spelling.NetworkInputs.OUTPUTS;

import dev.clir.translit.internal.script.Symbol;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A neural network with one hidden layer that gives the probability of the next letter. Its input
 * is a sum of embedding rows, one for each of the {@link NetworkInputs}. A row is stored as a scale
 * and a byte for each unit, and is unpacked when first used, so that opening costs next to nothing.
 * Thread-safe.
 */
final class SpellingNetwork {
  private static final int MAX_WIDTH = 1024;

  private final int width;
  private final int[] keys;
  private final float[][] output;
  private final ByteBuffer packed;
  private final AtomicReferenceArray<float[]> rows;

  /** Reads what {@link #pack} made. */
  SpellingNetwork(ByteBuffer in) {
    width = in.getInt();
    int keyCount = in.getInt();
    if (width < 1 || width > MAX_WIDTH || keyCount < 0 || keyCount > in.remaining() / width) {
      throw new IllegalArgumentException("impossible network size");
    }
    keys = new int[keyCount];
    in.asIntBuffer().get(keys);
    in.position(in.position() + Integer.BYTES * keyCount);
    output = new float[width + 1][OUTPUTS];
    for (float[] row : output) {
      in.asFloatBuffer().get(row);
      in.position(in.position() + Float.BYTES * OUTPUTS);
    }
    rows = new AtomicReferenceArray<>(LETTER_ROWS + keyCount);
    packed = in.slice(in.position(), rows.length() * (Float.BYTES + width));
  }

  /** Returns the stored form of a network whose keys are in order. */
  static ByteBuffer pack(int[] keys, float[][] rows, float[][] output) {
    int width = output.length - 1;
    ByteBuffer out =
        ByteBuffer.allocate(
            Integer.BYTES * (2 + keys.length)
                + Float.BYTES * output.length * OUTPUTS
                + rows.length * (Float.BYTES + width));
    out.putInt(width).putInt(keys.length);
    for (int key : keys) {
      out.putInt(key);
    }
    for (float[] row : output) {
      for (float weight : row) {
        out.putFloat(weight);
      }
    }
    for (float[] row : rows) {
      float scale = Float.MIN_NORMAL;
      for (float weight : row) {
        scale = Math.max(scale, Math.abs(weight) / Byte.MAX_VALUE);
      }
      out.putFloat(scale);
      for (float weight : row) {
        out.put((byte) Math.round(weight / scale));
      }
    }
    return out.flip();
  }

  int[] keys() {
    return keys.clone();
  }

  float[][] copyOfOutput() {
    return Arrays.stream(output).map(float[]::clone).toArray(float[][]::new);
  }

  OutputLayer newOutputLayer() {
    return new OutputLayer(output);
  }

  /** Returns the sum of the rows for a symbol and its neighbours. Unseen features add nothing. */
  float[] context(List<Symbol> name, int at) {
    float[] sum = new float[width];
    for (int key : NetworkInputs.keys(name, at)) {
      int index = Arrays.binarySearch(keys, key);
      if (index >= 0) {
        OutputLayer.add(1, row(LETTER_ROWS + index), sum);
      }
    }
    return sum;
  }

  /** Returns a row, which the caller must not change. */
  float[] row(int index) {
    float[] row = rows.get(index);
    return row != null ? row : unpack(index);
  }

  private float[] unpack(int index) {
    int start = index * (Float.BYTES + width);
    float scale = packed.getFloat(start);
    byte[] bytes = new byte[width];
    packed.get(start + Float.BYTES, bytes);
    float[] row = new float[width];
    for (int j = 0; j < width; j++) {
      row[j] = scale * bytes[j];
    }
    rows.set(index, row);
    return row;
  }
}
